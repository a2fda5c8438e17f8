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

  /** The quantile of finite values. */
  public static double of(double[] values, double level) {
    return atRank(values, rank(level, values.length));
  }

  /** Of finite values, the one at a position in ascending order, from 1. */
  public static double atRank(double[] values, int rank) {
    return select(values.clone(), rank - 1);
  }

  /** Quickselect; it reorders the values. */
  private static double select(double[] values, int wanted) {
    int low = 0;
    int high = values.length;
    while (true) {
      double first = values[low];
      double last = values[high - 1];
      double middle = values[(low + high) >>> 1];
      double pivot = Math.max(Math.min(first, last), Math.min(Math.max(first, last), middle));
      int split = partition(values, low, high, pivot);
      if (split == low) {
        // The pivot is the least value, so the part below the next number holds it and its ties.
        split = partition(values, low, high, Math.nextUp(pivot));
        if (wanted < split || split == low) {
          return pivot;
        }
      }
      if (wanted < split) {
        high = split;
      } else {
        low = split;
      }
    }
  }

  /**
   * Moves the values below the pivot to the front, and returns where they end. It counts them by
   * the sign bit, as a branch here would be mispredicted every other time.
   */
  private static int partition(double[] values, int low, int high, double pivot) {
    int split = low;
    for (int i = low; i < high; i++) {
      double value = values[i];
      values[i] = values[split];
      values[split] = value;
      // Adding zero turns a negative zero into a positive one.
      split += (int) (Double.doubleToRawLongBits(value - pivot + 0.0) >>> 63);
    }
    return split;
  }
}
