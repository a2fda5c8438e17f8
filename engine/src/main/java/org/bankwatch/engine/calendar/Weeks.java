package org.bankwatch.engine.calendar;

import java.time.LocalDate;

/** ISO weeks, numbered from the one that holds 1970-01-01. */
public final class Weeks {
  private static final int DAYS = 7;
  private static final int THURSDAY_AFTER_MONDAY = 3;

  private Weeks() {}

  public static int of(LocalDate day) {
    return ofEpochDay(day.toEpochDay());
  }

  public static int ofEpochDay(long day) {
    return Math.toIntExact(Math.floorDiv(day + THURSDAY_AFTER_MONDAY, DAYS));
  }

  /** The epoch day on which a day's week starts. */
  public static long mondayOfEpochDay(long day) {
    return day - Math.floorMod(day + THURSDAY_AFTER_MONDAY, DAYS);
  }

  public static LocalDate monday(int week) {
    return LocalDate.ofEpochDay((long) week * DAYS - THURSDAY_AFTER_MONDAY);
  }

  /** Whether the week starts on a month's first Monday, when the monthly readings are made. */
  public static boolean startsMonth(int week) {
    return monday(week).getDayOfMonth() <= DAYS;
  }
}
