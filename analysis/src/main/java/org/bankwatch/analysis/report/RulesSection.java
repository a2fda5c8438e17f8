package org.bankwatch.analysis.report;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.bankwatch.analysis.report.Grid.Cell;
import org.bankwatch.engine.alerts.Condition;
import org.bankwatch.engine.alerts.Rule;
import org.bankwatch.engine.scorecard.Scorecard;
import org.bankwatch.engine.scorecard.Sensitivity;

/** The rules that were used, what other thresholds would have given, and the alerts raised. */
final class RulesSection {
  private static final int MOST_ALERTS = 200;

  private RulesSection() {}

  static void write(Findings findings, Html html) {
    html.paragraph(
        "An alert comes on when all its conditions hold, and goes off when one has cleared."
            + " Fractions are decimals: 0.25 is 25%.");
    Grid grid =
        new Grid("The rules used").head("Rule", "Severity", "Meaning", "Conditions", "Raised");
    for (Rule rule : findings.rules().all()) {
      grid.row(
          Cell.label(rule.name()),
          Cell.label(rule.severity().wireName()),
          Cell.words(rule.summary()),
          Cell.words(conditions(rule)),
          Cell.figure(findings.raised().getOrDefault(rule.name(), 0)));
      rule.overrides()
          .forEach(
              (subject, override) ->
                  grid.row(
                      Cell.label(""),
                      Cell.label(override.map(it -> it.severity().wireName()).orElse("off")),
                      Cell.words("For " + subject),
                      Cell.words(override.map(RulesSection::conditions).orElse("")),
                      Cell.figure("")));
    }
    grid.writeTo(html);
    sensitivity(findings.sensitivity()).writeTo(html);
  }

  private static String conditions(Rule rule) {
    return (rule.scope() == Rule.Scope.SYSTEM ? "For the median bank, " : "")
        + rule.conditions().stream().map(Condition::describe).collect(Collectors.joining(", and "))
        + (rule.clearAfter() == 1 ? "." : ". Off after " + rule.clearAfter() + " clear closes.");
  }

  private static Grid sensitivity(List<Sensitivity.Outcome> outcomes) {
    Grid grid =
        new Grid("Each threshold as given, a fifth smaller and a fifth larger")
            .head(
                List.of(
                    Cell.spanning("", 3),
                    Cell.spanning("This rule", 2),
                    Cell.spanning("All critical alerts", 4)))
            .head(
                "Rule",
                "Figure",
                "Threshold",
                "Raised",
                "On",
                "Caught",
                "Lead",
                "False a year",
                "On");
    for (Sensitivity.Outcome it : outcomes) {
      Scorecard score = it.scorecard();
      boolean given = it.factor() == 1;
      grid.row(
          Cell.label(given ? it.rule().name() : ""),
          Cell.label(given ? it.condition().label() : ""),
          Cell.figure(NumberFormats.plain(it.condition().threshold())),
          Cell.figure(it.raised()),
          Cell.figure(NumberFormats.percent(it.shareOn(), 1)),
          Cell.figure(score.caught() + " of " + score.events()),
          Cell.figure(NumberFormats.plain(score.medianLeadDays())),
          Cell.figure(NumberFormats.fixed(score.falseAlertsPerBankYear(), 3)),
          Cell.figure(NumberFormats.percent(score.shareOfHealthyDaysOnAlert(), 2)));
    }
    return grid;
  }

  static void writeAlerts(Findings findings, Html html) {
    List<AlertPeriod> episodes =
        findings.systems().stream()
            .flatMap(system -> system.episodes().stream())
            .sorted(Comparator.comparing(episode -> episode.raised().date()))
            .toList();
    if (episodes.isEmpty()) {
      html.paragraph("No critical alert was raised at a close.");
      return;
    }
    int from = Math.max(0, episodes.size() - MOST_ALERTS);
    String title =
        from == 0
            ? "Every critical alert at a close"
            : "The last " + MOST_ALERTS + " of " + episodes.size() + "; alerts.csv has them all";
    Grid grid = new Grid(title).head("Raised", "Resolved", "Rule", "Message");
    for (AlertPeriod episode : episodes.subList(from, episodes.size())) {
      grid.row(
          Cell.label(episode.raised().date().toString()),
          Cell.label(Objects.toString(episode.resolvedOn(), "not resolved")),
          Cell.label(episode.raised().rule()),
          Cell.words(episode.raised().message()));
    }
    grid.writeTo(html);
  }
}
