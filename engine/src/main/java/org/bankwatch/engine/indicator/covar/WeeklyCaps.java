package org.bankwatch.engine.indicator.covar;

import java.time.LocalDate;
import java.util.Arrays;
import org.bankwatch.engine.calendar.Weeks;
import org.bankwatch.engine.state.Rows;
import org.bankwatch.engine.state.Series;
import org.bankwatch.engine.state.Store;
import org.bankwatch.risk.covar.AssetGrowth;
import org.bankwatch.risk.covar.BookValues;

/**
 * Banks' market caps at their last close of each week. Growth is worked out from them afresh, as
 * each new report changes the weeks since the one before.
 */
final class WeeklyCaps {
  private static final int DAY = 0;
  private static final int CAP = 1;
  private static final int DAYS_IN_WEEK = 7;

  private final Series series;

  WeeklyCaps(String name) {
    series = new Series(name, 2);
  }

  void append(Store store, String id, int week, LocalDate day, double cap) {
    series.append(store, id, Weeks.monday(week), (double) day.toEpochDay(), cap);
  }

  boolean has(Store store, String id, int week) {
    return series.on(store, id, Weeks.monday(week)).isPresent();
  }

  /** The growth in each week from {@code first}, which has none, to {@code last}. */
  AssetGrowth growth(Store store, String id, int first, int last, BookValues reports) {
    int weeks = last - first + 1;
    Rows rows = series.through(store, id, Weeks.monday(last), weeks);
    double[] days = new double[weeks];
    double[] caps = new double[weeks];
    Arrays.fill(days, Double.NaN);
    Arrays.fill(caps, Double.NaN);
    double[] mondays = rows.epochDays();
    double[] lastDays = rows.column(DAY, weeks);
    double[] lastCaps = rows.column(CAP, weeks);
    long firstMonday = Weeks.monday(first).toEpochDay();
    for (int row = 0; row < mondays.length; row++) {
      int place = (int) ((long) mondays[row] - firstMonday) / DAYS_IN_WEEK;
      if (place >= 0) {
        days[place] = lastDays[row];
        caps[place] = lastCaps[row];
      }
    }
    return AssetGrowth.of(days, caps, reports, AssetGrowth.Limits.USUAL);
  }
}
