package org.bankwatch.engine.scorecard;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A failure or a rescue that the alerts should have foreseen. */
public record KnownEvent(LocalDate date, String symbol, String description) {
  /** A warning if pooled datasets list one event twice. It takes each as "symbol on date". */
  public static Optional<String> whyOverlapping(Stream<String> events) {
    Set<String> seen = new HashSet<>();
    String twice = events.filter(it -> !seen.add(it)).collect(Collectors.joining(", "));
    return twice.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The datasets overlap, which flatters the scores. These events count twice: "
                + twice
                + ".");
  }

  /** The one event of a bank that is scored. */
  public static @Nullable KnownEvent first(List<KnownEvent> events, String symbol) {
    return events.stream()
        .filter(it -> it.symbol.equals(symbol))
        .min(Comparator.comparing(KnownEvent::date))
        .orElse(null);
  }
}
