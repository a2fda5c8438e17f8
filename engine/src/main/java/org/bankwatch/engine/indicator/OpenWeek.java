package org.bankwatch.engine.indicator;

import java.time.LocalDate;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Reading.Status;
import org.bankwatch.risk.peers.WeeklyReturn;

/**
 * A bank's week so far. NaN is unknown.
 *
 * @param lastDay the day of its last close
 * @param traded whether that close is in the open week
 * @param growth one plus the return since the last week in which it traded
 * @param unbroken whether that was the system's previous week
 * @param startCap its market cap at that time
 */
public record OpenWeek(
    LocalDate lastDay,
    boolean traded,
    double growth,
    double cap,
    boolean unbroken,
    double startCap) {

  /** The week of a first close has no return. */
  static OpenWeek before(LocalDate firstDay) {
    return new OpenWeek(firstDay, false, Double.NaN, Double.NaN, false, Double.NaN);
  }

  OpenWeek with(Reading reading) {
    boolean trusted =
        reading.status() != Status.ILLIQUID && reading.status() != Status.SUSPECT_PRICE;
    double dayReturn =
        trusted ? reading.figures().get(Field.RETURN).orElse(Double.NaN) : Double.NaN;
    double newCap =
        trusted ? reading.figures().get(Field.MARKET_CAP).orElse(Double.NaN) : Double.NaN;
    return new OpenWeek(reading.date(), true, growth * (1 + dayReturn), newCap, unbroken, startCap);
  }

  public WeeklyReturn weeklyReturn() {
    return new WeeklyReturn(growth - 1, traded && unbroken && Double.isFinite(growth), startCap);
  }

  OpenWeek next() {
    return new OpenWeek(lastDay, false, 1, cap, traded, cap);
  }
}
