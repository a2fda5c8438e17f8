package org.bankwatch.datasets.dataset;

import java.time.LocalTime;
import java.time.ZoneId;
import org.bankwatch.engine.calendar.Calendar;
import org.jspecify.annotations.Nullable;

/**
 * Where symbols trade, as far as instruments.csv does not say.
 *
 * @param timeZone also that of times written without an offset
 * @param index the symbol that is the system's market index
 */
public record Market(
    @Nullable String calendar,
    @Nullable ZoneId timeZone,
    @Nullable LocalTime opens,
    @Nullable LocalTime closes,
    @Nullable String system,
    @Nullable String index) {
  public static final Market UNKNOWN = new Market(null, null, null, null, null, null);

  public Market {
    if (calendar != null) {
      Calendar.named(calendar);
    }
  }

  public static Market of(String calendar) {
    return new Market(calendar, null, null, null, null, null);
  }
}
