package org.bankwatch.risk.covar;

import java.util.Arrays;

/**
 * The growth of market-valued assets, MA = market cap × book assets / book equity (the thesis's eq.
 * 21). A period has a rate only if it and the one before it both have a value.
 *
 * @param rates MA(t) / MA(t − 1) − 1
 * @param weights MA(t − 1) where there is a rate, else 0
 * @param leftOut the periods that lack a rate for want of book equity
 */
public record AssetGrowth(double[] rates, double[] weights, int leftOut) {
  /**
   * Equity under 1% of assets counts as none. As it nears zero, market-valued assets grow without
   * bound, and one such week would decide the slopes of every bank in the system.
   */
  public static final double MAX_LEVERAGE = 100;

  /**
   * The growth over consecutive periods.
   *
   * @param days the epoch day of each market cap
   * @param maxLeverage if infinite, only equity of zero or less is left out
   */
  public static AssetGrowth of(
      double[] days, double[] marketCaps, BookValues books, double maxLeverage) {
    double[] leverage = books.leverage(days);
    double limit = Math.min(maxLeverage, Double.MAX_VALUE);
    double[] rates = new double[days.length];
    double[] weights = new double[days.length];
    Arrays.fill(rates, Double.NaN);
    int leftOut = 0;
    for (int t = 1; t < days.length; t++) {
      double before = marketCaps[t - 1] * leverage[t - 1];
      double now = marketCaps[t] * leverage[t];
      if (!(before > 0 && now > 0)) {
        continue;
      }
      if (leverage[t - 1] > limit || leverage[t] > limit) {
        leftOut++;
      } else if (Double.isFinite(before) && Double.isFinite(now / before)) {
        rates[t] = now / before - 1;
        weights[t] = before;
      }
    }
    return new AssetGrowth(rates, weights, leftOut);
  }
}
