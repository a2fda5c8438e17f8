package org.bankwatch.analysis.report;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.engine.backtest.Results;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.scorecard.KnownEvent;
import org.bankwatch.engine.scorecard.Scorecard;
import org.bankwatch.engine.scorecard.Scorer;
import org.bankwatch.engine.scorecard.Sensitivity;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Severity;
import org.bankwatch.messages.SystemicReading;

/** Collects what a backtest publishes, compactly, and writes it up as one page. */
public final class Report implements Results {
  private final ReferenceData book;
  private final Rules rules;
  private final List<KnownEvent> events;
  private final Map<String, SystemRecord> systems = new TreeMap<>();
  private final Map<String, Integer> raised = new TreeMap<>();

  private record Section(String id, String title, BiConsumer<Findings, Html> content) {}

  private static final List<Section> SECTIONS =
      List.of(
          new Section("summary", "Summary", Summary::write),
          new Section("scorecard", "Scorecard", ScorecardSection::write),
          new Section(
              "probabilities",
              "Probabilities",
              (it, html) -> ScorecardSection.writeProbabilities(it.scorecard(), html)),
          new Section(
              "indicators",
              "Indicators",
              (it, html) -> ScorecardSection.writeIndicators(it.scorecard(), html)),
          new Section("banks", "Bank by bank", BankCharts::write),
          new Section("years", "Year by year", YearlyTables::write),
          new Section("ranks", "Rankings", Rankings::write),
          new Section("whole", "The system as a whole", WholeSystemSection::write),
          new Section("covar", "CoVaR", CovarMatrix::write),
          new Section("rules", "Rules", RulesSection::write),
          new Section("alerts", "Critical alerts", RulesSection::writeAlerts),
          new Section("caveats", "Caveats", Summary::writeCaveats));

  public Report(ReferenceData book, Rules rules, List<KnownEvent> events) {
    this.book = book;
    this.rules = rules;
    this.events = List.copyOf(events);
  }

  @Override
  public void reading(Reading reading) {
    if (Scorer.isBankClose(book, reading)) {
      system(reading.system()).add(book.instrument(reading.symbol()).orElseThrow(), reading);
    }
  }

  @Override
  public void alert(Alert alert) {
    if (alert.live()) {
      return;
    }
    if (alert.state() == Alert.State.RAISED) {
      raised.merge(alert.rule(), 1, Integer::sum);
    }
    if (alert.severity() == Severity.CRITICAL) {
      system(alert.system()).add(alert);
    }
  }

  @Override
  public void systemic(SystemicReading reading) {
    system(reading.system()).add(reading);
  }

  /**
   * The page.
   *
   * @param sensitivity may be empty
   * @param caveats what puts the results or their scores in doubt, which come before all else
   * @param warnings what else the user was told about the data
   */
  public String html(
      String dataset,
      Scorecard scorecard,
      List<Sensitivity.Outcome> sensitivity,
      List<String> caveats,
      List<String> warnings) {
    List<SystemRecord> withBanks =
        systems.values().stream().filter(system -> !system.banks().isEmpty()).toList();
    Findings findings =
        new Findings(dataset, withBanks, events, rules, raised, scorecard, sensitivity, warnings);
    Html html = Html.page("Bankwatch backtest", dataset);
    caveats.forEach(it -> html.element("p", "banner", it));
    if (withBanks.isEmpty()) {
      html.paragraph("No bank has a close in this period, so there is nothing to report.");
    } else {
      writeSections(findings, html);
    }
    return html.end();
  }

  private static void writeSections(Findings findings, Html html) {
    html.markup("<nav>");
    SECTIONS.forEach(it -> html.markup("<a href=\"#" + it.id() + "\">" + it.title() + "</a> "));
    html.markup("</nav>\n");
    for (Section section : SECTIONS) {
      html.markup("<section id=\"" + section.id() + "\">").element("h2", section.title());
      section.content().accept(findings, html);
      html.markup("</section>\n");
    }
  }

  private SystemRecord system(String name) {
    return systems.computeIfAbsent(name, it -> new SystemRecord(it, book.index(it).isPresent()));
  }
}
