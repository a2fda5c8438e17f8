package org.bankwatch.engine.alerts;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;

/** An alert's facts, for someone who has just been woken: no field names, and percentages. */
public final class PlainWords {
  private PlainWords() {}

  /** Those of the conditions that can be measured, as they stand. */
  static String facts(List<Condition> conditions, Evidence evidence) {
    List<String> facts = new ArrayList<>();
    conditions.forEach(it -> evidence.measure(it).ifPresent(value -> facts.add(fact(it, value))));
    int last = facts.size() - 1;
    return last < 1
        ? String.join("", facts)
        : String.join(", ", facts.subList(0, last)) + " and " + facts.get(last);
  }

  /** A sentence on how likely a failure now is, after a space; nothing for a system. */
  static String outlook(Subject subject) {
    Figures figures = subject.figures();
    if (subject.symbol() == null || !figures.has(Field.FAILURE_PD_1Y)) {
      return "";
    }
    double chance = figures.value(Field.FAILURE_PD_1Y);
    return " The chance of failure within a year is "
        + percent(chance)
        + (figures.has(Field.FAILURE_CHANGE_5D)
            ? ", against "
                + percent(chance / figures.value(Field.FAILURE_CHANGE_5D))
                + " five trading days ago."
            : ".");
  }

  private static String fact(Condition condition, double value) {
    Field field = condition.field();
    String days = condition.days() == 1 ? "a day" : condition.days() + " trading days";
    return switch (condition.measure()) {
      case LEVEL -> level(condition, value);
      case CHANGE ->
          field.label() + (value < 0 ? " is down " : " is up ") + gap(field, value) + " in " + days;
      case FALL -> field.label() + " is " + percent(value) + " below its high of " + days;
      case RISE -> field.label() + " is " + percent(value) + " above its low of " + days;
      case PEER_RATIO ->
          field == Field.PRICE_TO_HIGH && value < 1
              ? "the bank has fallen " + percent(1 - value) + " behind the others"
              : field.label() + " is " + percent(value) + " of the other banks' median";
      case PEER_DIFFERENCE ->
          field.label()
              + " is "
              + gap(field, value)
              + (value < 0 ? " below" : " above")
              + " the other banks' median";
    };
  }

  private static String level(Condition condition, double value) {
    Field field = condition.field();
    String moved = "the price is " + (value < 0 ? "down " : "up ") + percent(Math.abs(value));
    return switch (field) {
      case RETURN -> moved + " on the day";
      case RETURN_250D -> moved + " on the year";
      case PRICE_TO_HIGH -> "the price is " + percent(1 - value) + " below its high of the year";
      case UNEXPLAINED_JUMP ->
          "the price is " + percent(value) + " of the last one that was believed";
      case DD_DROP_5D ->
          "the distance-to-default has dropped " + percent(value) + " within five trading days";
      default ->
          field.label()
              + " is "
              + amount(field, value)
              + " (the limit is "
              + amount(field, condition.threshold())
              + ")";
    };
  }

  private static String amount(Field field, double value) {
    return switch (field.unit()) {
      case PROBABILITY, DECIMAL -> percent(value);
      case BASIS_POINTS -> Explanation.number(value) + " basis points";
      case DISTANCE, MONEY, NUMBER -> Explanation.number(value);
    };
  }

  private static String gap(Field field, double difference) {
    return amount(field, Math.abs(difference)).replace("%", " points");
  }

  /** Two digits, or whole percents from 100 on. What is short of all never reads as all. */
  public static String percent(double fraction) {
    double size = Math.abs(fraction);
    if (size > 0 && size < 1e-5) {
      return "under 0.001%";
    }
    BigDecimal percent = BigDecimal.valueOf(fraction).movePointRight(2);
    BigDecimal rounded =
        size >= 1
            ? percent.setScale(0, RoundingMode.HALF_UP)
            : size >= 0.995
                ? percent.setScale(1, RoundingMode.DOWN)
                : percent.round(new MathContext(2));
    return rounded.stripTrailingZeros().toPlainString() + "%";
  }
}
