package org.bankwatch.datasets.dataset;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.bankwatch.engine.calendar.Calendar;

/** Finds on which days of the week a symbol without a calendar trades. */
final class TradingWeekdays {
  private TradingWeekdays() {}

  /** A day of the week counts if the price moved on half of them; padding does not move it. */
  static Calendar calendar(DailyRows rows, List<LocalDate> tradeDays) {
    NavigableSet<LocalDate> moved = new TreeSet<>(tradeDays);
    double previous = Double.NaN;
    for (int row = 0; row < rows.size(); row++) {
      if (rows.close(row) > 0 && rows.close(row) != previous) {
        moved.add(rows.day(row));
        previous = rows.close(row);
      }
    }
    if (!trades(moved, DayOfWeek.SATURDAY) && !trades(moved, DayOfWeek.SUNDAY)) {
      return Calendar.WEEKDAYS;
    }
    boolean restsFridayAndSaturday =
        count(moved, DayOfWeek.FRIDAY) + count(moved, DayOfWeek.SATURDAY) == 0
            && count(moved, DayOfWeek.SUNDAY) > 1;
    return restsFridayAndSaturday ? Calendar.SUNDAY_TO_THURSDAY : Calendar.DAILY;
  }

  private static boolean trades(NavigableSet<LocalDate> moved, DayOfWeek weekday) {
    long count = count(moved, weekday);
    return count > 0 && count * 2 >= ChronoUnit.WEEKS.between(moved.first(), moved.last());
  }

  private static long count(Set<LocalDate> days, DayOfWeek weekday) {
    return days.stream().filter(day -> day.getDayOfWeek() == weekday).count();
  }
}
