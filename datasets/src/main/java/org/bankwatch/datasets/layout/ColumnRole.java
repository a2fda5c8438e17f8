package org.bankwatch.datasets.layout;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.bankwatch.datasets.table.Words;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Text;

/** A column that Bankwatch understands. */
public enum ColumnRole {
  DATE(Type.DATE),
  TIME(Type.MOMENT),
  PERIOD_END(Type.PERIOD),
  KNOWN_FROM(Type.DATE),
  EXPIRY(Type.DATE),
  SYMBOL(Type.TEXT),
  SYSTEM(Type.TEXT),
  NAME(Type.TEXT),
  KIND(Type.TEXT),
  GROUP(Type.TEXT),
  CURRENCY(Type.TEXT),
  TIME_ZONE(Type.TEXT),
  OPENS(Type.CLOCK),
  CLOSES(Type.CLOCK),
  BREAK_STARTS(Type.CLOCK),
  BREAK_ENDS(Type.CLOCK),
  WEEKEND(Type.TEXT),
  HOLIDAYS(Type.TEXT),
  CALENDAR(Type.TEXT),
  SIMULATED(Type.TEXT),
  CLOSE(Type.NUMBER),
  MARKET_CAP(Type.NUMBER),
  VOLUME(Type.NUMBER),
  PRICE_FACTOR(Type.ADJUSTMENT),
  PRICE_DIVISOR(Type.ADJUSTMENT),
  RETURN(Type.ADJUSTMENT),
  DELISTING_RETURN(Type.ADJUSTMENT),
  SHARES(Type.ADJUSTMENT),
  PRICE(Type.NUMBER),
  TOTAL_ASSETS(Type.NUMBER),
  TOTAL_EQUITY(Type.NUMBER),
  TOTAL_LIABILITIES(Type.NUMBER),
  COMMON_EQUITY(Type.NUMBER),
  SHORT_TERM_DEBT(Type.NUMBER),
  LONG_TERM_DEBT(Type.NUMBER),
  RATE(Type.RATE),
  LEVEL(Type.NUMBER),
  SPREAD_BP(Type.NUMBER),
  RIGHT(Type.TEXT),
  STRIKE(Type.NUMBER),
  BOND_YIELD(Type.RATE),
  GOVERNMENT_YIELD(Type.RATE),
  AGENCY(Type.TEXT),
  RATING(Type.TEXT),
  DD(Type.NUMBER),
  PD(Type.RATE),
  RATIO(Type.RATIO),
  AMOUNT(Type.NUMBER),
  STATUS(Type.TEXT),
  EVENT(Type.TEXT);

  /** How a cell is read. A period is a date or a quarter; a rate may be in percent. */
  enum Type {
    TEXT,
    DATE,
    PERIOD,
    MOMENT,
    CLOCK,
    NUMBER,
    RATE,
    RATIO,
    /** A number that goes with a raw price, for which a letter may stand when there is none. */
    ADJUSTMENT
  }

  private final Type type;

  ColumnRole(Type type) {
    this.type = type;
  }

  Type type() {
    return type;
  }

  boolean isDate() {
    return type == Type.DATE || type == Type.PERIOD || type == Type.MOMENT;
  }

  boolean isNumber() {
    return type == Type.NUMBER
        || type == Type.RATE
        || type == Type.RATIO
        || type == Type.ADJUSTMENT;
  }

  public boolean isAdjustment() {
    return type == Type.ADJUSTMENT;
  }

  public boolean isRate() {
    return type == Type.RATE;
  }

  /** By its heading, in any letter case and with any punctuation. */
  public static ColumnRole named(String name) {
    return Arrays.stream(values())
        .filter(field -> Words.key(field.name()).equals(Words.key(name)))
        .findAny()
        .orElseThrow(
            () ->
                new BadInputException(
                    Text.quoted(name)
                        + " is not one of "
                        + Arrays.stream(values())
                            .map(ColumnRole::heading)
                            .collect(Collectors.joining(", "))));
  }

  /** The column's name in a dataset's files. */
  public String heading() {
    return name().toLowerCase(Locale.ROOT);
  }
}
