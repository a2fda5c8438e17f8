package org.bankwatch.risk.diagnostics;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.bankwatch.risk.fitting.FitException;

/**
 * The test Q = n (n + 2) Σ r(k)² / (n − k) of no autocorrelation r(k) up to some lag.
 *
 * @param pValue from the χ² distribution with {@code lags} degrees of freedom
 */
public record LjungBox(int lags, double statistic, double pValue) {
  public static LjungBox of(double[] series, int lags) throws FitException {
    if (lags < 1) {
      throw new IllegalArgumentException("needs at least one lag, not " + lags);
    }
    double[] z = Standardised.of(series, lags + 2);
    double n = z.length;
    double sum = 0;
    for (int lag = 1; lag <= lags; lag++) {
      double correlation = Standardised.laggedProducts(z, lag) / n;
      sum += correlation * correlation / (n - lag);
    }
    double statistic = n * (n + 2) * sum;
    return new LjungBox(lags, statistic, RegularizedGamma.Q.value(lags / 2.0, statistic / 2));
  }

  /** The test on the squares, which finds clustered volatility. */
  public static LjungBox ofSquares(double[] series, int lags) throws FitException {
    return of(Arrays.stream(series).map(value -> value * value).toArray(), lags);
  }
}
