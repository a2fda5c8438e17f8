package org.bankwatch.engine.alerts;

import java.util.OptionalDouble;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Field;

/**
 * One comparison of a rule.
 *
 * @param days the look-back of a change, fall or rise; else 0
 * @param above whether a value above the threshold breaches it, or one below
 * @param clearsAt how far back the value must come before an alert goes off
 * @param holdsIfAbsent whether the rule goes by its other conditions where this cannot be measured
 */
public record Condition(
    Field field,
    Measure measure,
    int days,
    boolean above,
    double threshold,
    double clearsAt,
    boolean holdsIfAbsent) {

  /** For example {@code dd} or {@code price_to_high:peer_ratio} or {@code dd:fall:21}. */
  public String label() {
    return field.wireName()
        + (measure == Measure.LEVEL ? "" : ":" + measure.wireName())
        + (days == 0 ? "" : ":" + days);
  }

  /** The condition in words, such as {@code dd is below 1.5 (clears at 2)}. */
  public String describe() {
    String name = field.wireName();
    String span = days + (days == 1 ? " day" : " days");
    return switch (measure) {
          case LEVEL -> name;
          case CHANGE -> "the change of " + name + " in " + span;
          case FALL -> "the fall of " + name + " from its high of " + span;
          case RISE -> "the rise of " + name + " from its low of " + span;
          case PEER_RATIO -> name + " over the peers' median";
          case PEER_DIFFERENCE -> name + " less the peers' median";
        }
        + (above ? " is above " : " is below ")
        + Explanation.number(threshold)
        + " (clears at "
        + Explanation.number(clearsAt)
        + (holdsIfAbsent ? "; left out where it cannot be measured)" : ")");
  }

  /** The condition with its threshold, and the level at which it clears, multiplied. */
  public Condition scaled(double factor) {
    return new Condition(
        field, measure, days, above, factor * threshold, factor * clearsAt, holdsIfAbsent);
  }

  boolean isBreached(Evidence evidence) {
    OptionalDouble value = evidence.measure(this);
    if (value.isEmpty()) {
      return holdsIfAbsent;
    }
    return above ? value.getAsDouble() > threshold : value.getAsDouble() < threshold;
  }

  /** A figure that has gone missing clears nothing: silence is not health. */
  boolean isCleared(Evidence evidence) {
    OptionalDouble value = evidence.measure(this);
    if (value.isEmpty()) {
      return !holdsIfAbsent
          && evidence.figures().absence(field).filter(Absence.NOT_APPLICABLE::equals).isPresent();
    }
    return above ? value.getAsDouble() <= clearsAt : value.getAsDouble() >= clearsAt;
  }
}
