package org.bankwatch.engine.calendar;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import org.bankwatch.messages.Fact.Trading;
import org.bankwatch.messages.TradingStatus;
import org.jspecify.annotations.Nullable;

/**
 * A halt that began within a day.
 *
 * @param until absent while its end is not known
 * @param marketWide whether it is the whole exchange's
 */
public record Halt(
    Instant since, @Nullable Instant until, @Nullable String reason, boolean marketWide) {
  /** An exchange's halt always has an end, or a feed that dies during it would never be missed. */
  public static final Duration CIRCUIT_BREAKER = Duration.ofMinutes(15);

  /** Trades can be stamped this long after the halt that stopped them. */
  private static final Duration STRAGGLING = Duration.ofSeconds(5);

  /** The halts that can lie after a trade. A trade ends its own instrument's halt. */
  static List<Halt> after(
      Instant lastTrade,
      NavigableMap<Instant, TradingStatus> own,
      NavigableMap<Instant, TradingStatus> exchange) {
    List<Halt> halts = new ArrayList<>();
    add(own.tailMap(lastTrade.minus(STRAGGLING), true), halts);
    add(
        exchange.tailMap(Objects.requireNonNullElse(exchange.floorKey(lastTrade), lastTrade), true),
        halts);
    return halts;
  }

  private static void add(NavigableMap<Instant, TradingStatus> statuses, List<Halt> halts) {
    for (Map.Entry<Instant, TradingStatus> entry : statuses.entrySet()) {
      TradingStatus status = entry.getValue();
      if (status.status() == Trading.HALTED) {
        boolean marketWide = status.symbol() == null;
        Instant until =
            status.until() == null && marketWide
                ? status.time().plus(CIRCUIT_BREAKER)
                : status.until();
        Instant next = statuses.higherKey(entry.getKey());
        if (next != null) {
          until = until == null ? next : Span.earlier(until, next);
        }
        halts.add(new Halt(status.time(), until, status.reason(), marketWide));
      }
    }
  }

  Span span() {
    return new Span(since, Objects.requireNonNullElse(until, Instant.MAX));
  }
}
