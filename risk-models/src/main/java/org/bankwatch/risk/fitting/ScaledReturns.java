package org.bankwatch.risk.fitting;

/**
 * Returns brought to mean 0 and variance 1. Fits run on these, so that their bounds, starts and
 * tolerances do not depend on the unit of the data.
 *
 * @param deviation the original standard deviation, with divisor n
 */
public record ScaledReturns(double[] values, double mean, double deviation) {
  /** Fewer returns than this cannot tell α from β. */
  public static final int MIN_RETURNS = 100;

  /** Past this share of zero returns the likelihood describes the silence, not the risk. */
  private static final double MAX_ZERO_SHARE = 0.75;

  /** A spread this far below the mean is rounding error. */
  private static final double MIN_RELATIVE_DEVIATION = 1e-10;

  private static final double MIN_DEVIATION = 1e-100;
  private static final double MAX_DEVIATION = 1e100;

  /**
   * Checks and scales a series.
   *
   * @param subject what a failure's reason calls the series, such as "the index's returns"
   */
  public static ScaledReturns of(double[] returns, String subject) throws FitException {
    int n = returns.length;
    if (n < MIN_RETURNS) {
      throw new FitException("too few returns: " + n + ", and a fit needs " + MIN_RETURNS);
    }
    double mean = mean(returns);
    double deviation = Math.sqrt(variance(returns));
    if (!(deviation < MAX_DEVIATION)) {
      throw new FitException(subject + " hold a value that is not a usable number");
    }
    if (deviation < Math.max(MIN_DEVIATION, MIN_RELATIVE_DEVIATION * Math.abs(mean))) {
      throw new FitException(subject + " are constant");
    }
    double[] values = new double[n];
    int zeros = 0;
    for (int t = 0; t < n; t++) {
      values[t] = (returns[t] - mean) / deviation;
      zeros += returns[t] == 0 ? 1 : 0;
    }
    if (zeros > MAX_ZERO_SHARE * n) {
      throw new FitException(subject + " are zero on " + zeros + " of " + n + " days: illiquid");
    }
    return new ScaledReturns(values, mean, deviation);
  }

  /** The variance about the mean, with divisor n. */
  public static double variance(double[] values) {
    double mean = mean(values);
    double sum = 0;
    for (double value : values) {
      sum += (value - mean) * (value - mean);
    }
    return sum / values.length;
  }

  /** The original variance, with divisor n. */
  public double variance() {
    return deviation * deviation;
  }

  private static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum / values.length;
  }
}
