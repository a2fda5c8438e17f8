package org.bankwatch.messages;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A trade, a day's close, or the marker that ends a day.
 *
 * @param price absent only in a marker, which closes the day at its last trade, if it had one
 * @param close whether this ends the trading day
 * @param date the trading day that a close ends; by default the day of {@code time} at the exchange
 */
public record Tick(
    String symbol,
    Instant time,
    @Nullable Double price,
    boolean close,
    @Nullable Double marketCap,
    @Nullable LocalDate date) {

  /** The Kafka header on ticks of a replay. Repeats of those are dropped instead of rejected. */
  public static final String REPLAY_HEADER = "bankwatch-replay";

  public Tick {
    Require.name("symbol", symbol);
    Require.time("time", time);
    if (!close) {
      Require.present("price", price);
    }
    Require.positive("price", price);
    Require.positive("market_cap", marketCap);
    Require.optionalDate("date", date);
  }

  public static Tick trade(String symbol, Instant time, double price) {
    return new Tick(symbol, time, price, false, null, null);
  }

  public static Tick closing(
      String symbol, LocalDate date, Instant time, double price, @Nullable Double marketCap) {
    return new Tick(symbol, time, price, true, marketCap, date);
  }

  public static Tick marker(String symbol, LocalDate date, Instant time) {
    return new Tick(symbol, time, null, true, null, date);
  }
}
