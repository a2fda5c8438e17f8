package org.bankwatch.messages;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * Reads the usual trade, time and date by position, several times faster than a general parser can.
 */
final class PlainJson {
  private static final String DATE = "0000-00-00";
  private static final String CLOCK = "T00:00:00";
  private static final int NANO_DIGITS = 9;

  /**
   * Up to here digits and power of ten are both exact doubles, so their quotient rounds rightly.
   */
  private static final int EXACT_DIGITS = 15;

  private final byte[] json;
  private int at;

  private PlainJson(byte[] json) {
    this.json = json;
  }

  /**
   * A trade such as {@code {"symbol":"JPM","time":"2008-09-15T19:59:58.25Z","price":37.05}}.
   * Anything else, right or wrong, is left to {@link TickJson}.
   */
  static @Nullable Tick trade(byte[] json) {
    PlainJson reader = new PlainJson(json);
    String symbol = reader.take("{\"symbol\":\"") ? reader.symbol() : null;
    Instant time = symbol != null && reader.take("\",\"time\":\"") ? reader.time() : null;
    double price = time != null && reader.take("Z\",\"price\":") ? reader.price() : 0;
    boolean whole = price > 0 && reader.take("}") && reader.at == json.length;
    return whole && symbol != null && time != null ? Tick.trade(symbol, time, price) : null;
  }

  /** The same as {@link Instant#parse}. */
  static Instant time(String text) {
    PlainJson reader = new PlainJson(text.getBytes(ISO_8859_1));
    Instant time = reader.time();
    return time != null && reader.take("Z") && reader.at == reader.json.length
        ? time
        : Instant.parse(text);
  }

  /** The same as {@link LocalDate#parse}. */
  static LocalDate date(String text) {
    PlainJson reader = new PlainJson(text.getBytes(ISO_8859_1));
    return text.length() == DATE.length() && reader.takeForm(DATE)
        ? reader.dateAt(0)
        : LocalDate.parse(text);
  }

  private boolean take(String text) {
    if (at + text.length() > json.length) {
      return false;
    }
    for (int i = 0; i < text.length(); i++) {
      if (json[at + i] != text.charAt(i)) {
        return false;
      }
    }
    at += text.length();
    return true;
  }

  private String symbol() {
    int from = at;
    while (at < json.length && json[at] >= ' ' && json[at] != '"' && json[at] != '\\') {
      at++;
    }
    return new String(json, from, at - from, ISO_8859_1);
  }

  private @Nullable Instant time() {
    int from = at;
    if (!takeForm(DATE) || !takeForm(CLOCK)) {
      return null;
    }
    int nanos = 0;
    if (take(".")) {
      for (int i = 0; i < NANO_DIGITS; i++) {
        nanos = 10 * nanos + (isDigit() ? json[at++] - '0' : 0);
      }
    }
    try {
      return dateAt(from)
          .atTime(pair(from + 11), pair(from + 14), pair(from + 17), nanos)
          .toInstant(ZoneOffset.UTC);
    } catch (DateTimeException noSuchTime) {
      return null;
    }
  }

  /** In a form, 0 stands for any digit. */
  private boolean takeForm(String form) {
    for (int i = 0; i < form.length(); i++, at++) {
      if (form.charAt(i) == '0' ? !isDigit() : at == json.length || json[at] != form.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private LocalDate dateAt(int from) {
    return LocalDate.of(100 * pair(from) + pair(from + 2), pair(from + 5), pair(from + 8));
  }

  /** Zero if it is not a short, plain decimal. */
  private double price() {
    int from = at;
    long digits = digits(0);
    int whole = at - from;
    if (whole == 0 || (whole > 1 && json[from] == '0')) {
      return 0;
    }
    long scale = 1;
    if (take(".")) {
      int point = at;
      digits = digits(digits);
      if (at == point) {
        return 0;
      }
      for (int i = point; i < at; i++) {
        scale *= 10;
      }
    }
    return at - from > EXACT_DIGITS ? 0 : (double) digits / scale;
  }

  private long digits(long before) {
    long value = before;
    while (isDigit()) {
      value = 10 * value + (json[at++] - '0');
    }
    return value;
  }

  private int pair(int position) {
    return 10 * (json[position] - '0') + (json[position + 1] - '0');
  }

  private boolean isDigit() {
    return at < json.length && json[at] >= '0' && json[at] <= '9';
  }
}
