package org.bankwatch.engine.alerts;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.engine.state.Store;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Severity;
import org.jspecify.annotations.Nullable;

/**
 * The alerts of prices during the day. They are provisional: each ends at the close, where the
 * closing figures decide. A rule whose closing alert is already on raises no live one.
 */
public final class LiveAlerts {
  private static final Slot<State> SLOT = Slot.of("live-alerts", State.class);

  private final Store store;
  private final Rules rules;
  private final CloseAlerts closes;
  private final Consumer<Alert> events;

  /** Breaches seen in the last comparison with peers, and in the one under way. */
  private Set<String> breachedBefore = new HashSet<>();

  private Set<String> breached = new HashSet<>();

  /**
   * One subject's live alerts.
   *
   * @param raised how many have been raised on {@code day}
   */
  record State(LocalDate day, int raised, List<Alert> active) {}

  public LiveAlerts(Store store, Rules rules, CloseAlerts closes, Consumer<Alert> events) {
    this.store = store;
    this.rules = rules;
    this.closes = closes;
    this.events = events;
  }

  /**
   * Judges the rules that need no other bank, and says whether an alert changed.
   *
   * @param upToDate whether the subject's earlier closes have all been judged
   */
  public boolean judgeAlone(Subject subject, boolean upToDate) {
    return judge(subject, Peers.NONE, upToDate, rule -> !rule.needsPeers(), rule -> true);
  }

  /**
   * Judges the rules that compare with peers. A breach must show in two comparisons running: when
   * all banks fall at once, one of them is always the first to trade.
   */
  public boolean judgeAmong(Subject subject, Peers peers) {
    return judge(
        subject,
        peers,
        true,
        Rule::needsPeers,
        rule -> {
          String breach = Store.id(subject.key(), rule.name());
          breached.add(breach);
          return breachedBefore.contains(breach);
        });
  }

  /** Whether a rule that is not on yet is breached in all but its comparisons with peers. */
  public boolean awaitsPeers(Subject subject) {
    Evidence evidence = new Evidence(subject, closes.past(subject.key()), Peers.NONE, true);
    return !offAmongPeers(
            subject,
            rule ->
                rule.conditions().stream()
                    .allMatch(it -> it.measure().needsPeers() || it.isBreached(evidence)))
        .isEmpty();
  }

  /** Whether a rule on peers that is not on yet is breached among these. */
  public boolean isBreachedAmong(Subject subject, Peers peers) {
    Evidence evidence = new Evidence(subject, closes.past(subject.key()), peers, true);
    return !offAmongPeers(subject, rule -> rule.isBreached(evidence)).isEmpty();
  }

  /**
   * Counts a breach among other banks that have traded since as the first of its two comparisons,
   * and says whether there is one.
   */
  public boolean witness(Subject subject, Peers others) {
    Evidence evidence = new Evidence(subject, closes.past(subject.key()), others, false);
    List<Rule> seen = offAmongPeers(subject, rule -> rule.isBreached(evidence));
    seen.forEach(rule -> breachedBefore.add(Store.id(subject.key(), rule.name())));
    return !seen.isEmpty();
  }

  private List<Rule> offAmongPeers(Subject subject, Predicate<Rule> wanted) {
    List<Rule> found = new ArrayList<>(0);
    for (Rule rule : rules.applyingTo(subject)) {
      if (rule.duringDay()
          && rule.needsPeers()
          && wanted.test(rule)
          && !isOn(on(subject), rule.name())) {
        found.add(rule);
      }
    }
    return found;
  }

  private List<Alert> on(Subject subject) {
    List<Alert> on = new ArrayList<>(closes.on(subject.key()));
    State state = store.get(SLOT, subject.key());
    if (state != null) {
      on.addAll(state.active());
    }
    return on;
  }

