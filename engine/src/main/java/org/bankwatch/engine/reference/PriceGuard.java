package org.bankwatch.engine.reference;

/**
 * When a change in price is too large to take at face value. The limits leave room for the worst
 * real crashes, as a filter must never hide what the monitor exists to see.
 */
public final class PriceGuard {
  private static final double LARGEST_DAILY_RISE = 4;
  private static final double LARGEST_DAILY_FALL = 1.0 / 50;
  private static final double LARGEST_TRADE_RISE = 2;
  private static final double LARGEST_TRADE_FALL = 1.0 / 4;

  private PriceGuard() {}

  /** Whether new close over old looks like a change of unit or an undeclared reverse split. */
  public static boolean suspectsClose(double ratio) {
    return ratio >= LARGEST_DAILY_RISE || ratio <= LARGEST_DAILY_FALL;
  }

  /** Whether a trade this far from the one before must wait for the next to confirm it. */
  public static boolean holdsTrade(double ratio) {
    return ratio >= LARGEST_TRADE_RISE || ratio <= LARGEST_TRADE_FALL;
  }

  /** Whether the price after a doubted one sides with it, from its ratios to both candidates. */
  public static boolean confirms(double overDoubted, double overTrusted) {
    return Math.abs(Math.log(overDoubted)) < Math.abs(Math.log(overTrusted));
  }
}
