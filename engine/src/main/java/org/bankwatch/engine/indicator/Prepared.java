package org.bankwatch.engine.indicator;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.bankwatch.messages.Reading;

/**
 * What an indicator has {@linkplain SystemIndicator#prepare worked out ahead} for a day's closes.
 */
public final class Prepared<T> {
  private final Map<Close, T> results = new ConcurrentHashMap<>();

  private record Close(String symbol, LocalDate day) {}

  /** Does the work for each close, on all cores. Closes for which it gives nothing are left out. */
  public void fill(List<Reading> closes, Function<Reading, Optional<T>> work) {
    results.clear();
    closes.parallelStream()
        .forEach(close -> work.apply(close).ifPresent(it -> results.put(key(close), it)));
  }

  /** A result is given only once. */
  public Optional<T> take(Reading close) {
    return Optional.ofNullable(results.remove(key(close)));
  }

  private static Close key(Reading close) {
    return new Close(close.symbol(), close.date());
  }
}
