package org.bankwatch.risk.fitting;

/** A sum of logarithms kept as a product, since a logarithm a day would be most of a fit's cost. */
public final class LogSum {
  private static final double SMALL = 1e-100;
  private static final double LARGE = 1e100;

  private double product = 1;
  private double sum;

  /** Adds the logarithm of a positive number. */
  public void add(double value) {
    product *= value;
    if (product < SMALL || product > LARGE) {
      sum += StrictMath.log(product);
      product = 1;
    }
  }

  public double total() {
    return sum + StrictMath.log(product);
  }
}
