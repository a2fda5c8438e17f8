package org.bankwatch.datasets.table;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * A date, with the time and zone if the cell had them.
 *
 * @param period the cell named a month, quarter or year, of which this is the last day
 */
public record Stamp(
    LocalDate date, @Nullable LocalTime time, @Nullable ZoneId zone, boolean period) {
  /** Whether there is a time other than the midnight that many exports put on plain dates. */
  public boolean hasTimeOfDay() {
    return time != null && !time.equals(LocalTime.MIDNIGHT);
  }
}
