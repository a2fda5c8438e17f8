package org.bankwatch.analysis.report;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.bankwatch.analysis.report.Grid.Cell;
import org.bankwatch.engine.scorecard.AlertIntervals;
import org.bankwatch.engine.scorecard.Scorecard;
import org.jspecify.annotations.Nullable;

/** The events with their leads, and the areas under the ROC curve. */
final class ScorecardSection {
  private static final int MOST_CLOSE_UPS = 12;
  private static final int MONTHS_BEFORE = 18;
  private static final int MONTHS_AFTER = 2;

  private ScorecardSection() {}

  static void write(Findings findings, Html html) {
    writeEvents(findings.scorecard(), symbol -> bankOf(findings, symbol).title(), html);
    writeCloseUps(findings, html);
  }

  static void writeProbabilities(Scorecard score, Html html) {
    if (score.probabilities().isEmpty()) {
      html.note("Scoring a probability needs both healthy days and days before an event.");
      return;
    }
    ProbabilitySection.explain(html);
    ProbabilitySection.write(
        "The failure probabilities, beside the market-implied pd and evt_pd",
        score.probabilities(),
        html);
  }

  static void writeEvents(Scorecard score, Function<String, String> titleOf, Html html) {
    html.paragraph(
        "An event is caught if a critical alert on the bank was on at a close in the 365 days"
            + " before it, and the lead runs from the first such close. Each bank's first 250"
            + " closes, and all from its event on, are left out. Its other days are healthy, and"
            + " an alert that starts on one of them is false.");
    html.paragraph(
        "In "
            + NumberFormats.fixed(score.healthyBankYears(), 1)
            + " healthy bank-years, the rules raised "
            + NumberFormats.count(score.falseAlerts(), "false alert")
            + ". An alert was on for "
            + NumberFormats.fixed((double) score.healthyDaysOnAlert(), 0)
            + " of "
            + NumberFormats.count(score.healthyBankDays(), "healthy bank-day")
            + ".");
    AlertIntervals ranges = score.intervals();
    if (ranges != null) {
      html.note(
          "90% intervals: share of events caught"
              + NumberFormats.range(ranges.shareCaught(), it -> NumberFormats.percent(it, 0))
              + ", median lead in days"
              + NumberFormats.range(ranges.medianLeadDays(), NumberFormats::plain)
              + ", false alerts per bank-year"
              + NumberFormats.range(
                  ranges.falseAlertsPerBankYear(), it -> NumberFormats.fixed(it, 3))
              + ", healthy days on critical alert"
              + NumberFormats.range(
                  ranges.shareOfHealthyDaysOnAlert(), it -> NumberFormats.percent(it, 1))
              + ".");
    }
    score.notes().forEach(html::note);
    Grid leads = new Grid("Events").head("Bank", "Event", "Date", "First alert", "Lead, days");
    for (Scorecard.Lead lead : score.leads()) {
      leads.row(
          Cell.words(titleOf.apply(lead.symbol())),
          Cell.words(lead.event()),
          Cell.figure(lead.date()),
          Cell.figure(Objects.toString(lead.firstAlert(), "missed")),
          Cell.figure(Objects.toString(lead.leadDays(), NumberFormats.ABSENT)));
    }
    leads.writeTo(html);
    Grid unscored = new Grid("Events that were not scored").head("Symbol", "Event", "Date", "Why");
    for (Scorecard.Unscored it : score.unscoredEvents()) {
      unscored.row(
          Cell.label(it.symbol()),
          Cell.words(it.event()),
          Cell.figure(it.date()),
          Cell.words(it.reason()));
    }
    unscored.writeTo(html);
  }

  private static void writeCloseUps(Findings findings, Html html) {
    List<Scorecard.Lead> leads = findings.scorecard().leads();
    if (leads.isEmpty()) {
      return;
    }
    html.element(
        "h3",
        "The run-up to "
            + (leads.size() > MOST_CLOSE_UPS
                ? "the first " + MOST_CLOSE_UPS + " events"
                : "each event"));
    BankCharts.writeKey(html);
    for (Scorecard.Lead lead : leads.subList(0, Math.min(leads.size(), MOST_CLOSE_UPS))) {
      Period period =
          new Period(lead.date().minusMonths(MONTHS_BEFORE), lead.date().plusMonths(MONTHS_AFTER));
      BankCharts.writeChart(findings, bankOf(findings, lead.symbol()), period, html);
    }
  }

  private static BankRecord bankOf(Findings findings, String symbol) {
    return findings.banks().stream()
        .filter(bank -> bank.symbol().equals(symbol))
        .findFirst()
        .orElseThrow();
  }

  static void writeIndicators(Scorecard score, Html html) {
    List<Scorecard.Indicator> indicators = score.indicators();
    if (indicators.isEmpty()) {
      html.note("Areas under the ROC curve need both healthy days and days before an event.");
      return;
    }
    html.paragraph(
        "The area under the ROC curve is the chance that a day in the year before a bank's event"
            + " looks riskier than a healthy day: 0.5 is a coin toss and 1 is perfect. Over all"
            + " days, a figure scores well just by seeing that there is a crisis. The second"
            + " column keeps only the days when some bank of the system had an event within a"
            + " year, and so asks whether the figure tells which bank is in trouble.");
    Grid grid =
        new Grid("Area under the ROC curve for an event within a year")
            .head("Figure", "Meaning", "Riskier when", "All days", "In a crisis", "Bank-days");
    for (Scorecard.Indicator it : indicators) {
      grid.row(
          Cell.label(it.field().wireName()),
          Cell.words(it.field().description()),
          Cell.label(it.riskierWhen().wireName()),
          area(it.auc()),
          area(it.aucInCrisis()),
          Cell.figure(NumberFormats.fixed((double) (it.daysBeforeEvents() + it.healthyDays()), 0)));
    }
    grid.writeTo(html);
    html.note(
        "Each is scored on the days that have it. A normal PD has the same area as its DD."
            + " Under 0.5, the figure pointed the other way.");
  }

  private static Cell area(@Nullable Double area) {
    return Cell.shaded(NumberFormats.fixed(area, 2), area == null ? 0 : 2 * area - 1);
  }
}
