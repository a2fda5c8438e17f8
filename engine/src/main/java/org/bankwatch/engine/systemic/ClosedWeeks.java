package org.bankwatch.engine.systemic;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.bankwatch.engine.calendar.Weeks;
import org.bankwatch.risk.covar.StateVariables;
import org.bankwatch.risk.covar.SystemGrowth;

/**
 * A system's finished weeks. Each array has a place for every ISO week from the first; NaN is
 * unknown.
 *
 * @param weekEnd the last trading day of the latest
 * @param portfolio the value-weighted share return of all the banks
 * @param largest the banks of the matrix in the latest week, by symbol
 */
record ClosedWeeks(
    int firstWeek,
    LocalDate weekEnd,
    double[] volatility,
    double[] indexReturns,
    double[] portfolio,
    SystemGrowth growth,
    List<String> largest) {

  static ClosedWeeks none(LocalDate firstWeekEnd) {
    double[] none = {};
    return new ClosedWeeks(
        Weeks.of(firstWeekEnd),
        firstWeekEnd,
        none,
        none,
        none,
        new SystemGrowth(none, none, none),
        List.of());
  }

  int lastWeek() {
    return Weeks.of(weekEnd);
  }

  /** With one more day's return in the index's of that week. */
  ClosedWeeks withIndexReturn(int week, double dayReturn) {
    double[] amended = indexReturns.clone();
    double sofar = amended[week - firstWeek];
    amended[week - firstWeek] = Double.isNaN(sofar) ? dayReturn : sofar + dayReturn * (1 + sofar);
    return new ClosedWeeks(firstWeek, weekEnd, volatility, amended, portfolio, growth, largest);
  }

  StateVariables state() {
    return new StateVariables(volatility, indexReturns);
  }

  /** A longer series that ends with {@code last}. */
  static double[] extended(double[] series, int length, double last) {
    double[] longer = Arrays.copyOf(series, length);
    Arrays.fill(longer, series.length, length, Double.NaN);
    longer[length - 1] = last;
    return longer;
  }
}
