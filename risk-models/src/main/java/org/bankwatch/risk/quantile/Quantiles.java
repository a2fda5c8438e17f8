package org.bankwatch.risk.quantile;

/** Empirical quantiles: the order statistic ⌈q n⌉, with no interpolation. */
public final class Quantiles {
  /** Keeps a product such as 0.07 × 100 from being rounded up past a whole number. */
  private static final double ROUNDING = 1e-9;

  private Quantiles() {}

  /** The position of the quantile among {@code count} sorted values, from 1. */
  public static int rank(double level, int count) {
    if (!(level > 0 && level < 1) || count < 1) {
      throw new IllegalArgumentException("no " + level + " quantile of " + count + " values");
    }
    return Math.max(1, (int) Math.ceil(level * count - ROUNDING));
  }

  /** The quantile of values that are not NaN. */
  public static double of(double[] values, double level) {
    return select(values.clone(), rank(level, values.length) - 1);
  }

  /** Hoare's selection; it reorders the values. */
  private static double select(double[] values, int wanted) {
    int low = 0;
    int high = values.length - 1;
    while (low < high) {
      double pivot = values[wanted];
      int left = low;
      int right = high;
      while (left <= right) {
        while (values[left] < pivot) {
          left++;
        }
        while (values[right] > pivot) {
          right--;
        }
        if (left <= right) {
          double moved = values[left];
          values[left++] = values[right];
          values[right--] = moved;
        }
      }
      low = right < wanted ? left : low;
      high = wanted < left ? right : high;
    }
    return values[wanted];
  }
}
