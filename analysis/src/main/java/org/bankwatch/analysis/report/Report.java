package org.bankwatch.analysis.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
          new Section("indicators", "Indicators", ScorecardSection::writeIndicators),
          new Section("banks", "Bank by bank", BankCharts::write),
          new Section("years", "Year by year", YearlyTables::write),
          new Section("ranks", "Rankings", Rankings::write),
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
   * @param caveats the warnings that put the results in doubt, which come before all else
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
    Html html = new Html();
    html.markup(
            """
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
             content="default-src 'none'; style-src 'unsafe-inline'">
            """)
        .element("title", "Bankwatch backtest: " + dataset)
        .markup("<style>\n" + stylesheet() + "</style></head><body>\n")
        .element("p", "kicker", "Bankwatch backtest")
        .element("h1", dataset);
    caveats.forEach(it -> html.element("p", "banner", "These results may be wrong. " + it));
    if (withBanks.isEmpty()) {
      html.paragraph("No bank has a close in this period, so there is nothing to report.");
    } else {
      writeSections(findings, html);
    }
    return html.markup("</body></html>\n").toString();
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

  private static String stylesheet() {
    try (InputStream file =
        Objects.requireNonNull(Report.class.getResourceAsStream("report.css"))) {
      return new String(file.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
