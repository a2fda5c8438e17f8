package org.bankwatch.risk.diagnostics;

import org.bankwatch.risk.normal.Normal;

/**
 * The t statistic of a unit-root test with a constant and no trend. A low one rejects the unit
 * root.
 *
 * @param observations the number of rows in the test's regression
 */
public record UnitRootResult(int lags, int observations, double statistic) {
  // MacKinnon's approximation holds between these, with one polynomial on each side of the joint.
  private static final double LOWEST = -18.83;
  private static final double JOINT = -1.61;
  private static final double HIGHEST = 2.74;

  /** MacKinnon's (1994) approximation for large samples; past its range, the value at its end. */
  public double pValue() {
    double t = Math.max(LOWEST, Math.min(HIGHEST, statistic));
    return Normal.cdf(
        t <= JOINT
            ? cubic(t, 2.1659, 1.4412, 0.038269, 0)
            : cubic(t, 1.7339, 0.93202, -0.12745, -0.010368));
  }

  /**
   * The critical value at 1%. This and the next two are MacKinnon's (2010), for this sample size.
   */
  public double critical1() {
    return cubic(1.0 / observations, -3.43035, -6.5393, -16.786, -79.433);
  }

  /** The critical value at 5%. */
  public double critical5() {
    return cubic(1.0 / observations, -2.86154, -2.8903, -4.234, -40.040);
  }

  /** The critical value at 10%. */
  public double critical10() {
    return cubic(1.0 / observations, -2.56677, -1.5384, -2.809, 0);
  }

  private static double cubic(double x, double c0, double c1, double c2, double c3) {
    return c0 + x * (c1 + x * (c2 + x * c3));
  }
}
