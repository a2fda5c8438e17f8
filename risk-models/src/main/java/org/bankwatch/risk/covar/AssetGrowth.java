package org.bankwatch.risk.covar;

import java.util.Arrays;

/**
 * The growth of market-valued assets, MA = market cap × book assets / book equity (the thesis's eq.
 * 21). A period has a rate only if it and the one before it both have a value.
 *
 * @param rates MA(t) / MA(t − 1) − 1
 * @param weights MA(t − 1) where there is a rate, else 0
 * @param leftOut the periods that lack a rate because of the {@link Limits}
 */
public record AssetGrowth(double[] rates, double[] weights, int leftOut) {
  /**
   * What is not taken as growth. One such week would decide the slope of every regression that has
   * it on the right-hand side.
   *
   * @param leverage assets over book equity. As equity nears zero, MA grows without bound.
   * @param rate a larger one is a recapitalisation or a merger. Falls have no limit.
   */
  public record Limits(double leverage, double rate) {
    /** Equity of at least 1% of assets, and assets that no more than triple. */
    public static final Limits USUAL = new Limits(100, 2);

    /** Only equity of zero or less is left out. */
    public static final Limits NONE = new Limits(Double.MAX_VALUE, Double.MAX_VALUE);
  }

  /**
   * The growth over consecutive periods.
   *
   * @param days the epoch day of each market cap
   */
  public static AssetGrowth of(
      double[] days, double[] marketCaps, BookValues books, Limits limits) {
    double[] leverage = books.leverage(days);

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
      double rate = now / before - 1;
      if (leverage[t - 1] > limits.leverage()
          || leverage[t] > limits.leverage()
          || rate > limits.rate()) {
        leftOut++;
      } else if (Double.isFinite(before)) {
        rates[t] = rate;
        weights[t] = before;
      }
    }
    return new AssetGrowth(rates, weights, leftOut);
  }
}
