package org.bankwatch.engine.systemic;

import java.time.LocalDate;

/** ISO weeks, numbered from the one that holds 1970-01-01. */
public final class Weeks {
  private static final int DAYS = 7;
  private static final int THURSDAY_AFTER_MONDAY = 3;

  private Weeks() {}

  public static int of(LocalDate day) {
    return ofEpochDay(day.toEpochDay());
  }

  static int ofEpochDay(long day) {
    return Math.toIntExact(Math.floorDiv(day + THURSDAY_AFTER_MONDAY, DAYS));
  }

  static LocalDate monday(int week) {
    return LocalDate.ofEpochDay((long) week * DAYS - THURSDAY_AFTER_MONDAY);
  }

  /** Whether the week starts on a month's first Monday, when the monthly readings are made. */
  static boolean startsMonth(int week) {
    return monday(week).getDayOfMonth() <= DAYS;
  }
}
