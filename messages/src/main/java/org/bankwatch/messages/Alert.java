package org.bankwatch.messages;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * An alert coming on or going off.
 *
 * @param id the same in both events, and in every run on the same input
 * @param symbol absent in an alert on a whole system
 * @param live whether a price during the day raised it. Such an alert is resolved at the close,
 *     where the closing figures raise one of their own if the rule still holds
 * @param field what {@code value} and {@code threshold} measure, from the rule's first condition
 * @param cause what moved most; only when raised
 * @param extendedHours whether trades outside regular hours raised it, for the next session
 */
public record Alert(
    String id,
    State state,
    String rule,
    Severity severity,
    String system,
    @Nullable String symbol,
    LocalDate date,
    Instant time,
    LocalDate raisedOn,
    boolean live,
    String field,
    @Nullable Double value,
    double threshold,
    @Nullable Cause cause,
    String message,
    boolean simulated,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) @JsonSetter(nulls = Nulls.AS_EMPTY)
        boolean extendedHours) {
  /** An alert of regular hours or of a close. */
  public Alert(
      String id,
      State state,
      String rule,
      Severity severity,
      String system,
      @Nullable String symbol,
      LocalDate date,
      Instant time,
      LocalDate raisedOn,
      boolean live,
      String field,
      @Nullable Double value,
      double threshold,
      @Nullable Cause cause,
      String message,
      boolean simulated) {
    this(
        id, state, rule, severity, system, symbol, date, time, raisedOn, live, field, value,
        threshold, cause, message, simulated, false);
  }

  public enum State implements Named {
    RAISED,
    RESOLVED
  }

  public enum Cause implements Named {
    PRICE,
    VOLATILITY,
    LEVERAGE
  }

  /** The bank, or else the system; the Kafka key. */
  public String subject() {
    return symbol == null ? system : symbol;
  }
}
