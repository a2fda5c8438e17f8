package org.bankwatch.engine.indicator;

import java.time.LocalDate;
import org.bankwatch.messages.Reading;
import org.jspecify.annotations.Nullable;

/**
 * A bank's or a firm's reading as it reaches its system.
 *
 * @param since the day of the close that its return runs from, if it has one
 */
public record MemberDay(Reading reading, @Nullable LocalDate since, Timing timing) {
  /** How the reading stands to the days that the system has finished. */
  public enum Timing {
    ON_TIME,
    /** A live price ahead of earlier closes that are still waiting. */
    EARLY,
    /** A close whose day was finished without it. */
    LATE,
    /** A close of a finished day, worked again after a correction. */
    RESTATED
  }
}
