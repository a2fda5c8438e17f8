package org.bankwatch.engine.refit;

import java.time.LocalDate;
import java.time.temporal.ChronoField;
import org.bankwatch.engine.calendar.Schedule;

/**
 * Fits go by trading dates, never by the clock. A refit follows the last close of a month and first
 * serves the next day, so a day's live readings and its close share their parameters.
 */
public final class RefitSchedule {
  public static final int FEWEST_RETURNS = 250;
  public static final int MOST_RETURNS = 1250;

  /** A calm sample can give α = 0, and a model with that would sleep through a crash. */
  public static final double LEAST_ALPHA = 0.005;

  /** Stands for the month of a model that has never been tried. */
  public static final long NEVER = 0;

  private RefitSchedule() {}

  /** The month that a fit after this day's close would serve. A later one means a refit is due. */
  public static long monthServed(Schedule schedule, LocalDate day) {
    return schedule.next(day).getLong(ChronoField.PROLEPTIC_MONTH);
  }
}
