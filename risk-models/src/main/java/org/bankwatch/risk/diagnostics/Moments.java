package org.bankwatch.risk.diagnostics;

import org.apache.commons.math3.stat.StatUtils;
import org.bankwatch.risk.fitting.FitException;

/**
 * The first four moments of a sample.
 *
 * @param deviation with divisor n − 1
 * @param skewness m3 / m2^1.5, from central moments with divisor n
 * @param excessKurtosis m4 / m2² − 3, likewise
 */
public record Moments(double mean, double deviation, double skewness, double excessKurtosis) {
  private static final int MIN_VALUES = 4;

  public static Moments of(double[] sample) throws FitException {
    double cubes = 0;
    double fourths = 0;
    for (double z : Standardised.of(sample, MIN_VALUES)) {
      cubes += z * z * z;
      fourths += z * z * z * z;
    }
    return new Moments(
        StatUtils.mean(sample),
        Math.sqrt(StatUtils.variance(sample)),
        cubes / sample.length,
        fourths / sample.length - 3);
  }
}
