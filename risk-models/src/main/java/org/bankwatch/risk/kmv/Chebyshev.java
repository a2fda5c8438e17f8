package org.bankwatch.risk.kmv;

import java.util.Arrays;

/** Interpolation on [−1, 1] through the roots of a Chebyshev polynomial. */
final class Chebyshev {
  /** Polynomial k at node j. */
  private final double[][] basis;

  Chebyshev(int size) {
    basis = new double[size][size];
    for (int k = 0; k < size; k++) {
      for (int j = 0; j < size; j++) {
        basis[k][j] = Math.cos(Math.PI * k * (j + 0.5) / size);
      }
    }
  }

  int size() {
    return basis.length;
  }

  double node(int index) {
    return basis[1][index];
  }

  /** The series that takes the given values at the nodes. */
  double[] coefficients(double[] values) {
    double[] series = new double[basis.length];
    for (int k = 0; k < series.length; k++) {
      double[] polynomial = basis[k];
      double sum = 0;
      for (int j = 0; j < values.length; j++) {
        sum += values[j] * polynomial[j];
      }
      series[k] = (k == 0 ? 1 : 2) * sum / series.length;
    }
    return series;
  }

  /**
   * Clenshaw's recurrence for a series of even length. The points are in the inner loop, so that it
   * is vectorised.
   *
   * @param values takes the result
   * @param scratch as long as the points
   */
  static void evaluate(double[] series, double[] points, double[] values, double[] scratch) {
    Arrays.fill(values, 0);
    Arrays.fill(scratch, 0);
    for (int k = series.length - 1; k > 0; k -= 2) {
      recurTwice(series[k], series[k - 1], k == 1 ? 1 : 2, points, values, scratch);
    }
  }

  private static void recurTwice(
      double first, double second, double factor, double[] points, double[] newer, double[] older) {
    for (int i = 0; i < points.length; i++) {
      double point = points[i];
      double before = newer[i];
      double between = first + 2 * point * before - older[i];
      older[i] = between;
      newer[i] = second + factor * point * between - before;
    }
  }
}
