package org.bankwatch.cli.estimate;

import java.util.Arrays;

/** A price that hardly moves would pass for a bank that no crisis touches. */
final class Illiquidity {
  private static final double MOST_UNCHANGED = 0.75;

  private Illiquidity() {}

  static boolean of(History bank) {
    double[] returns = bank.returns();
    return Arrays.stream(returns).filter(change -> change == 0).count()
        > MOST_UNCHANGED * returns.length;
  }
}
