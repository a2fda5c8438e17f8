package org.bankwatch.risk.quantile;

/** The few operations on arrays that the solver spends its time in. */
final class Vectors {
  private Vectors() {}

  /** In place: {@code values −= factor × other}. */
  static void subtract(double[] values, double factor, double[] other) {
    for (int i = 0; i < values.length; i++) {
      values[i] -= factor * other[i];
    }
  }

  static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }

  /** {@code response − columns × coefficients}. */
  static double[] residuals(double[] response, double[][] columns, double[] coefficients) {
    double[] residuals = response.clone();
    for (int j = 0; j < columns.length; j++) {
      subtract(residuals, coefficients[j], columns[j]);
    }
    return residuals;
  }
}
