package org.bankwatch.messages;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The checks that input records share. */
final class Require {
  static final int MAX_NAME_LENGTH = 64;
  private static final int MAX_LABEL_LENGTH = 200;
  private static final int FIRST_YEAR = 1800;
  private static final int LAST_YEAR = 2999;
  private static final Instant EARLIEST = Instant.parse("1800-01-02T00:00:00Z");
  private static final Instant LATEST = Instant.parse("9999-01-01T00:00:00Z");
  // Far beyond any currency's amounts, and close enough that products and ratios stay finite.
  private static final double SMALLEST = 1e-30;
  private static final double LARGEST = 1e30;

  private Require() {}

  static <T> T present(String field, @Nullable T value) {
    if (value == null) {
      throw new BadInputException(field + " is missing");
    }
    return value;
  }

  static void name(String field, @Nullable String value) {
    String name = present(field, value);
    text(field, name, MAX_NAME_LENGTH);
    if (name.isEmpty() || !name.strip().equals(name)) {
      throw new BadInputException(
          field + " " + Text.quoted(name) + " is empty or has spaces around it");
    }
  }

  static void label(String field, @Nullable String value) {
    if (value != null) {
      text(field, value, MAX_LABEL_LENGTH);
    }
  }

  private static void text(String field, String value, int maxLength) {
    if (value.length() > maxLength) {
      throw new BadInputException(field + " is longer than " + maxLength + " characters");
    }
    for (int i = 0; i < value.length(); ) {
      int letter = value.codePointAt(i);
      if (Character.isISOControl(letter) || Character.getType(letter) == Character.SURROGATE) {
        throw new BadInputException(field + " " + Text.quoted(value) + " has a control character");
      }
      i += Character.charCount(letter);
    }
  }

  static void date(String field, @Nullable LocalDate value) {
    int year = present(field, value).getYear();
    if (year < FIRST_YEAR || year > LAST_YEAR) {
      throw new BadInputException(
          field + " " + value + " is not in the years " + FIRST_YEAR + " to " + LAST_YEAR);
    }
  }

  static void time(String field, @Nullable Instant value) {
    Instant time = present(field, value);
    if (time.isBefore(EARLIEST) || time.isAfter(LATEST)) {
      throw new BadInputException(field + " " + time + " is not in the years 1800 to 9998");
    }
  }

  static void optionalDate(String field, @Nullable LocalDate value) {
    if (value != null) {
      date(field, value);
    }
  }

  static void positive(String field, @Nullable Double value) {
    if (value == null) {
      return;
    }
    if (!(value > 0)) {
      throw new BadInputException(field + " must be above zero, not " + value);
    }
    within(field, value, SMALLEST, LARGEST);
  }

  static void amount(String field, @Nullable Double value) {
    if (value != null) {
      within(field, value, 0, LARGEST);
    }
  }

  static void within(String field, double value, double low, double high) {
    if (!(value >= low && value <= high)) {
      throw new BadInputException(
          field + " must be between " + low + " and " + high + ", not " + value);
    }
  }
}
