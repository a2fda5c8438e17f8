package org.bankwatch.risk.fitting;

/** A sum of logarithms kept as a product, since a logarithm a day would be most of a fit's cost. */
public final class LogSum {
  private static final double SMALL = 1e-100;
  private static final double LARGE = 1e100;

  private LogSum() {}

  /** The sum of the logarithms of positive numbers. */
  public static double of(double[] values) {
    double sum = 0;
    for (int i = 0; i < values.length; ) {
      double product = 1;
      // A call in this loop, however rare, would push the product out of its register.
      while (i < values.length && !(product < SMALL || product > LARGE)) {
        product *= values[i++];
      }
      sum += StrictMath.log(product);
    }
    return sum;
  }
}
