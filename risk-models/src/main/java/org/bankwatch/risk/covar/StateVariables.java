package org.bankwatch.risk.covar;

import java.util.Arrays;

/**
 * The state of the market, by period.
 *
 * @param volatility the level of a volatility index
 * @param equity the return of an equity index
 * @param crisisFrom the first period of a crisis; past the last if there is none
 */
public record StateVariables(double[] volatility, double[] equity, int crisisFrom) {
  public StateVariables(double[] volatility, double[] equity) {
    this(volatility, equity, volatility.length);
  }

  /** For the models that need none. */
  public static StateVariables unknown(int periods) {
    double[] missing = new double[periods];
    Arrays.fill(missing, Double.NaN);
    return new StateVariables(missing, missing);
  }
}
