package org.bankwatch.messages;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.InvalidTypeIdException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.DateTimeException;
import java.util.Objects;

/** Reads and writes every message. Reading throws {@link BadInputException} and nothing else. */
public final class Json {
  public static final int MAX_TICK_BYTES = 4 * 1024;
  public static final int MAX_FACT_BYTES = 64 * 1024;
  private static final int MAX_DEPTH = 16;

  private static final ObjectMapper MAPPER =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
                  .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                  .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                  .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                  .build())
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .defaultPropertyInclusion(
              JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
          .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
          .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
          .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          // Leniency would read a number as days since 1970.
          .defaultLeniency(false)
          .addModule(new JavaTimeModule())
          .addModule(
              new SimpleModule()
                  .addSerializer(Tick.class, new TickJson())
                  .addSerializer(Figures.class, new FiguresJson.Writer(false))
                  .addDeserializer(Figures.class, new FiguresJson.Reader())
                  .addSerializer(Reading.class, new ReadingJson.Writer())
                  .addDeserializer(Reading.class, new ReadingJson.Reader()))
          .build();

  /**
   * For what only the monitor writes. Looking for repeated fields is much of the cost of reading.
   */
  private static final ObjectReader OF_READINGS =
      MAPPER.reader().without(StreamReadFeature.STRICT_DUPLICATE_DETECTION);

  private Json() {}

  /** A message, or any record that holds messages, with its names in snake case. */
  public static byte[] write(Object message) {
    try {
      return MAPPER.writeValueAsBytes(message);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A number as JSON has it: the shortest text that reads back exactly, on any Java version. */
  public static String number(double value) {
    return NumberOutput.toString(value, true);
  }

  /** A {@link Tick}, {@link Fact}, {@link Reading}, {@link Alert} or any other message. */
  public static <T> T read(byte[] json, Class<T> type) {
    try {
      if (type == Tick.class) {
        return type.cast(readTick(json));
      }
      if (Fact.class.isAssignableFrom(type)) {
        limit(json, MAX_FACT_BYTES);
        // A misspelt known_from or close would otherwise change a figure without a word.
        return Require.present(
            "the fact",
            MAPPER
                .readerFor(type)
                .with(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .<T>readValue(json));
      }
      if (type == Reading.class || type == SystemicReading.class) {
        return Require.present("the message", OF_READINGS.readValue(json, type));
      }
      return Require.present("the message", MAPPER.readValue(json, type));
    } catch (IOException | DateTimeException | NumberFormatException e) {
      throw new BadInputException(explain(e), e);
    }
  }

  private static Tick readTick(byte[] json) throws IOException {
    limit(json, MAX_TICK_BYTES);
    Tick plain = PlainJson.trade(json);
    if (plain != null) {
      return plain;
    }
    try (JsonParser parser = MAPPER.getFactory().createParser(json)) {
      return TickJson.parse(parser);
    }
  }

  private static void limit(byte[] json, int maxBytes) {
    if (json.length > maxBytes) {
      throw new BadInputException(json.length + " bytes is over the limit of " + maxBytes);
    }
  }

  private static String explain(Exception problem) {
    if (problem.getCause() instanceof BadInputException cause) {
      return Text.oneLine(cause.getMessage());
    } else if (problem instanceof InvalidTypeIdException unknown) {
      return unknown.getTypeId() == null
          ? "type is missing"
          : "unknown type " + Text.quoted(unknown.getTypeId());
    } else if (problem instanceof UnrecognizedPropertyException unknown) {
      return "unknown field " + Text.quoted(unknown.getPropertyName());
    } else if (problem instanceof JsonMappingException mapping && !mapping.getPath().isEmpty()) {
      String field = Objects.requireNonNullElse(mapping.getPath().get(0).getFieldName(), "a field");
      return mapping instanceof InvalidFormatException invalid
          ? field + " cannot be " + Text.quoted(String.valueOf(invalid.getValue()))
          : Text.quoted(field) + " is missing or has the wrong type";
    }
    String cause =
        problem instanceof JacksonException broken
            ? broken.getOriginalMessage()
            : problem.getMessage();
    return "not valid JSON: " + Text.oneLine(cause).replaceAll(" \\(start marker.*", "");
  }
}
