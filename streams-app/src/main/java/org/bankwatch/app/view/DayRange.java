package org.bankwatch.app.view;

import java.time.LocalDate;

/** Trading days, both ends included. */
public record DayRange(LocalDate from, LocalDate to) {
  public static final DayRange ALL =
      new DayRange(LocalDate.of(1, 1, 1), LocalDate.of(9999, 12, 31));
}
