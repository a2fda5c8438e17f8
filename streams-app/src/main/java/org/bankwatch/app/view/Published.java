package org.bankwatch.app.view;

import java.time.Instant;
import java.time.LocalDate;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.messages.Reading;

/**
 * A reading and when it came out.
 *
 * @param at the wall-clock timestamp of its Kafka record; for a corrected close, of the first one
 */
public record Published(Reading reading, Instant at) {
  /**
   * Whether more than one later trading day had ended when it came out. That is judged by the
   * record's timestamp and not by the present, so a dead feed never turns into history, and every
   * instance comes to the same answer after any restart.
   */
  public boolean isHistory(Schedule schedule) {
    return date().isBefore(schedule.previous(schedule.lastEnded(at)));
  }

  public LocalDate date() {
    return reading.date();
  }
}
