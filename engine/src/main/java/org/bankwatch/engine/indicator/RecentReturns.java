package org.bankwatch.engine.indicator;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import org.bankwatch.engine.state.Rows;
import org.jspecify.annotations.Nullable;

/**
 * Keeps each bank's last year of {@link MarketHistory} on the heap, as reading all its blocks again
 * each day would cost more than the figures do. It is only a cache, and may be dropped at any time.
 */
public final class RecentReturns {
  /** Older rows change no window, so they are let pile up to here and then read afresh. */
  private static final int MOST_ROWS = ReturnWindow.DAYS + 50;

  private final MarketHistory market;
  private final Map<String, Rows> kept = new HashMap<>();

  public RecentReturns(MarketHistory market) {
    this.market = market;
  }

  /** The same as {@link MarketHistory#window}. */
  public ReturnWindow window(LocalDate day) {
    return market.window(
        day, symbol -> kept.compute(symbol, (same, rows) -> through(day, symbol, rows)));
  }

  /** The bank's past is about to be rewritten. */
  public void forget(String symbol) {
    kept.remove(symbol);
  }

  private Rows through(LocalDate day, String symbol, @Nullable Rows known) {
    Rows newest = market.returns(symbol, day, 1);
    if (known != null && known.size() > 0 && known.size() < MOST_ROWS && newest.size() > 0) {
      long last = known.epochDay(known.size() - 1);
      if (last == newest.epochDay(0)) {
        return known;
      } else if (last == (long) newest.get(0, MarketHistory.SINCE)) {
        return known.plus(newest.day(0), newest.row(0));
      }
    }
    return market.returns(symbol, day, ReturnWindow.DAYS);
  }
}
