package org.bankwatch.engine.calendar;

import java.time.LocalTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * An exchange's day for shares, by its own clock.
 *
 * @param halfDay the end of a day that ends early
 */
public record ExchangeHours(
    ZoneId zone, LocalTime opens, End usual, End halfDay, @Nullable Break lunch) {
  /**
   * How a day ends. The closing auction lies between {@code lastTrade} and {@code lastPrint}.
   *
   * @param lastTrade when continuous trading stops
   * @param closes the closing time as the exchange states it
   * @param lastPrint by when the auction has printed
   */
  public record End(LocalTime lastTrade, LocalTime closes, LocalTime lastPrint) {
    /** From one time, or from the three with spaces between. */
    static End of(String times) {
      String[] parts = times.split(" ", -1);
      return new End(
          LocalTime.parse(parts[0]),
          LocalTime.parse(parts[parts.length / 2]),
          LocalTime.parse(parts[parts.length - 1]));
    }
  }

  public record Break(LocalTime starts, LocalTime ends) {}

  static ExchangeHours of(String zone, String opens, String end) {
    return of(zone, opens, end, end);
  }

  static ExchangeHours of(String zone, String opens, String end, String halfDay) {
    return new ExchangeHours(
        ZoneId.of(zone), LocalTime.parse(opens), End.of(end), End.of(halfDay), null);
  }

  ExchangeHours withBreak(String starts, String ends) {
    return new ExchangeHours(
        zone, opens, usual, halfDay, new Break(LocalTime.parse(starts), LocalTime.parse(ends)));
  }

  /** The end of regular hours for an instrument that states none: the auction is included. */
  public LocalTime closes() {
    return usual.lastPrint();
  }
}
