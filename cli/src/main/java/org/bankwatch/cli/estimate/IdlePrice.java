package org.bankwatch.cli.estimate;

import java.util.Arrays;
import java.util.Optional;
import org.bankwatch.analysis.sample.PriceHistory;
import org.bankwatch.risk.volatility.Illiquidity;

/** Withholds a distance to default on the days on which the monitor would call a price illiquid. */
final class IdlePrice {
  private IdlePrice() {}

  /** Why there is no distance to default after the last return, if there is none. */
  static Optional<String> atTheEnd(double[] returns) {
    return Illiquidity.after(returns, returns.length)
        ? Optional.of("no DD: the price is illiquid, being unchanged on too many of the last days")
        : Optional.empty();
  }

  /** The position of each month's last close, where the price was moving. */
  static int[] activeMonthEnds(PriceHistory history) {
    double[] returns = history.returns();
    return Arrays.stream(history.monthEnds())
        .filter(close -> !Illiquidity.after(returns, close))
        .toArray();
  }
}
