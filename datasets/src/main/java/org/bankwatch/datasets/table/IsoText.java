package org.bankwatch.datasets.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** Reads ISO 8601 by hand: it is nearly all of a large tick file, and formatters are slow. */
final class IsoText {
  private static final int DATE_LENGTH = 10;
  private static final int TIME_END = 19;
  private static final int NANO_DIGITS = 9;

  private IsoText() {}

  /** Null for any other spelling, and for a date or time that does not exist. */
  static @Nullable Stamp parse(String text) {
    if (text.length() < DATE_LENGTH || text.charAt(4) != '-' || text.charAt(7) != '-') {
      return null;
    }
    try {
      LocalDate date = LocalDate.of(digits(text, 0, 4), digits(text, 5, 7), digits(text, 8, 10));
      if (date.getYear() < 0) {
        return null;
      }
      return text.length() == DATE_LENGTH
          ? new Stamp(date, null, null, false)
          : withTime(date, text);
    } catch (DateTimeException impossible) {
      return null;
    }
  }

  private static @Nullable Stamp withTime(LocalDate date, String text) {
    if (text.length() < TIME_END
        || "T ".indexOf(text.charAt(DATE_LENGTH)) < 0
        || text.charAt(13) != ':'
        || text.charAt(16) != ':') {
      return null;
    }
    int at = TIME_END;
    int nano = 0;
    if (text.startsWith(".", at)) {
      int first = ++at;
      while (at < text.length() && at - first < NANO_DIGITS && digits(text, at, at + 1) >= 0) {
        nano = nano * 10 + text.charAt(at++) - '0';
      }
      for (int i = at - first; i < NANO_DIGITS; i++) {
        nano *= 10;
      }
    }
    LocalTime time =
        LocalTime.of(digits(text, 11, 13), digits(text, 14, 16), digits(text, 17, 19), nano);
    if (at == text.length()) {
      return new Stamp(date, time, null, false);
    }
    ZoneOffset offset = offset(text, at);
    return offset == null ? null : new Stamp(date, time, offset, false);
  }

  private static @Nullable ZoneOffset offset(String text, int at) {
    char sign = text.charAt(at);
    if (sign == 'Z' && at + 1 == text.length()) {
      return ZoneOffset.UTC;
    } else if (at + 6 != text.length()
        || (sign != '+' && sign != '-')
        || text.charAt(at + 3) != ':') {
      return null;
    }
    int hours = digits(text, at + 1, at + 3);
    int minutes = digits(text, at + 4, at + 6);
    int direction = sign == '+' ? 1 : -1;
    return hours < 0 || minutes < 0
        ? null
        : ZoneOffset.ofHoursMinutes(direction * hours, direction * minutes);
  }

  /** Negative unless all are digits. */
  private static int digits(String text, int from, int to) {
    int value = 0;
    for (int i = from; i < to; i++) {
      int digit = text.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = value * 10 + digit;
    }
    return value;
  }
}
