package org.bankwatch.analysis.report;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.bankwatch.analysis.report.Grid.Cell;
import org.bankwatch.engine.scorecard.Scorecard;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Severity;

/** The report's first section and its last. */
final class Summary {
  private static final int MOST_NAMED = 12;

  private Summary() {}

  static void write(Findings findings, Html html) {
    List<BankRecord> banks = findings.banks();
    long simulated = banks.stream().filter(bank -> bank.latest().simulated()).count();
    if (simulated > 0) {
      html.element(
          "p",
          "banner",
          "Simulated data. "
              + (simulated == banks.size() ? "These banks" : "Some of these banks")
              + " and their prices are fictional.");
    }
    Period period = findings.period();
    html.paragraph(
        "The monitor was run over "
            + NumberFormats.count(banks.size(), "bank")
            + (findings.systems().size() == 1
                ? ""
                : " in " + findings.systems().size() + " systems")
            + ", from "
            + period.first()
            + " to "
            + period.last()
            + ". Each day's figures use only what was known that day, apart from the failure model's coefficients."
            + " The failure probability is the chance that a bank fails, is rescued or is forced into a sale within a year."
            + " The distance-to-default (DD) is how many standard deviations it stands from failure, as its share price has it.");
    writeTiles(findings.scorecard(), html);
    html.note(
        "The first four count critical alerts. Rules scored on the data they were chosen on look better than they are: see the caveats.");
    for (SystemRecord system : findings.systems()) {
      html.element("h3", findings.titled(system, "The median bank"));
      html.markup(
          Chart.of("Median DD of " + system.name(), system.medianTrace(), period, List.of()));
      html.note("Red marks a critical alert on the whole system. " + onAlertAtTheEnd(system));
      standing(findings, system).writeTo(html);
    }
  }

  static void writeTiles(Scorecard score, Html html) {
    html.markup("<div class=\"tiles\">");
    boolean scored = score.events() > 0;
    tile(
        html,
        scored ? score.caught() + " of " + score.events() : NumberFormats.ABSENT,
        scored ? "events caught beforehand" : "no events to catch");
    tile(html, NumberFormats.plain(score.medianLeadDays()), "days of median lead");
    tile(
        html, NumberFormats.fixed(score.falseAlertsPerBankYear(), 3), "false alerts per bank-year");
    tile(
        html,
        NumberFormats.percent(score.shareOfHealthyDaysOnAlert(), 2),
        "of healthy days on critical alert");
    tile(html, NumberFormats.percent(score.shareOfHealthyDaysOnAnyAlert(), 1), "on any alert");
    html.markup("</div>\n");
  }

  private static void tile(Html html, String figure, String meaning) {
    html.markup("<div>").element("b", figure).element("span", meaning).markup("</div>");
  }

  private static String onAlertAtTheEnd(SystemRecord system) {
    LocalDate last =
        system.banks().stream()
            .map(it -> it.latest().date())
            .max(Comparator.naturalOrder())
            .orElseThrow();
    List<String> names =
        system.banks().stream()
            .map(BankRecord::latest)
            .filter(it -> it.date().equals(last) && it.alertLevel() == Severity.CRITICAL)
            .map(Reading::symbol)
            .toList();
    String who =
        names.size() > MOST_NAMED
            ? NumberFormats.count(names.size(), "bank")
            : String.join(", ", names);
    return "On " + last + ", " + (names.isEmpty() ? "no bank" : who) + " had a critical alert on.";
  }

  private static Grid standing(Findings findings, SystemRecord system) {
    Grid grid =
        new Grid(findings.titled(system, "Each bank at its last close, likeliest failure first"))
            .head(
                "Bank",
                "Last close",
                "Failure in a year",
                "DD",
                "Market-implied PD",
                "Model",
                "Alert",
                "Days critical");
    system.banks().stream()
        .sorted(
            Comparator.comparingDouble(
                bank -> -bank.latest().figures().get(Field.FAILURE_PD_1Y).orElse(1)))
        .forEach(
            bank -> {
              Reading last = bank.latest();
              grid.row(
                  Cell.words(bank.title()),
                  Cell.figure(last.date()),
                  Cell.figure(
                      NumberFormats.probability(
                          BankRecord.value(last.figures(), Field.FAILURE_PD_1Y))),
                  Cell.figure(NumberFormats.fixed(BankRecord.value(last.figures(), Field.DD), 2)),
                  Cell.figure(
                      NumberFormats.probability(BankRecord.value(last.figures(), Field.PD))),
                  Cell.label(model(last)),
                  Cell.label(last.alertLevel().wireName()),
                  Cell.figure(bank.trace().closesAt(Severity.CRITICAL)));
            });
    return grid;
  }

  private static String model(Reading reading) {
    if (reading.ddBasis() == null) {
      return "none: " + reading.status().wireName().replace('_', ' ');
    }
    return reading.ddBasis() == Field.HALL_MILES_DD ? "Hall-Miles" : "Merton";
  }

  static void writeCaveats(Findings findings, Html html) {
    html.markup("<ul>")
        .element(
            "li",
            "The failure probability rests on the share price alone. It misses what the market does not know, and countries differ in how readily they rescue or close a bank, so its level can be off by a factor of two or more. The other PDs are market-implied figures, not frequencies of failure.")
        .element(
            "li",
            "The score is in-sample wherever the model was fitted, or the rules were chosen, with these events in view. The built-in model and the default rules rest on 43 events in the US, the euro area, the UK, Thailand and Australia, from 1997 to 2017. Expect less of them elsewhere.")
        .element(
            "li",
            "The score is only as good as the list of events. An alert on a bank that came close"
                + " to failing, or was helped in a way that is not listed, counts as false. Banks"
                + " that are missing from the data are not scored at all.")
        .element(
            "li",
            "Days of one bank, and banks in one crisis, are not independent. The areas under the"
                + " ROC curve rest on few events, and small differences between them mean little.")
        .element("li", "Alerts raised during a day and gone by its close are not shown or scored.")
        .markup("</ul>\n");
    if (!findings.warnings().isEmpty()) {
      html.element("h3", "Warnings on the data").markup("<ul>");
      findings.warnings().forEach(warning -> html.element("li", warning));
      html.markup("</ul>\n");
    }
  }
}
