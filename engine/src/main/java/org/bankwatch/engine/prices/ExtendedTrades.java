package org.bankwatch.engine.prices;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.engine.reference.PriceGuard;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.engine.state.Store;
import org.bankwatch.messages.Tick;
import org.jspecify.annotations.Nullable;

/**
 * Trades between one session and the next. They are thin, so alerts go by the median of the last
 * few, with the last close standing in for those that are missing. Nothing here touches a close.
 *
 * @param confirmations how many further trades must bear a price out
 */
record ExtendedTrades(
    Store store,
    ReferenceData reference,
    int confirmations,
    PriceListener listener,
    TickReports reports) {
  static final Slot<Recent> SLOT = Slot.of("extended", Recent.class);

  /** The last trades that counted before a session, oldest first. */
  record Recent(LocalDate session, List<Print> prints) {}

  record Print(Instant time, double price) {}

  /**
   * Takes a trade.
   *
   * @param open the session before, if it has not been closed yet
   * @param gapMillis a trade this soon after the last does not count: one order can print many
   */
  void trade(
      Schedule schedule,
      LocalDate session,
      @Nullable Session open,
      Tick tick,
      long gapMillis,
      long arrivedAt) {
    Recent recent = store.get(SLOT, tick.symbol());
    List<Print> prints = new ArrayList<>();
    if (recent != null) {
      Instant last = recent.prints().get(recent.prints().size() - 1).time();
      if (tick.time().isBefore(last.plusMillis(gapMillis))) {
        if (tick.time().isBefore(last)) {
          reports.ignored(TickReports.Ignored.OUT_OF_ORDER);
        }
        return;
      } else if (recent.session().equals(session)) {
        prints.addAll(recent.prints());
      }
    }
    prints.add(new Print(tick.time(), Objects.requireNonNull(tick.price())));
    prints.subList(0, Math.max(0, prints.size() - window())).clear();
    store.put(SLOT, tick.symbol(), new Recent(session, List.copyOf(prints)));
    show(schedule, session, open, prints, arrivedAt);
  }

  private int window() {
    return 2 * confirmations + 1;
  }

  private void show(
      Schedule schedule,
      LocalDate session,
      @Nullable Session open,
      List<Print> prints,
      long arrivedAt) {
    String symbol = schedule.instrument().symbol();
    SymbolProgress progress = store.get(SymbolProgress.SLOT, symbol);
    int revision = progress == null ? 0 : progress.revision();
    PriceTrack closed = store.get(PriceTrack.SLOT, symbol);
    CleanPrice pending =
        open == null || !open.traded()
            ? null
            : CleanPrice.of(reference, schedule, closed, open.last().on(open.day()), revision);
    PriceTrack track = pending == null ? closed : pending.track();

    double[] prices =
        prints.stream()
            .mapToDouble(it -> carried(symbol, it.price(), schedule.dateOf(it.time()), session))
            .toArray();
    double traded = prices[prices.length - 1];
    double median =
        median(
            prices, track == null ? traded : carried(symbol, track.price(), track.date(), session));
    boolean confirmed = prices.length > confirmations;
    if (PriceGuard.holdsTrade(traded / median)) {
      if (!confirmed) {
        return;
      }
      traded = median;
    }
    Instant time = prints.get(prints.size() - 1).time();
    Quote shown = new Quote(session, time, traded, null, false);
    Quote judged = new Quote(session, time, median, null, false);
    listener.extended(
        new ExtendedPrice(
            CleanPrice.of(reference, schedule, track, shown, revision),
            confirmed ? CleanPrice.of(reference, schedule, track, judged, revision) : null,
            pending),
        arrivedAt);
  }

  private double median(double[] prices, double filler) {
    double[] all = Arrays.copyOf(prices, window());
    Arrays.fill(all, prices.length, all.length, filler);
    Arrays.sort(all);
    return all[confirmations];
  }

  /** A price in the session's terms, or the eve of a reverse split would look like a crash. */
  private double carried(String symbol, double price, LocalDate from, LocalDate session) {
    double dividends = reference.growth(symbol, from, 1, session, 0);
    return (price > dividends ? price - dividends : price)
        / reference.splitRatio(symbol, from, session);
  }
}
