package org.bankwatch.risk.volatility;

import org.bankwatch.risk.arguments.Arguments;

/** Hall and Miles' measure: a bank fails when its equity loses all its value within a year. */
public final class HallMiles {
  private static final double ROOT_YEAR = Math.sqrt(Volatility.TRADING_DAYS_PER_YEAR);

  private HallMiles() {}

  /** √(252 h). */
  public static double annualVolatility(double dailyVariance) {
    return ROOT_YEAR * Math.sqrt(Arguments.notNegative("daily variance", dailyVariance));
  }

  /** 1 / √(252 h). The variance must be positive, as that of a fitted GARCH model is. */
  public static double distanceToDefault(double dailyVariance) {
    return 1 / annualVolatility(Arguments.positive("daily variance", dailyVariance));
  }
}
