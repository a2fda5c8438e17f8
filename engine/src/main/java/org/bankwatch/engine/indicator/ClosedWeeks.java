package org.bankwatch.engine.indicator;

import java.time.LocalDate;
import java.util.Arrays;
import org.bankwatch.engine.calendar.Weeks;
import org.bankwatch.engine.state.Slot;

/**
 * A system's finished weeks. Each array has a place for every ISO week from the first; NaN is
 * unknown.
 *
 * @param weekEnd the last trading day of the latest
 * @param portfolio the value-weighted share return of all the banks
 */
public record ClosedWeeks(
    int firstWeek,
    LocalDate weekEnd,
    double[] volatility,
    double[] indexReturns,
    double[] portfolio) {
  public static final Slot<ClosedWeeks> SLOT = Slot.of("weeks", ClosedWeeks.class);

  static ClosedWeeks none(LocalDate firstWeekEnd) {
    double[] none = {};
    return new ClosedWeeks(Weeks.of(firstWeekEnd), firstWeekEnd, none, none, none);
  }

  public int lastWeek() {
    return Weeks.of(weekEnd);
  }

  ClosedWeeks plus(LocalDate end, double newVolatility, double indexReturn, double banksReturn) {
    int length = Weeks.of(end) - firstWeek + 1;
    return new ClosedWeeks(
        firstWeek,
        end,
        extended(volatility, length, newVolatility),
        extended(indexReturns, length, indexReturn),
        extended(portfolio, length, banksReturn));
  }

  /** With one more day's return in the index's of that week. */
  ClosedWeeks withIndexReturn(int week, double dayReturn) {
    double[] amended = indexReturns.clone();
    amended[week - firstWeek] = compound(amended[week - firstWeek], dayReturn);
    return new ClosedWeeks(firstWeek, weekEnd, volatility, amended, portfolio);
  }

  static double compound(double sofar, double dayReturn) {
    return Double.isNaN(sofar) ? dayReturn : sofar + dayReturn * (1 + sofar);
  }

  private static double[] extended(double[] series, int length, double last) {
    double[] longer = Arrays.copyOf(series, length);
    Arrays.fill(longer, series.length, length, Double.NaN);
    longer[length - 1] = last;
    return longer;
  }
}
