package org.bankwatch.risk.quantile;

import java.util.Arrays;

/** The usual median. The quantiles of {@link Quantiles} are sample values and never a mean. */
public final class Median {
  private Median() {}

  /** Of one value or more; of an even number, the mean of the middle two. */
  public static double of(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
