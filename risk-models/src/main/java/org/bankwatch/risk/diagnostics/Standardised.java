package org.bankwatch.risk.diagnostics;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.bankwatch.risk.fitting.FitException;

/** Brings a series to mean 0 and variance 1, which changes none of the statistics here. */
final class Standardised {
  /** A spread this far below the mean is rounding error. */
  private static final double MIN_RELATIVE_DEVIATION = 1e-12;

  private Standardised() {}

  /** The variance has divisor n. */
  static double[] of(double[] series, int minLength) throws FitException {
    if (series.length < minLength) {
      throw new FitException("too few values: " + series.length + ", and it takes " + minLength);
    }
    double mean = StatUtils.mean(series);
    double deviation = Math.sqrt(StatUtils.populationVariance(series, mean));
    if (!Double.isFinite(deviation)) {
      throw new FitException("the series holds a value that is not a usable number");
    }
    if (deviation <= MIN_RELATIVE_DEVIATION * Math.abs(mean)) {
      throw new FitException("the series is constant");
    }
    return Arrays.stream(series).map(value -> (value - mean) / deviation).toArray();
  }

  /** Σ x(t) x(t − lag). */
  static double laggedProducts(double[] series, int lag) {
    double sum = 0;
    for (int t = lag; t < series.length; t++) {
      sum += series[t] * series[t - lag];
    }
    return sum;
  }
}
