package org.bankwatch.risk.kmv;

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

  /** Clenshaw's recurrence, with the points in the inner loop so that it is vectorised. */
  static double[] evaluate(double[] series, double[] points) {
    double[] newer = new double[points.length];
    double[] older = new double[points.length];
    for (int k = series.length - 1; k >= 0; k--) {
      recur(series[k], k == 0 ? 1 : 2, points, newer, older);
      double[] written = older;
      older = newer;
      newer = written;
    }
    return newer;
  }

  private static void recur(
      double coefficient, double factor, double[] points, double[] newer, double[] older) {
    for (int i = 0; i < points.length; i++) {
      older[i] = coefficient + factor * points[i] * newer[i] - older[i];
    }
  }
}
