package org.bankwatch.analysis.variance;

import java.time.LocalDate;
import org.bankwatch.analysis.sample.PriceHistory;
import org.jspecify.annotations.Nullable;

/**
 * The returns that a result rests on. A plain file of returns has no dates.
 *
 * @param from the close at which the first return starts
 */
public record SamplePeriod(
    String symbol, @Nullable LocalDate from, @Nullable LocalDate to, int returns) {
  static SamplePeriod of(PriceHistory history) {
    return new SamplePeriod(
        history.symbol(), history.first().date(), history.last().date(), history.size() - 1);
  }
}
