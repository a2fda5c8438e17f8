package org.bankwatch.risk.quantile;

import java.util.Arrays;

/** The points along an edge at which residuals change sign, each of which steepens the loss. */
final class Crossings {
  private final double[] places;
  private final int[] rows;
  private final double[] speeds;
  private int count;

  Crossings(int capacity) {
    places = new double[capacity];
    rows = new int[capacity];
    speeds = new double[capacity];
  }

  /** Returns zeros, to be filled with how fast the plane rises at each observation. */
  double[] restart() {
    count = 0;
    Arrays.fill(speeds, 0);
    return speeds;
  }

  void add(int row, double place) {
    places[count] = place;
    rows[count++] = row;
  }

  boolean isEmpty() {
    return count == 0;
  }

  /**
   * The observation at whose crossing the loss stops falling: a weighted quantile, by selection.
   *
   * @param descent how fast the loss falls at the start; each crossing takes the size of its speed
   *     off it
   */
  int turningPoint(double descent) {
    int low = 0;
    int high = count;
    double left = descent;
    while (true) {
      double pivot = lowOfThree(low, high);
      int below = low;
      int above = high;
      double weightBelow = 0;
      double weightEqual = 0;
      for (int i = low; i < above; ) {
        if (places[i] > pivot) {
          swap(i, --above);
        } else if (places[i] < pivot) {
          weightBelow += Math.abs(speeds[rows[i]]);
          swap(i++, below++);
        } else {
          weightEqual += Math.abs(speeds[rows[i++]]);
        }
      }
      if (below > low && weightBelow >= left) {
        high = below;
      } else if (above == high || weightBelow + weightEqual >= left) {
        return rows[below];
      } else {
        left -= weightBelow + weightEqual;
        low = above;
      }
    }
  }

  /** The turning point is mostly among the first crossings, so a low pivot discards the most. */
  private double lowOfThree(int low, int high) {
    double first = places[low + (high - low) / 4];
    double second = places[(low + high) >>> 1];
    double third = places[high - 1 - (high - low) / 4];
    return Math.min(first, Math.min(second, third));
  }

  private void swap(int one, int other) {
    double place = places[one];
    places[one] = places[other];
    places[other] = place;
    int row = rows[one];
    rows[one] = rows[other];
    rows[other] = row;
  }
}
