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
    double[] residuals = new double[response.length];
    findResiduals(response, columns, coefficients, residuals);
    return residuals;
  }

  static void findResiduals(
      double[] response, double[][] columns, double[] coefficients, double[] residuals) {
    System.arraycopy(response, 0, residuals, 0, response.length);
    int j = 0;
    for (; j + 1 < columns.length; j += 2) {
      subtract(residuals, coefficients[j], columns[j], coefficients[j + 1], columns[j + 1]);
    }
    if (j < columns.length) {
      subtract(residuals, coefficients[j], columns[j]);
    }
  }

  private static void subtract(
      double[] values, double factor, double[] one, double otherFactor, double[] other) {
    for (int i = 0; i < values.length; i++) {
      values[i] = values[i] - factor * one[i] - otherFactor * other[i];
    }
  }
}
