package org.bankwatch.analysis.backtest;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.bankwatch.analysis.report.Report;
import org.bankwatch.analysis.report.WholeFile;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.engine.backtest.Results;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.scorecard.KnownEvent;
import org.bankwatch.engine.scorecard.Scorecard;
import org.bankwatch.engine.scorecard.Scorer;
import org.bankwatch.engine.scorecard.Sensitivity;
import org.bankwatch.messages.Column;
import org.bankwatch.messages.Field;
import org.jspecify.annotations.Nullable;

/** The files that judge a backtest: the scorecard, the report and, on request, the sensitivity. */
final class Appraisal {
  private static final String SENSITIVITY_FILE = "sensitivity.csv";
  private static final List<Column<Sensitivity.Outcome>> SENSITIVITY =
      List.of(
          Column.text("rule", it -> it.rule().name()),
          Column.text("severity", it -> it.rule().severity()),
          Column.text("condition", it -> it.condition().label()),
          Column.number("factor", Sensitivity.Outcome::factor),
          Column.number("threshold", it -> rounded(it.condition().threshold())),
          Column.text("rule_raised", Sensitivity.Outcome::raised),
          Column.number("rule_share_on", Sensitivity.Outcome::shareOn),
          Column.text("events", it -> it.scorecard().events()),
          Column.text("caught", it -> it.scorecard().caught()),
          Column.number("median_lead_days", it -> it.scorecard().medianLeadDays()),
          Column.number(
              "false_alerts_per_bank_year", it -> it.scorecard().falseAlertsPerBankYear()),
          Column.number(
              "share_of_healthy_days_on_alert", it -> it.scorecard().shareOfHealthyDaysOnAlert()));

  final Scorer scorer;
  private final Report report;
  private final @Nullable Sensitivity sensitivity;

  Appraisal(
      String dataset,
      ReferenceData book,
      Rules rules,
      List<KnownEvent> events,
      boolean withSensitivity) {
    scorer = new Scorer(dataset, book, events);
    report = new Report(book, rules, events);
    sensitivity = withSensitivity ? new Sensitivity(book, rules, events) : null;
  }

  /** What must be given the backtest's results. */
  Results collectors() {
    return Results.all(
        sensitivity == null ? List.of(scorer, report) : List.of(scorer, report, sensitivity));
  }

  /** Writes the files, and returns a line on each. */
  List<String> write(
      Path folder, String dataset, Scorecard scorecard, List<String> caveats, List<String> warnings)
      throws IOException {

    List<Sensitivity.Outcome> outcomes = sensitivity == null ? List.of() : sensitivity.finish();
    WholeFile.writeJson(folder.resolve("scorecard.json"), scorecard);
    WholeFile.write(
        folder.resolve("report.html"),
        report.html(dataset, scorecard, outcomes, caveats, warnings));
    List<String> lines = new ArrayList<>();
    lines.add("scorecard.json: " + inBrief(scorecard));
    lines.add("report.html: charts and tables, for any browser");
    if (sensitivity == null) {
      // One from an earlier run would pass for this run's.
      Files.deleteIfExists(folder.resolve(SENSITIVITY_FILE));
      return lines;
    }
    try (CsvFile<Sensitivity.Outcome> file =
        new CsvFile<>(folder.resolve(SENSITIVITY_FILE), SENSITIVITY)) {
      outcomes.forEach(file::add);
      file.complete();
    }
    lines.add(SENSITIVITY_FILE + ": each threshold as given, a fifth smaller and a fifth larger");
    return lines;
  }

  static String inBrief(Scorecard score) {
    List<String> parts = new ArrayList<>();
    parts.add(
        score.events() == 0
            ? "no events to catch"
            : score.caught() + " of " + score.events() + " events caught");
    Double lead = score.medianLeadDays();
    if (lead != null) {
      parts.add("median lead " + lead.toString().replace(".0", "") + " days");
    }
    Double rate = score.falseAlertsPerBankYear();
    Double share = score.shareOfHealthyDaysOnAlert();
    if (rate != null && share != null) {
      parts.add(String.format(Locale.ROOT, "%.3f false alerts per bank-year", rate));
      parts.add(String.format(Locale.ROOT, "on for %.2f%% of healthy days", 100 * share));
    }
    score.probabilities().stream()
        .filter(it -> it.field() == Field.FAILURE_PD_1Y)
        .forEach(
            it ->
                parts.add(
                    String.format(
                        Locale.ROOT, "log skill of failure_pd_1y %.2f", it.score().logSkill())));
    return String.join(", ", parts);
  }

  /** Without the last digits that multiplying by a fifth leaves behind. */
  private static double rounded(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(12)).doubleValue();
  }
}
