package org.bankwatch.engine.scorecard;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What a bank-day is to the scorecard. */
public enum Phase {
  /** One of the bank's first days, or the day of its event or later. */
  LEFT_OUT,
  HEALTHY,
  BEFORE_EVENT;

  static final int WARM_UP_CLOSES = 250;
  static final int HORIZON_DAYS = 365;

  public static Phase of(long earlierCloses, LocalDate day, @Nullable KnownEvent event) {
    if (earlierCloses < WARM_UP_CLOSES || (event != null && !day.isBefore(event.date()))) {
      return LEFT_OUT;
    }
    return event != null && leadsUpTo(day, event) ? BEFORE_EVENT : HEALTHY;
  }

  static boolean leadsUpTo(LocalDate day, KnownEvent event) {
    long lead = event.date().toEpochDay() - day.toEpochDay();
    return lead > 0 && lead <= HORIZON_DAYS;
  }
}
