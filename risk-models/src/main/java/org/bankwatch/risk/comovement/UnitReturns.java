package org.bankwatch.risk.comovement;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.bankwatch.risk.arguments.Arguments;

/** Series of returns with mean 0 and length 1, so that their inner products are correlations. */
public final class UnitReturns {
  /** A steady growth rate differs from day to day by its rounding errors, which are no variance. */
  private static final double LEAST_SPREAD = 1e-12;

  private UnitReturns() {}

  /** Whether a series has a variance, without which it has no correlation with any other. */
  public static boolean vary(double[] returns) {
    for (double value : returns) {
      if (Math.abs(value - returns[0]) > LEAST_SPREAD) {
        return true;
      }
    }
    return false;
  }

  static double[][] of(double[][] returns) {
    Arguments.atLeast("the number of banks", 1, returns.length);
    double[][] units = new double[returns.length][];
    for (int bank = 0; bank < units.length; bank++) {
      if (returns[bank].length != returns[0].length || !vary(returns[bank])) {
        throw new IllegalArgumentException(
            "the returns of bank " + bank + " must vary, and cover the same days as the others'");
      }
      double[] unit = centred(returns[bank], 0, returns[bank].length);
      double length = Arguments.positive("the variance of the returns", Math.sqrt(dot(unit, unit)));
      for (int day = 0; day < unit.length; day++) {
        unit[day] /= length;
      }
      units[bank] = unit;
    }
    return units;
  }

  /** A part of a series, less that part's mean. */
  static double[] centred(double[] series, int from, int to) {
    double[] part = Arrays.copyOfRange(series, from, to);
    double sum = 0;
    for (double value : part) {
      sum += value;
    }
    double mean = sum / part.length;
    for (int day = 0; day < part.length; day++) {
      part[day] -= mean;
    }
    return part;
  }

  /** The inner product of each series with each. */
  static Array2DRowRealMatrix products(double[][] series) {
    double[][] products = new double[series.length][series.length];
    for (int i = 0; i < series.length; i++) {
      for (int j = 0; j <= i; j++) {
        products[i][j] = dot(series[i], series[j]);
        products[j][i] = products[i][j];
      }
    }
    return new Array2DRowRealMatrix(products, false);
  }

  /** The inner product of each of {@code rows} with each of {@code columns}. */
  static Array2DRowRealMatrix products(double[][] rows, double[][] columns) {
    double[][] products = new double[rows.length][columns.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        products[i][j] = dot(rows[i], columns[j]);
      }
    }
    return new Array2DRowRealMatrix(products, false);
  }

  /** In four sums, as one would make each addition wait for the last. */
  static double dot(double[] x, double[] y) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i + 3 < x.length; i += 4) {
      first += x[i] * y[i];
      second += x[i + 1] * y[i + 1];
      third += x[i + 2] * y[i + 2];
      fourth += x[i + 3] * y[i + 3];
    }
    for (; i < x.length; i++) {
      first += x[i] * y[i];
    }
    return (first + second) + (third + fourth);
  }
}
