package org.bankwatch.analysis.report;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The days that a chart spans, both included. */
record Period(LocalDate first, LocalDate last) {
  private static final int MOST_MARKS = 10;
  private static final int[] MONTH_STEPS = {1, 2, 3, 6, 12, 24, 60, 120, 600};
  private static final int SHORT_DAYS = 70;

  /** A labelled day on the time axis. */
  record Mark(LocalDate day, String label) {}

  boolean contains(long epochDay) {
    return epochDay >= first.toEpochDay() && epochDay <= last.toEpochDay();
  }

  /** Where the start of a day lies, from 0 to 1. */
  double position(long epochDay) {
    return (epochDay - first.toEpochDay()) / (double) days();
  }

  long days() {
    return ChronoUnit.DAYS.between(first, last) + 1;
  }

  List<Mark> marks() {
    if (days() < SHORT_DAYS) {
      long step = days() / MOST_MARKS + 1;
      return Stream.iterate(first, day -> !day.isAfter(last), day -> day.plusDays(step))
          .map(day -> mark(day, "d MMM"))
          .toList();
    }
    long months = ChronoUnit.MONTHS.between(first, last);
    int step =
        IntStream.of(MONTH_STEPS).filter(it -> months / it < MOST_MARKS).findFirst().orElse(12_000);
    return Stream.iterate(
            first.withDayOfMonth(1), day -> !day.isAfter(last), it -> it.plusMonths(1))
        .filter(day -> !day.isBefore(first))
        .filter(day -> (12 * day.getYear() + day.getMonthValue() - 1) % step == 0)
        .map(day -> mark(day, step < 12 ? "MMM yyyy" : "yyyy"))
        .toList();
  }

  private static Mark mark(LocalDate day, String pattern) {
    return new Mark(day, DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(day));
  }
}
