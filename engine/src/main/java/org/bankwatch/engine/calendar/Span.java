package org.bankwatch.engine.calendar;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** The time from {@code start} up to {@code end}; empty unless that is later. */
record Span(Instant start, Instant end) {
  boolean contains(Instant time) {
    return !time.isBefore(start) && time.isBefore(end);
  }

  Duration length() {
    return start.isBefore(end) ? Duration.between(start, end) : Duration.ZERO;
  }

  Span within(Span other) {
    return new Span(later(start, other.start), earlier(end, other.end));
  }

  /** What is left of these spans without this one. */
  List<Span> cutFrom(List<Span> spans) {
    return spans.stream()
        .flatMap(
            span ->
                Stream.of(
                    new Span(span.start, earlier(span.end, start)),
                    new Span(later(span.start, end), span.end)))
        .filter(span -> span.start.isBefore(span.end))
        .toList();
  }

  static Instant earlier(Instant one, Instant other) {
    return one.isBefore(other) ? one : other;
  }

  static Instant later(Instant one, Instant other) {
    return one.isAfter(other) ? one : other;
  }
}
