package org.bankwatch.datasets.dataset;

import java.time.LocalDate;
import java.util.Objects;
import org.bankwatch.messages.BadInputException;
import org.jspecify.annotations.Nullable;

/** The days from one to another, both included. */
public record DateRange(LocalDate from, LocalDate to) {
  public static final DateRange ALL = new DateRange(LocalDate.MIN, LocalDate.MAX);

  public DateRange {
    if (from.isAfter(to)) {
      throw new BadInputException("--from " + from + " is after --to " + to);
    }
  }

  /** An end that is not given is open. */
  public static DateRange of(@Nullable LocalDate from, @Nullable LocalDate to) {
    return new DateRange(
        Objects.requireNonNullElse(from, LocalDate.MIN),
        Objects.requireNonNullElse(to, LocalDate.MAX));
  }

  public boolean contains(LocalDate day) {
    return !day.isBefore(from) && !day.isAfter(to);
  }
}
