package org.bankwatch.risk.hazard;

/** Scores in ascending order, for the rank sums behind the area under an ROC curve. */
public final class SortedScores {
  private SortedScores() {}

  /** The share of the scores that are lower, with ties counted as half. */
  static double rank(double[] sorted, double score) {
    return (double) halvesBelow(sorted, score) / (2.0 * sorted.length);
  }

  /** Two for each lower score, and one for each tie. */
  public static long halvesBelow(double[] sorted, double score) {
    int below = countBelow(sorted, score);
    boolean tied = below < sorted.length && sorted[below] == score;
    return (long) below + (tied ? countBelow(sorted, Math.nextUp(score)) : below);
  }

  static int countBelow(double[] sorted, double score) {
    int from = 0;
    int to = sorted.length;
    while (from < to) {
      int middle = (from + to) >>> 1;
      if (sorted[middle] < score) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from;
  }
}
