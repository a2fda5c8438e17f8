package org.bankwatch.messages;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;

/** Ticks as JSON. Every tick passes through here, so it works on tokens and builds no tree. */
final class TickJson extends JsonSerializer<Tick> {
  private static final String UTC_SHAPE = "0000-00-00T00:00:00";
  private static final int NANO_DIGITS = 9;

  @Override
  public void serialize(Tick tick, JsonGenerator json, SerializerProvider unused)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("symbol", tick.symbol());
    json.writeStringField("time", tick.time().toString());
    if (tick.price() != null) {
      json.writeNumberField("price", tick.price());
    }
    if (tick.close()) {
      json.writeBooleanField("close", true);
    }
    if (tick.marketCap() != null) {
      json.writeNumberField("market_cap", tick.marketCap());
    }
    if (tick.date() != null) {
      json.writeStringField("date", tick.date().toString());
    }
    json.writeEndObject();
  }

  static Tick parse(JsonParser json) throws IOException {
    if (json.nextToken() != JsonToken.START_OBJECT) {
      throw new BadInputException("a tick must be a JSON object");
    }
    String symbol = null;
    Instant time = null;
    Double price = null;
    Double marketCap = null;
    LocalDate date = null;
    boolean close = false;
    for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
      // A null price is a feed's fault and must not pass for an end-of-day marker.
      if (json.nextToken() == JsonToken.VALUE_NULL && !field.equals("price")) {
        continue;
      }
      switch (field) {
        case "symbol" -> symbol = text(json, field);
        case "time" -> time = instant(text(json, field));
        case "price" -> price = number(json, field);
        case "market_cap" -> marketCap = number(json, field);
        case "date" -> date = date(text(json, field));
        case "close" -> close = flag(json, field);
        default -> json.skipChildren();
      }
    }
    if (json.nextToken() != null) {
      throw new BadInputException("there is more after the tick's closing brace");
    }
    return new Tick(
        Require.present("symbol", symbol),
        Require.present("time", time),
        price,
        close,
        marketCap,
        date);
  }

  private static String text(JsonParser json, String field) throws IOException {
    if (json.currentToken() != JsonToken.VALUE_STRING) {
      throw wrongType(json, field, "a string");
    }
    return json.getText();
  }

  private static double number(JsonParser json, String field) throws IOException {
    if (!json.currentToken().isNumeric()) {
      throw wrongType(json, field, "a number");
    }
    return json.getDoubleValue();
  }

  private static boolean flag(JsonParser json, String field) throws IOException {
    if (!json.currentToken().isBoolean()) {
      throw wrongType(json, field, "true or false");
    }
    return json.getBooleanValue();
  }

  private static BadInputException wrongType(JsonParser json, String field, String expected)
      throws IOException {
    return new BadInputException(
        field + " must be " + expected + ", not " + Text.quoted(json.getText()));
  }

  private static LocalDate date(String text) {
    try {
      return LocalDate.parse(text);
    } catch (DateTimeException e) {
      throw new BadInputException("date " + Text.quoted(text) + " is not like 2008-09-15", e);
    }
  }

  private static Instant instant(String text) {
    try {
      return isPlainUtc(text) ? plainUtc(text) : OffsetDateTime.parse(text).toInstant();
    } catch (DateTimeException e) {
      throw new BadInputException(
          "time " + Text.quoted(text) + " is not a time with an offset, like 2008-09-15T19:59:58Z",
          e);
    }
  }

  /** Whether the text has the usual shape, which is read ten times faster by position. */
  private static boolean isPlainUtc(String text) {
    int last = text.length() - 1;
    int shape = UTC_SHAPE.length();
    if (last < shape || last > shape + 1 + NANO_DIGITS || text.charAt(last) != 'Z') {
      return false;
    }
    for (int i = 0; i < last; i++) {
      char expected = i < shape ? UTC_SHAPE.charAt(i) : i == shape ? '.' : '0';
      char found = text.charAt(i);
      if (expected == '0' ? found < '0' || found > '9' : found != expected) {
        return false;
      }
    }
    return true;
  }

  private static Instant plainUtc(String text) {
    int nanos = 0;
    for (int i = 20; i < 20 + NANO_DIGITS; i++) {
      nanos = nanos * 10 + (i < text.length() - 1 ? text.charAt(i) - '0' : 0);
    }
    return LocalDate.of(digits(text, 0, 4), digits(text, 5, 7), digits(text, 8, 10))
        .atTime(digits(text, 11, 13), digits(text, 14, 16), digits(text, 17, 19), nanos)
        .toInstant(ZoneOffset.UTC);
  }

  private static int digits(String text, int from, int to) {
    return Integer.parseInt(text, from, to, 10);
  }
}