  /** Ends one comparison with peers, and says whether a breach waits for the next. */
  public boolean endComparison() {
    boolean waiting = !breachedBefore.containsAll(breached);
    breachedBefore = breached;
    breached = new HashSet<>();
    return waiting;
  }

  /** The highest severity that is on, live or from the last close. */
  public Severity level(Subject subject) {
    return CloseAlerts.highest(on(subject));
  }

  /** Resolves the live alerts that the close of {@code day} has overtaken. */
  public void close(String system, @Nullable String symbol, LocalDate day, Instant time) {
    String key = Subject.key(system, symbol);
    State state = store.get(SLOT, key);
    if (state == null) {
      return;
    }
    List<Alert> closing = closes.on(key);
    List<Alert> kept = new ArrayList<>();
    for (Alert alert : state.active()) {
      boolean confirmed = isOn(closing, alert.rule());
      if (alert.date().isAfter(day) && !confirmed) {
        kept.add(alert);
      } else {
        String why =
            confirmed ? "the alert of the close takes over" : "the close did not confirm it";
        LocalDate date = alert.date().isAfter(day) ? alert.date() : day;
        Instant when = alert.time().isAfter(time) ? alert.time() : time;
        events.accept(Subject.resolve(alert, date, when, null, why));
      }
    }
    if (state.day().isAfter(day)) {
      store.put(SLOT, key, new State(state.day(), state.raised(), kept));
    } else {
      store.delete(SLOT, key);
    }
  }

  /** Resolves all of a bank's live alerts, as what they were based on no longer stands. */
  public void withdraw(String system, @Nullable String symbol, String why) {
    String key = Subject.key(system, symbol);
    State state = store.get(SLOT, key);
    if (state != null && !state.active().isEmpty()) {
      state
          .active()
          .forEach(it -> events.accept(Subject.resolve(it, it.date(), it.time(), null, why)));
      store.put(SLOT, key, new State(state.day(), state.raised(), List.of()));
    }
  }

  private boolean judge(
      Subject subject,
      Peers peers,
      boolean upToDate,
      Predicate<Rule> wanted,
      Predicate<Rule> ripe) {
    String key = subject.key();
    State state = store.getOr(SLOT, key, new State(subject.date(), 0, List.of()));
    Map<String, double[]> past = upToDate ? closes.past(key) : Map.of();
    Evidence evidence = new Evidence(subject, past, peers, true);
    // A day that is still open can be judged after the next one's extended hours have begun.
    boolean newDay = subject.date().isAfter(state.day());
    int raised = newDay ? 0 : state.raised();
    List<Alert> active = new ArrayList<>(state.active());
    for (Rule rule : rules.applyingTo(subject)) {
      if (!rule.duringDay() || !wanted.test(rule)) {
        continue;
      }
      Alert on =
          active.stream().filter(it -> it.rule().equals(rule.name())).findFirst().orElse(null);
      if (on != null && bearsOn(subject, on) && rule.isCleared(evidence)) {
        active.remove(on);
        events.accept(subject.clear(on, rule, evidence));
      } else if (on == null
          && rule.isBreached(evidence)
          && !isOn(closes.on(key), rule.name())
          && ripe.test(rule)) {
        Alert alert = subject.raise(rule, evidence, ++raised);
        active.add(alert);
        events.accept(alert);
      }
    }
    boolean changed = !active.equals(state.active());
    if (changed) {
      store.put(SLOT, key, new State(newDay ? subject.date() : state.day(), raised, active));
    }
    return changed;
  }

  /**
   * Whether these prices can end the alert. An evening says nothing of the day before it, and a
   * rally after the open must not end an overnight alert only for the next fall to page again.
   */
  private static boolean bearsOn(Subject subject, Alert alert) {
    return subject.extendedHours() ? alert.date().equals(subject.date()) : !alert.extendedHours();
  }

  private static boolean isOn(List<Alert> alerts, String rule) {
    return alerts.stream().anyMatch(alert -> alert.rule().equals(rule));
  }
}
