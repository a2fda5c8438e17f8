package org.bankwatch.app.view;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import org.bankwatch.messages.Reading;

/**
 * A reading and when it came out.
 *
 * @param at the wall-clock timestamp of its Kafka record; for a corrected close, of the first one
 */
public record Published(Reading reading, Instant at) {
  /** Longer than an end-of-day file takes to arrive over a long weekend. */
  private static final Duration HISTORY_AFTER = Duration.ofDays(7);

  /** Whether it was history already when it came out. A feed that has died since is not that. */
  public boolean replayed() {
    return reading.time().plus(HISTORY_AFTER).isBefore(at);
  }

  public LocalDate date() {
    return reading.date();
  }
}
