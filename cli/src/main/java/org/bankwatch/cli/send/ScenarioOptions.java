package org.bankwatch.cli.send;

import java.time.LocalDate;
import java.time.ZoneOffset;
import org.bankwatch.engine.calendar.Calendar;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.producers.simulator.Scenario;
import picocli.CommandLine.Option;

/** What to simulate. */
final class ScenarioOptions {
  private static final int MAX_YEARS = 50;
  private static final double DAYS_A_YEAR = 365.25;
  private static final double WEEKDAYS_A_YEAR = DAYS_A_YEAR * 5 / 7;

  @Option(names = "--seed", paramLabel = "N", description = "Decides every price (default: 1).")
  private long seed = 1;

  @Option(
      names = "--banks",
      paramLabel = "N",
      description = "How many banks, up to " + Scenario.MAX_BANKS + " (default: 12).")
  private int banks = 12;

  @Option(
      names = "--years",
      paramLabel = "N",
      description = "Years of history, up to " + MAX_YEARS + "; fractions count (default: 4).")
  private double years = 4;

  /** An exchange that never shuts, with history up to yesterday and the crash today. */
  Scenario crashingOn(LocalDate today, ZoneOffset zone) {
    return new Scenario(
        seed, banks, today.minusDays(days(DAYS_A_YEAR)), today, Calendar.DAILY, zone);
  }

  Scenario ending(LocalDate lastDay) {
    return Scenario.ending(seed, banks, days(WEEKDAYS_A_YEAR), lastDay);
  }

  private int days(double aYear) {
    if (!(years >= 0 && years <= MAX_YEARS)) {
      throw new BadInputException("--years must be between 0 and " + MAX_YEARS + ", not " + years);
    }
    return (int) Math.round(years * aYear);
  }
}
