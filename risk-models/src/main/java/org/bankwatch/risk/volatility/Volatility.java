package org.bankwatch.risk.volatility;

import org.bankwatch.risk.arguments.Arguments;

/** Rolling volatility: the sample standard deviation (divisor n − 1) of log returns. */
public final class Volatility {
  public static final double TRADING_DAYS_PER_YEAR = 252;

  private Volatility() {}

  /** The yearly volatility of the last {@code lastCount} returns; 0 for a constant price. */
  public static double annualised(double[] logReturns, int lastCount, double periodsPerYear) {
    Arguments.atLeast("the window", 2, lastCount);
    int from = Arguments.atLeast("the number of returns", lastCount, logReturns.length) - lastCount;
    double sum = 0;
    for (int i = from; i < logReturns.length; i++) {
      sum += logReturns[i];
    }
    double mean = Arguments.finite("the sum of the returns", sum) / lastCount;
    double squares = 0;
    for (int i = from; i < logReturns.length; i++) {
      double deviation = logReturns[i] - mean;
      squares += deviation * deviation;
    }
    double variance = Arguments.finite("the variance of the returns", squares / (lastCount - 1));
    return Math.sqrt(variance) * Math.sqrt(Arguments.positive("periods per year", periodsPerYear));
  }
}
