package org.bankwatch.engine.scorecard;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bankwatch.engine.alerts.CloseAlerts;
import org.bankwatch.engine.alerts.Condition;
import org.bankwatch.engine.alerts.Peers;
import org.bankwatch.engine.alerts.Rule;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.engine.alerts.Subject;
import org.bankwatch.engine.backtest.Results;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.MemoryStore;
import org.bankwatch.engine.state.Store;
import org.bankwatch.engine.system.PeerGroup;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Severity;
import org.bankwatch.messages.SystemicReading;

/**
 * Judges a backtest's readings again with each threshold a fifth lower and a fifth higher, one at a
 * time. Rules do not affect each other, so only the changed rule is judged again.
 */
public final class Sensitivity implements Results {
  private static final double[] FACTORS = {0.8, 1.2};

  private final ReferenceData reference;
  private final Rules rules;
  private final Store lastCloses = new MemoryStore();
  private final List<Trial> asGiven = new ArrayList<>();
  private final List<Variant> variants = new ArrayList<>();
  private final Map<String, List<Reading>> openDays = new TreeMap<>();
  private final Map<String, Figures> wholeSystems = new HashMap<>();

  /**
   * The outcome with one threshold at one value.
   *
   * @param factor 1 for the threshold as given
   * @param raised how often this rule came on at a close, on all days
   * @param shareOn the share of all bank-days, or system-days, on which this rule was on
   * @param scorecard of all the rules together, without indicators
   */
  public record Outcome(
      Rule rule,
      Condition condition,
      double factor,
      int raised,
      double shareOn,
      Scorecard scorecard) {}

  /**
   * One row of the table.
   *
   * @param original the trial of the same rule as given
   */
  private record Variant(
      Condition condition, double factor, Trial trial, Trial original, Tally tally) {}

  /** One rule, judged by itself. */
  private static final class Trial {
    private final Rule rule;
    private final CloseAlerts alerts;
    private Severity level = Severity.NONE;
    private int raised;
    private long days;
    private long daysOn;

    Trial(Rule rule) {
      this.rule = rule;
      alerts =
          new CloseAlerts(
              new MemoryStore(),
              new Rules(List.of(rule)),
              alert -> raised += alert.state() == Alert.State.RAISED ? 1 : 0);
    }

    void judge(Subject subject, Peers peers) {
      boolean bank = subject.symbol() != null;
      level = Severity.NONE;
      if (bank == (rule.scope() == Rule.Scope.BANK)) {
        level = alerts.judge(subject, peers, bank);
        days++;
        daysOn += level == Severity.NONE ? 0 : 1;
      }
    }

    int critical() {
      return level == Severity.CRITICAL ? 1 : 0;
    }
  }

  public Sensitivity(ReferenceData reference, Rules rules, List<KnownEvent> events) {
    this.reference = reference;
    this.rules = rules;
    for (Rule rule : rules.all()) {
      Trial original = new Trial(rule);
      asGiven.add(original);
      for (int i = 0; i < rule.conditions().size(); i++) {
        Condition given = rule.conditions().get(i);
        variants.add(new Variant(given, 1, original, original, new Tally(events)));
        for (double factor : FACTORS) {
          Condition moved = given.scaled(factor);
          Trial trial = new Trial(rule.with(i, moved));
          variants.add(new Variant(moved, factor, trial, original, new Tally(events)));
        }
      }
    }
  }

  @Override
  public void reading(Reading reading) {
    if (Scorer.isBankClose(reference, reading)) {
      List<Reading> day = openDays.computeIfAbsent(reading.system(), it -> new ArrayList<>());
      if (!day.isEmpty() && !day.get(0).date().equals(reading.date())) {
        endDay(day);
      }
      day.add(reading);
    }
  }

  /** A day's aggregate follows its readings, and comes before the next day's. */
  @Override
  public void systemic(SystemicReading reading) {
    List<Reading> day = openDays.getOrDefault(reading.system(), List.of());
    if (reading instanceof SystemicReading.Aggregate whole
        && whole.scope() == SystemicReading.Scope.SYSTEM
        && !day.isEmpty()
        && day.get(0).date().equals(whole.date())) {
      wholeSystems.put(whole.system(), whole.figures());
    }
  }

  /** For each condition in the file's order: as given, a fifth lower, a fifth higher. */
  public List<Outcome> finish() {
    openDays.values().forEach(this::endDay);
    openDays.clear();
    return variants.stream()
        .map(
            it ->
                new Outcome(
                    it.trial().rule,
                    it.condition(),
                    it.factor(),
                    it.trial().raised,
                    it.trial().daysOn / (double) Math.max(1, it.trial().days),
                    Tally.scorecard(List.of(it.tally()))))
        .toList();
  }

  private void endDay(List<Reading> day) {
    Map<String, Reading> bySymbol = new HashMap<>();
    day.forEach(reading -> bySymbol.put(reading.symbol(), reading));
    PeerGroup group = new PeerGroup(day.get(0).system(), lastCloses, reference);
    Peers peers = Peers.of(group.on(day.get(0).date(), bySymbol::get).banks(), rules.compared());
    day.forEach(group::closed);
    for (Reading reading : day) {
      judge(Subject.of(reading), peers);
      int critical = asGiven.stream().mapToInt(Trial::critical).sum();
      for (Variant it : variants) {
        boolean on = critical - it.original().critical() + it.trial().critical() > 0;
        it.tally().add(reading.symbol(), reading.date(), on ? Severity.CRITICAL : Severity.NONE);
      }
    }
    judge(
        Subject.ofSystem(
            day.get(0), peers, wholeSystems.getOrDefault(day.get(0).system(), Figures.NONE)),
        Peers.NONE);
    day.clear();
  }

  private void judge(Subject subject, Peers peers) {
    asGiven.forEach(trial -> trial.judge(subject, peers));
    for (Variant variant : variants) {
      if (variant.factor() != 1) {
        variant.trial().judge(subject, peers);
      }
    }
  }
}
