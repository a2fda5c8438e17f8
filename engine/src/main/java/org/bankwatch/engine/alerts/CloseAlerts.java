package org.bankwatch.engine.alerts;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.bankwatch.engine.state.RollingWindow;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.engine.state.Store;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Severity;
import org.jspecify.annotations.Nullable;

/** The alerts of closing figures. Nothing that happens during a day has any bearing on them. */
public final class CloseAlerts {
  private static final Slot<State> SLOT = Slot.of("alerts", State.class);
  private static final State NONE = new State(List.of(), Map.of(), null);

  private final Store store;
  private final Rules rules;
  private final Consumer<Alert> events;

  /** An alert that is on, and for how many closes in a row its rule has been clear. */
  record Active(Alert raised, int clearCloses) {}

  /**
   * One subject's alerts.
   *
   * @param published during a restatement, the alerts that subscribers know to be on
   */
  record State(List<Active> active, Map<String, double[]> past, @Nullable List<Alert> published) {}

  public CloseAlerts(Store store, Rules rules, Consumer<Alert> events) {
    this.store = store;
    this.rules = rules;
    this.events = events;
  }

  /**
   * Judges a close, and returns the highest severity that is on after it.
   *
   * @param counted whether the subject is among {@code peers}
   */
  public Severity judge(Subject subject, Peers peers, boolean counted) {
    State state = state(subject.key());
    Evidence evidence = new Evidence(subject, state.past(), peers, counted);
    Consumer<Alert> report = state.published() == null ? events : unheard -> {};
    List<Active> after = new ArrayList<>();
    List<Active> unmatched = new ArrayList<>(state.active());
    for (Rule rule : rules.applyingTo(subject)) {
      Optional<Active> on = find(state.active(), rule.name());
      if (on.isPresent()) {
        unmatched.remove(on.get());
        int clear = rule.isCleared(evidence) ? on.get().clearCloses() + 1 : 0;
        if (clear < rule.clearAfter()) {
          after.add(new Active(on.get().raised(), clear));
        } else {
          report.accept(subject.clear(on.get().raised(), rule, evidence));
        }
      } else if (rule.isBreached(evidence)) {
        Alert raised = subject.raise(rule, evidence, 0);
        after.add(new Active(raised, 0));
        report.accept(raised);
      }
    }
    for (Active orphan : unmatched) {
      String why = "the rule has been removed";
      report.accept(Subject.resolve(orphan.raised(), subject.date(), subject.time(), null, why));
    }
    store.put(SLOT, subject.key(), new State(after, remember(state, subject), state.published()));
    return highest(after.stream().map(Active::raised).toList());
  }

  /**
   * Starts a bank's history again. Its alerts are worked out in silence until {@link #restated}.
   */
  public void restating(String system, String symbol) {
    String key = Subject.key(system, symbol);
    store.put(SLOT, key, new State(List.of(), Map.of(), on(key)));
  }

  public boolean isRestating(String system, String symbol) {
    return state(Subject.key(system, symbol)).published() != null;
  }

  /** Reports the difference that a restatement made to which alerts are on. */
  public void restated(String system, String symbol, LocalDate date, Instant time) {
    String key = Subject.key(system, symbol);
    State state = state(key);
    List<Alert> known = new ArrayList<>(on(key));
    List<Active> after = new ArrayList<>();
    for (Active active : state.active()) {
      Alert same =
          known.stream()
              .filter(it -> it.rule().equals(active.raised().rule()))
              .findFirst()
              .orElse(null);
      if (same == null) {
        events.accept(active.raised());
      }
      known.remove(same);
      after.add(same == null ? active : new Active(same, active.clearCloses()));
    }
    String why = "the figures have been corrected";
    known.forEach(gone -> events.accept(Subject.resolve(gone, date, time, null, why)));
    store.put(SLOT, key, new State(after, state.past(), null));
  }

  /** Ends the alerts of a bank, or of a system, that is no longer watched here. */
  public void retire(
      String system, @Nullable String symbol, LocalDate date, Instant time, String why) {
    String key = Subject.key(system, symbol);
    if (store.get(SLOT, key) != null) {
      on(key).forEach(alert -> events.accept(Subject.resolve(alert, date, time, null, why)));
      store.delete(SLOT, key);
    }
  }

  /** The highest severity that subscribers know to be on. */
  public Severity level(String system, String symbol) {
    return highest(on(Subject.key(system, symbol)));
  }

  /** The alerts that subscribers know to be on. */
  List<Alert> on(String key) {
    State state = state(key);
    return state.published() != null
        ? state.published()
        : state.active().stream().map(Active::raised).toList();
  }

  Map<String, double[]> past(String key) {
    return state(key).past();
  }

  static Severity highest(List<Alert> alerts) {
    Severity highest = Severity.NONE;
    for (Alert alert : alerts) {
      highest = alert.severity().compareTo(highest) > 0 ? alert.severity() : highest;
    }
    return highest;
  }

  private State state(String key) {
    return store.getOr(SLOT, key, NONE);
  }

  private static Optional<Active> find(List<Active> alerts, String rule) {
    for (Active alert : alerts) {
      if (alert.raised().rule().equals(rule)) {
        return Optional.of(alert);
      }
    }
    return Optional.empty();
  }

  private Map<String, double[]> remember(State state, Subject subject) {
    Map<String, double[]> past = new TreeMap<>();
    rules
        .remembered()
        .forEach(
            (field, days) -> {
              double[] before = state.past().getOrDefault(field.wireName(), new double[0]);
              double value = subject.figures().get(field).orElse(Double.NaN);
              past.put(field.wireName(), RollingWindow.rolled(before, value, days));
            });
    return past;
  }
}
