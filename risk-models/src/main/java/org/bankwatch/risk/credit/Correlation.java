package org.bankwatch.risk.credit;

import java.util.OptionalDouble;
import org.bankwatch.risk.arguments.Arguments;

/** Pearson's correlation, as between a distance to default and a CDS spread. */
public final class Correlation {
  private static final int FEWEST_PAIRS = 3;

  private Correlation() {}

  /** Empty with fewer than three pairs, or if either series is constant. */
  public static OptionalDouble pearson(double[] first, double[] second) {
    if (first.length != second.length) {
      throw new IllegalArgumentException(
          "the series differ in length: " + first.length + " and " + second.length);
    }
    if (first.length < FEWEST_PAIRS) {
      return OptionalDouble.empty();
    }
    // Measured from its first value, a constant series is exactly zero and not rounding noise.
    double meanX = meanRise(first);
    double meanY = meanRise(second);
    double xx = 0;
    double yy = 0;
    double xy = 0;
    for (int i = 0; i < first.length; i++) {
      double x = first[i] - first[0] - meanX;
      double y = second[i] - second[0] - meanY;
      xx += x * x;
      yy += y * y;
      xy += x * y;
    }
    double scale = Math.sqrt(xx) * Math.sqrt(yy);
    return scale > 0 && Double.isFinite(scale)
        ? OptionalDouble.of(Math.max(-1, Math.min(1, xy / scale)))
        : OptionalDouble.empty();
  }

  private static double meanRise(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += Arguments.finite("a value to correlate", value) - values[0];
    }
    return sum / values.length;
  }
}
