package org.bankwatch.engine.alerts;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.bankwatch.engine.state.Store;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Reading;
import org.jspecify.annotations.Nullable;

/**
 * A bank, or a system's median bank, at one moment.
 *
 * @param symbol absent for a system
 */
public record Subject(
    String system,
    @Nullable String symbol,
    LocalDate date,
    Instant time,
    Figures figures,
    boolean simulated,
    boolean extendedHours) {

  /** At a close, or in regular hours. */
  public Subject(
      String system,
      @Nullable String symbol,
      LocalDate date,
      Instant time,
      Figures figures,
      boolean simulated) {
    this(system, symbol, date, time, figures, simulated, false);
  }

  public static Subject of(Reading reading) {
    return new Subject(
        reading.system(),
        reading.symbol(),
        reading.date(),
        reading.time(),
        reading.figures(),
        reading.simulated(),
        reading.extendedHours());
  }

  /** The median bank with the figures of the whole system, at the time of a bank's reading. */
  public static Subject ofSystem(Reading latest, Peers peers, Figures whole) {
    return new Subject(
        latest.system(),
        null,
        latest.date(),
        latest.time(),
        peers.medianBank().over(whole),
        latest.simulated(),
        latest.extendedHours());
  }

  static String key(String system, @Nullable String symbol) {
    return symbol == null ? system : Store.id(system, symbol);
  }

  String key() {
    return key(system, symbol);
  }

  String name() {
    return symbol == null ? system : symbol;
  }

  Rule.Scope scope() {
    return symbol == null ? Rule.Scope.SYSTEM : Rule.Scope.BANK;
  }

  /**
   * The event for a rule that has just been breached.
   *
   * @param liveNumber 0 at a close; else which of the day's live alerts this is
   */
  Alert raise(Rule rule, Evidence evidence, int liveNumber) {
    Condition first =
        rule.conditions().stream()
            .filter(condition -> evidence.measure(condition).isPresent())
            .findFirst()
            .orElseThrow();
    Explanation why = Explanation.of(evidence);
    String facts = PlainWords.facts(rule.conditions(), evidence);
    return new Alert(
        name() + ":" + rule.name() + ":" + date + (liveNumber == 0 ? "" : ":live-" + liveNumber),
        Alert.State.RAISED,
        rule.name(),
        rule.severity(),
        system,
        symbol,
        date,
        time,
        date,
        liveNumber > 0,
        first.label(),
        evidence.measure(first).orElseThrow(),
        first.threshold(),
        why.cause(),
        name()
            + ": "
            + rule.summary()
            + ". "
            + opening(rule, liveNumber > 0)
            + facts
            + "."
            + (first.label().equals(Field.FAILURE_PD_1Y.wireName()) ? "" : PlainWords.outlook(this))
            + " "
            + why.sentence(),
        simulated,
        extendedHours);
  }

  private String opening(Rule rule, boolean live) {
    long ofWhole =
        rule.conditions().stream().filter(it -> it.field().role() == Field.Role.SYSTEM).count();
    if (symbol == null && ofWhole < rule.conditions().size()) {
      String whose = ofWhole == 0 ? "the median bank, " : "the system and its median bank, ";
      return (extendedHours ? "Outside regular hours, for " : "For ") + whose;
    } else if (extendedHours) {
      return "Outside regular hours, ";
    }
    return live ? "Now " : "At the close, ";
  }

  /** The event for an alert whose rule has cleared. */
  Alert clear(Alert raised, Rule rule, Evidence evidence) {
    List<Condition> cleared =
        rule.conditions().stream().filter(condition -> condition.isCleared(evidence)).toList();
    String facts = PlainWords.facts(cleared, evidence);
    Double value =
        rule.conditions().stream()
            .filter(condition -> condition.label().equals(raised.field()))
            .flatMap(condition -> evidence.measure(condition).stream().boxed())
            .findFirst()
            .orElse(null);
    return resolve(raised, date, time, value, facts.isEmpty() ? "the cause is gone" : facts);
  }

  static Alert resolve(
      Alert raised, LocalDate date, Instant time, @Nullable Double value, String why) {
    return new Alert(
        raised.id(),
        Alert.State.RESOLVED,
        raised.rule(),
        raised.severity(),
        raised.system(),
        raised.symbol(),
        date,
        time,
        raised.raisedOn(),
        raised.live(),
        raised.field(),
        value,
        raised.threshold(),
        null,
        raised.subject()
            + ": "
            + (raised.live() ? "the live alert " : "")
            + raised.rule()
            + " is over: "
            + why
            + ".",
        raised.simulated(),
        raised.extendedHours());
  }
}
