package org.bankwatch.cli.estimate;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.engine.reference.PriceGuard;
import org.bankwatch.engine.reference.ReferenceBook;
import org.bankwatch.messages.Fact.Correction;
import org.bankwatch.messages.Tick;
import org.bankwatch.producers.dataset.TickSink;
import org.jspecify.annotations.Nullable;

/**
 * Collects each trading day's close: the one given, or else the last sound trade in regular hours.
 */
final class QuotedCloses implements TickSink {
  /** A close as quoted. The guard lets a trusted one pass. */
  record Quote(LocalDate date, double price, @Nullable Double marketCap, boolean trusted) {
    Quote movedTo(double newPrice, @Nullable Double newCap) {
      Double cap =
          newCap == null && marketCap != null
              ? Double.valueOf(marketCap * newPrice / price)
              : newCap;
      return new Quote(date, newPrice, cap, false);
    }
  }

  private final ReferenceBook book;
  private final Map<String, NavigableMap<LocalDate, Quote>> closes = new HashMap<>();
  private final Map<String, Double> heldTrades = new HashMap<>();
  private @Nullable String firstOffCalendar;
  private long offCalendar;

  QuotedCloses(ReferenceBook book) {
    this.book = book;
  }

  @Override
  public void tick(Tick tick, String origin) {
    Double price = tick.price();
    if (price == null) {
      return;
    }
    Schedule schedule = book.schedule(tick.symbol()).orElseThrow();
    LocalDate day =
        tick.close() && tick.date() != null ? tick.date() : schedule.dateOf(tick.time());
    if (!book.isExpected(tick.symbol(), day)) {
      if (offCalendar++ == 0) {
        firstOffCalendar = tick.symbol() + " on " + day + " (" + origin + ")";
      }
      return;
    }
    NavigableMap<LocalDate, Quote> days = daysOf(tick.symbol());
    Quote last = days.get(day);
    if (tick.close() || (schedule.isOpen(tick.time()) && isSound(tick.symbol(), price, last))) {
      days.put(
          day,
          last == null
              ? new Quote(day, price, tick.marketCap(), false)
              : last.movedTo(price, tick.marketCap()));
    }
  }

  /** A trade far from the one before counts only once the next has borne it out. */
  private boolean isSound(String symbol, double price, @Nullable Quote last) {
    Double held = heldTrades.remove(symbol);
    if (last == null
        || !PriceGuard.holdsTrade(price / last.price())
        || (held != null && !PriceGuard.holdsTrade(price / held))) {
      return true;
    }
    heldTrades.put(symbol, price);
    return false;
  }

  @Override
  public void endOfDay(LocalDate day) {
    heldTrades.clear();
  }

  /** A symbol's closes with the user's corrections, oldest first. */
  List<Quote> corrected(String symbol, LocalDate through) {
    NavigableMap<LocalDate, Quote> days = daysOf(symbol);
    for (Correction fix : book.known(Correction.class, symbol, through)) {
      Quote original = days.remove(fix.date());
      Double price = fix.close();
      if (price != null) {
        boolean keepsCap = fix.marketCap() == null && original != null && original.price() == price;
        Double cap = keepsCap && original != null ? original.marketCap() : fix.marketCap();
        days.put(fix.date(), new Quote(fix.date(), price, cap, true));
      }
    }
    return List.copyOf(days.values());
  }

  Optional<String> warning() {
    return Optional.ofNullable(firstOffCalendar)
        .map(
            first -> "left out " + offCalendar + " prices on days without trading, first " + first);
  }

  private NavigableMap<LocalDate, Quote> daysOf(String symbol) {
    return closes.computeIfAbsent(symbol, it -> new TreeMap<>());
  }
}
