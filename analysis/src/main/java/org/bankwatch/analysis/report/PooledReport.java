package org.bankwatch.analysis.report;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.bankwatch.engine.scorecard.Scorecard;

/** The page on several datasets' scorecards, taken together. */
public final class PooledReport {
  private PooledReport() {}

  /** Takes the pooled scorecard, and each dataset's own by name. */
  public static String html(
      Scorecard pooled, Map<String, Scorecard> datasets, List<String> caveats) {
    Html html = Html.page("Bankwatch backtest", datasets.size() + " datasets, pooled");
    caveats.forEach(it -> html.element("p", "banner", it));
    Summary.writeTiles(pooled, html);
    Grid each =
        new Grid("Critical alerts, by dataset. Each has a report of its own in its folder")
            .head(
                "Dataset",
                "Caught",
                "Median lead, days",
                "False alerts per bank-year",
                "Healthy days critical",
                "On any alert");
    datasets.forEach(
        (name, score) ->
            each.row(
                Grid.Cell.label(name),
                Grid.Cell.figure(score.caught() + " of " + score.events()),
                Grid.Cell.figure(NumberFormats.plain(score.medianLeadDays())),
                Grid.Cell.figure(NumberFormats.fixed(score.falseAlertsPerBankYear(), 3)),
                Grid.Cell.figure(NumberFormats.percent(score.shareOfHealthyDaysOnAlert(), 2)),
                Grid.Cell.figure(NumberFormats.percent(score.shareOfHealthyDaysOnAnyAlert(), 2))));
    each.writeTo(html);
    ScorecardSection.writeProbabilities(pooled, html.element("h2", "Probabilities"));
    ScorecardSection.writeEvents(pooled, Function.identity(), html.element("h2", "Scorecard"));
    ScorecardSection.writeIndicators(pooled, html.element("h2", "Indicators"));
    return html.end();
  }
}
