package org.bankwatch.messages;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;

/** Ticks as JSON. It works on tokens and builds no tree. */
final class TickJson extends JsonSerializer<Tick> {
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

  /** Reads another message's time as strictly as a tick's. Jackson would take a bare number. */
  static final class TimeReader extends JsonDeserializer<Instant> {
    @Override
    public Instant deserialize(JsonParser json, DeserializationContext unused) throws IOException {
      return instant(text(json, json.currentName()));
    }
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
      return OffsetDateTime.parse(text).toInstant();
    } catch (DateTimeException e) {
      throw new BadInputException(
          "time " + Text.quoted(text) + " is not a time with an offset, like 2008-09-15T19:59:58Z",
          e);
    }
  }
}
