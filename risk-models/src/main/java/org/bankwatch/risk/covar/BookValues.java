package org.bankwatch.risk.covar;

import java.util.Arrays;
import org.bankwatch.risk.arguments.Arguments;

/**
 * A bank's reports, oldest first. Between period ends assets and equity are each interpolated by
 * calendar day; before the first and after the last they are flat.
 *
 * @param days the period ends, as epoch days
 */
public record BookValues(double[] days, double[] assets, double[] equity) {
  public static final BookValues NONE = new BookValues(new double[0], new double[0], new double[0]);

  public BookValues {
    if (assets.length != days.length || equity.length != days.length) {
      throw new IllegalArgumentException("each report needs a day, assets and equity");
    }
    for (int i = 1; i < days.length; i++) {
      Arguments.positive("the days between reports", days[i] - days[i - 1]);
    }
  }

  public boolean sameAs(BookValues other) {
    return Arrays.equals(days, other.days)
        && Arrays.equals(assets, other.assets)
        && Arrays.equals(equity, other.equity);
  }

  /** Assets over equity on rising days: infinite where equity is not positive, NaN if unknown. */
  double[] leverage(double[] onDays) {
    double[] leverage = new double[onDays.length];
    int report = 0;
    for (int i = 0; i < onDays.length; i++) {
      while (report + 1 < days.length && days[report + 1] <= onDays[i]) {
        report++;
      }
      leverage[i] = days.length == 0 ? Double.NaN : leverage(report, onDays[i]);
    }
    return leverage;
  }

  private double leverage(int report, double day) {
    double bookAssets = assets[report];
    double bookEquity = equity[report];
    if (report + 1 < days.length && day > days[report]) {
      double share = (day - days[report]) / (days[report + 1] - days[report]);
      bookAssets += share * (assets[report + 1] - bookAssets);
      bookEquity += share * (equity[report + 1] - bookEquity);
    }
    return bookEquity > 0 ? bookAssets / bookEquity : Double.POSITIVE_INFINITY;
  }
}
