package org.bankwatch.risk.credit;

import java.util.Comparator;
import java.util.stream.IntStream;

/** Ranks by default probability, as in Byström's Table 4. */
public final class Ranks {
  /** Means of different numbers of equal probabilities may differ by rounding. */
  private static final double TIE = 1e-12;

  private Ranks() {}

  /** Each one's rank. 1 is the safest; equal ones share a rank, and the next rank follows on. */
  public static int[] of(double[] probabilities) {
    int[] ranks = new int[probabilities.length];
    int rank = 0;
    double before = -1;
    for (int i :
        IntStream.range(0, ranks.length)
            .boxed()
            .sorted(Comparator.comparingDouble(it -> probabilities[it]))
            .toList()) {
      rank += probabilities[i] > before * (1 + TIE) ? 1 : 0;
      before = probabilities[i];
      ranks[i] = rank;
    }
    return ranks;
  }
}
