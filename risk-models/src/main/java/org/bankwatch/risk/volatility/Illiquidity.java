package org.bankwatch.risk.volatility;

/** A price that hardly moves lets every measure of volatility decay, which would read as safety. */
public final class Illiquidity {
  /** How many returns {@link #after} looks back on. */
  public static final int RECENT_DAYS = 63;

  private static final int FLAT_DAYS = 10;

  private Illiquidity() {}

  /** Whether the price stands still on more than half of the days. */
  public static boolean throughout(double[] returns) {
    return isMostlyFlat(returns, 0, returns.length);
  }

  /** Whether, after {@code count} returns, the last ten are zero, or most of the recent ones. */
  public static boolean after(double[] returns, int count) {
    return count >= FLAT_DAYS
        && (zeros(returns, count - FLAT_DAYS, count) == FLAT_DAYS
            || isMostlyFlat(returns, Math.max(0, count - RECENT_DAYS), count));
  }

  private static boolean isMostlyFlat(double[] returns, int from, int to) {
    return 2 * zeros(returns, from, to) > to - from;
  }

  private static int zeros(double[] returns, int from, int to) {
    int zeros = 0;
    for (int i = from; i < to; i++) {
      zeros += returns[i] == 0 ? 1 : 0;
    }
    return zeros;
  }
}
