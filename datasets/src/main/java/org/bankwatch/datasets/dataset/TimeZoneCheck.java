package org.bankwatch.datasets.dataset;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import org.bankwatch.datasets.layout.Note.Topic;
import org.bankwatch.datasets.layout.Notes;
import org.bankwatch.datasets.table.Table;
import org.bankwatch.engine.calendar.Schedule;

/**
 * Finds trades that fill a day's session but lie hours away from it, as those of another time zone
 * do.
 */
final class TimeZoneCheck {
  private static final int SECONDS_A_SLOT = 1_800;
  private static final int SLOTS = 48;
  private static final long WHOLE_DAY = (1L << SLOTS) - 1;

  /** Trading before and after regular hours, at its longest: New York's 04:00 to 20:00. */
  private static final int SLOTS_BEFORE = 11;

  private static final int SLOTS_AFTER = 8;
  private static final double LEAST_SHARE_OF_SESSION = 0.7;
  private static final int DAYS_IN_A_ROW = 3;

  /**
   * A symbol's trades of one day: where the first stands, and a bit for each half hour that has
   * any.
   */
  static final class TradedSlots {
    private final Table table;
    private final long line;
    private long slots;

    TradedSlots(Table table, long line) {
      this.table = table;
      this.line = line;
    }

    void add(long secondOfDay) {
      slots |= 1L << Math.min(SLOTS - 1, secondOfDay / SECONDS_A_SLOT);
    }
  }

  private final Schedule schedule;
  private final int opening;
  private final int closing;

  TimeZoneCheck(Schedule schedule) {
    this.schedule = schedule;
    opening = schedule.instrument().opens().toSecondOfDay() / SECONDS_A_SLOT;
    closing = schedule.instrument().closes().toSecondOfDay() / SECONDS_A_SLOT;
  }

  /** Takes the days as counts since 1970. One odd day among ordinary ones proves nothing. */
  void run(NavigableMap<Integer, TradedSlots> days, Notes notes) {
    int inARow = 0;
    for (Map.Entry<Integer, TradedSlots> entry : days.entrySet()) {
      LocalDate day = LocalDate.ofEpochDay(entry.getKey());
      TradedSlots traded = entry.getValue();
      boolean universal = fitsAsUniversalTime(day, traded.slots);
      inARow = universal || fitsElsewhere(traded.slots) ? inARow + 1 : 0;
      if (inARow >= Math.min(DAYS_IN_A_ROW, days.size())) {
        notes.count(
            Topic.TIMING,
            "A symbol's trades miss its exchange's hours as if their times were "
                + (universal ? "UTC" : "in another time zone")
                + ", which makes its closes wrong",
            () ->
                schedule.instrument().symbol()
                    + " on "
                    + day
                    + " at "
                    + traded.table.place(traded.line),
            "If so, read their file with --time-zone "
                + (universal ? "UTC" : "ZONE")
                + " and --calendar. If it has been imported, first delete its rows from ticks.csv.");
        return;
      }
    }
  }

  private boolean fitsAsUniversalTime(LocalDate day, long traded) {
    ZoneOffset offset =
        schedule.instrument().timeZone().getRules().getOffset(schedule.opensAt(day));
    int shift = offset.getTotalSeconds() / SECONDS_A_SLOT;
    return fitsOnlyShifted(traded, shift, opening, closing)
        || (fitsOnlyShifted(traded, shift, opening - SLOTS_BEFORE, closing + SLOTS_AFTER)
            && !fitsElsewhere(traded));
  }

  /** Bars that are timed at their end can overhang the session by half an hour. */
  private boolean fitsElsewhere(long traded) {
    return (traded & ~slots(opening, closing + 1)) != 0
        && IntStream.range(2, SLOTS - 1)
            .anyMatch(shift -> fitsOnlyShifted(traded, shift, opening, closing));
  }

  private boolean fitsOnlyShifted(long traded, int shift, int first, int last) {
    int by = Math.floorMod(shift, SLOTS);
    long shifted = (traded << by | traded >>> (SLOTS - by)) & WHOLE_DAY;
    long outside = ~slots(first, last);
    int span = Long.SIZE - Long.numberOfLeadingZeros(shifted) - Long.numberOfTrailingZeros(shifted);
    return (traded & outside) != 0
        && (shifted & outside) == 0
        && span >= LEAST_SHARE_OF_SESSION * (closing - opening + 1);
  }

  private static long slots(int first, int last) {
    return WHOLE_DAY << Math.max(0, first) & WHOLE_DAY >>> Math.max(0, SLOTS - 1 - last);
  }
}
