package org.bankwatch.producers.simulator;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import org.bankwatch.engine.calendar.Calendar;
import org.bankwatch.messages.BadInputException;

/**
 * All that decides a simulation. It runs from {@code firstDay} for as long as it is asked to.
 *
 * @param crashDay the trading day on which {@link #FAILING_BANK} crashes
 * @param zone where the simulated exchange's days begin; it trades around the clock
 */
public record Scenario(
    long seed,
    int banks,
    LocalDate firstDay,
    LocalDate crashDay,
    Calendar calendar,
    ZoneOffset zone) {
  public static final String SYSTEM = "simulated";
  public static final String INDEX = "SIM-INDEX";
  public static final String FAILING_BANK = "SIM-ICARUS";
  public static final int MAX_BANKS = 10_000;

  /** The trading days that {@link #ending} leaves after the crash. */
  private static final int AFTERMATH_DAYS = 10;

  public Scenario {
    if (banks < 1 || banks > MAX_BANKS) {
      throw new BadInputException(
          "the number of banks must be between 1 and " + MAX_BANKS + ", not " + banks);
    }
    if (crashDay.isBefore(firstDay) || !calendar.trades(crashDay)) {
      throw new BadInputException("the crash must fall on a trading day from " + firstDay + " on");
    }
  }

  /** So many weekdays up to {@code lastDay}, in UTC, with the crash ten before the last. */
  public static Scenario ending(long seed, int banks, int days, LocalDate lastDay) {
    if (days < 1) {
      throw new BadInputException("a simulation needs at least one day");
    }
    return new Scenario(
        seed,
        banks,
        weekdayBefore(lastDay, days - 1),
        weekdayBefore(lastDay, Math.min(AFTERMATH_DAYS, days - 1)),
        Calendar.WEEKDAYS,
        ZoneOffset.UTC);
  }

  private static LocalDate weekdayBefore(LocalDate lastDay, int days) {
    LocalDate day = lastDay;
    for (int left = days; !Calendar.WEEKDAYS.trades(day) || left > 0; day = day.minusDays(1)) {
      left -= Calendar.WEEKDAYS.trades(day) ? 1 : 0;
    }
    return day;
  }

  /** Calendar days since the crash; negative before it. */
  long sinceCrash(LocalDate day) {
    return ChronoUnit.DAYS.between(crashDay, day);
  }

  /** The log of the growth that prices and balance sheets have in common. */
  double trend(LocalDate day) {
    return 0.04 * ChronoUnit.DAYS.between(firstDay, day) / 365.25;
  }
}
