package org.bankwatch.risk.quantile;

import java.util.Arrays;
import java.util.List;
import org.bankwatch.risk.arguments.Arguments;

/** A column of a regression, summarised once so that many regressions can share it. */
public final class Regressor {
  private final double[] values;
  private final double sum;
  private final double meanSize;

  private Regressor(double[] values, double sum, double meanSize) {
    this.values = values;
    this.sum = sum;
    this.meanSize = meanSize;
  }

  /** The values must be finite, and must not change afterwards. */
  public static Regressor of(double[] values) {
    double sum = 0;
    double size = 0;
    for (double value : values) {
      sum += value;
      size += Math.abs(value);
    }
    Arguments.finite("each value of a regressor", size);
    return new Regressor(values, sum, size / Math.max(1, values.length));
  }

  /** The intercept's column of ones. */
  public static Regressor constant(int count) {
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    return new Regressor(ones, count, 1);
  }

  double[] values() {
    return values;
  }

  double sum() {
    return sum;
  }

  double meanSize() {
    return meanSize;
  }

  static double[][] columns(List<Regressor> regressors) {
    double[][] columns = new double[regressors.size()][];
    for (int j = 0; j < columns.length; j++) {
      columns[j] = regressors.get(j).values;
    }
    return columns;
  }
}
