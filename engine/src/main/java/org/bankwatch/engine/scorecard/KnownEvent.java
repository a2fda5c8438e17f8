package org.bankwatch.engine.scorecard;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A failure or a rescue that the alerts should have foreseen. */
public record KnownEvent(LocalDate date, String symbol, String description) {
  /** The one event of a bank that is scored. */
  public static @Nullable KnownEvent first(List<KnownEvent> events, String symbol) {
    return events.stream()
        .filter(it -> it.symbol.equals(symbol))
        .min(Comparator.comparing(KnownEvent::date))
        .orElse(null);
  }
}
