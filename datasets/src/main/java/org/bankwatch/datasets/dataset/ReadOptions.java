package org.bankwatch.datasets.dataset;

import java.math.BigDecimal;
import java.time.Clock;
import org.bankwatch.datasets.layout.Hints;
import org.bankwatch.messages.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * What a user can say about files that do not say it themselves.
 *
 * @param moneyScale what balance-sheet amounts are multiplied by
 * @param clock tells which days are over
 */
public record ReadOptions(
    Hints hints, Market market, @Nullable BarTime barTime, BigDecimal moneyScale, Clock clock) {
  public static final ReadOptions DEFAULT =
      new ReadOptions(Hints.NONE, Market.UNKNOWN, null, BigDecimal.ONE, Clock.systemUTC());

  /** Which end of an intraday bar its time is. */
  public enum BarTime {
    START,
    END
  }

  public ReadOptions {
    if (!(moneyScale.doubleValue() >= 1e-12 && moneyScale.doubleValue() <= 1e12)) {
      throw new BadInputException(
          "--money-scale must be between 1e-12 and 1e12, not " + moneyScale);
    }
  }

  public ReadOptions with(Market newMarket) {
    return new ReadOptions(hints, newMarket, barTime, moneyScale, clock);
  }

  public ReadOptions with(Clock newClock) {
    return new ReadOptions(hints, market, barTime, moneyScale, newClock);
  }
}
