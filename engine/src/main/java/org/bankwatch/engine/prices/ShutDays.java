package org.bankwatch.engine.prices;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.engine.state.Store;
import org.bankwatch.messages.Tick;

/** The last price of each day that the calendar has as shut, kept in case the calendar is wrong. */
record ShutDays(Store store) {
  static final Slot<Kept> SLOT = Slot.of("shut-days", Kept.class);
  private static final Kept NONE = new Kept(List.of());

  /** A year's weekends and holidays. Older prices are still on the rejected topic, or were. */
  private static final int MOST_DAYS = 120;

  /** Oldest first. */
  record Kept(List<Price> prices) {}

  /** A day's close or, without one, its last trade. */
  record Price(LocalDate day, Session.Trade trade, boolean close) {
    Ledger.Entry entry() {
      return new Ledger.Entry(day, trade.price(), trade.marketCap());
    }
  }

  void keep(LocalDate day, Tick tick) {
    List<Price> prices = new ArrayList<>(store.getOr(SLOT, tick.symbol(), NONE).prices());
    Price before = prices.stream().filter(it -> it.day().equals(day)).findAny().orElse(null);
    double price = Objects.requireNonNull(tick.price());
    Session.Trade trade = new Session.Trade(tick.time(), price, tick.marketCap());
    if (before != null) {
      if (before.close() || (!tick.close() && tick.time().isBefore(before.trade().time()))) {
        return;
      }
      prices.remove(before);
      trade = before.trade().next(tick.time(), price, tick.marketCap());
    }
    prices.add(new Price(day, trade, tick.close()));
    prices.sort(Comparator.comparing(Price::day));
    prices.subList(0, Math.max(0, prices.size() - MOST_DAYS)).clear();
    store.put(SLOT, tick.symbol(), new Kept(List.copyOf(prices)));
  }

  /** Removes and returns the prices of the days that have turned out to be open. */
  List<Price> take(String symbol, Predicate<LocalDate> open) {
    List<Price> kept = store.getOr(SLOT, symbol, NONE).prices();
    List<Price> taken = kept.stream().filter(it -> open.test(it.day())).toList();
    if (!taken.isEmpty()) {
      store.put(SLOT, symbol, new Kept(kept.stream().filter(it -> !taken.contains(it)).toList()));
    }
    return taken;
  }
}
