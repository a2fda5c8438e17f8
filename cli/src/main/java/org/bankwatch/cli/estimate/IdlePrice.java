package org.bankwatch.cli.estimate;

import java.util.Arrays;
import java.util.Optional;

/** A price that stands still lets a fitted variance decay, which would read as safety. */
final class IdlePrice {
  private static final int MONTH = 21;
  private static final double MOST_UNCHANGED = 0.75;

  private IdlePrice() {}

  /** Why there is no distance to default after the last return, if there is none. */
  static Optional<String> atTheEnd(double[] returns) {
    return at(returns, returns.length);
  }

  /** The position of each month's last close, where the price was moving. */
  static int[] activeMonthEnds(History history) {
    double[] returns = history.returns();
    return Arrays.stream(history.monthEnds())
        .filter(close -> at(returns, close).isEmpty())
        .toArray();
  }

  private static Optional<String> at(double[] returns, int close) {
    long unchanged =
        Arrays.stream(returns, Math.max(0, close - MONTH), close)
            .filter(change -> change == 0)
            .count();
    return unchanged > MOST_UNCHANGED * MONTH
        ? Optional.of(
            "no DD: the price is unchanged on " + unchanged + " of the last " + MONTH + " days")
        : Optional.empty();
  }
}
