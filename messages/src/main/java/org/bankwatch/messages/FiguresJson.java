package org.bankwatch.messages;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.util.NameTransformer;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Figures in JSON: a number for each that has a value, and the others' reasons in {@code absent}.
 */
final class FiguresJson {
  private static final List<SerializableString> FIELD_NAMES = names(Field.values());
  private static final List<SerializableString> REASON_NAMES = names(Absence.values());
  private static final Map<String, Absence> REASONS = byName(Absence.values());

  private FiguresJson() {}

  static <E extends Named> Map<String, E> byName(E[] constants) {
    return Arrays.stream(constants).collect(Collectors.toMap(Named::wireName, it -> it));
  }

  private static List<SerializableString> names(Named[] constants) {
    return Arrays.stream(constants)
        .<SerializableString>map(it -> new SerializedString(it.wireName()))
        .toList();
  }

  /** Writes into an object that has been started. */
  static void writeFields(Figures figures, JsonGenerator json) throws IOException {
    for (Field field : Field.BY_POSITION) {
      if (figures.has(field)) {
        json.writeFieldName(FIELD_NAMES.get(field.ordinal()));
        json.writeNumber(figures.value(field));
      }
    }
    json.writeObjectFieldStart("absent");
    for (Field field : Field.BY_POSITION) {
      Optional<Absence> reason = figures.absence(field);
      if (reason.isPresent()) {
        json.writeFieldName(FIELD_NAMES.get(field.ordinal()));
        json.writeString(REASON_NAMES.get(reason.get().ordinal()));
      }
    }
    json.writeEndObject();
  }

  /** Takes the value at the parser if it is a figure or the reasons, and says whether it was. */
  static boolean readField(String name, JsonParser json, Figures.Builder figures)
      throws IOException {
    Optional<Field> field = Field.named(name);
    if (field.isPresent() && json.currentToken().isNumeric()) {
      figures.put(field.get(), json.getDoubleValue());
      return true;
    } else if (name.equals("absent") && json.currentToken() == JsonToken.START_OBJECT) {
      readAbsences(json, figures);
      return true;
    }
    return false;
  }

  private static void readAbsences(JsonParser json, Figures.Builder figures) throws IOException {
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      json.nextToken();
      Absence reason = REASONS.getOrDefault(json.getText(), Absence.UNKNOWN);
      json.skipChildren();
      Optional<Field> field = Field.named(name);
      if (field.isPresent()) {
        figures.absent(reason, field.get());
      }
    }
  }

  static final class Writer extends JsonSerializer<Figures> {
    private final boolean unwrapped;

    Writer(boolean unwrapped) {
      this.unwrapped = unwrapped;
    }

    @Override
    public void serialize(Figures figures, JsonGenerator json, SerializerProvider unused)
        throws IOException {
      if (unwrapped) {
        writeFields(figures, json);
      } else {
        json.writeStartObject();
        writeFields(figures, json);
        json.writeEndObject();
      }
    }

    @Override
    public boolean isEmpty(SerializerProvider unused, Figures figures) {
      return figures.equals(Figures.NONE);
    }

    @Override
    public JsonSerializer<Figures> unwrappingSerializer(NameTransformer unused) {
      return new Writer(true);
    }

    @Override
    public boolean isUnwrappingSerializer() {
      return unwrapped;
    }
  }

  /** Passes over figures that it does not know. */
  static final class Reader extends JsonDeserializer<Figures> {
    @Override
    public Figures deserialize(JsonParser json, DeserializationContext unused) throws IOException {
      if (!json.isExpectedStartObjectToken()) {
        throw new BadInputException("figures must be an object");
      }
      Figures.Builder figures = Figures.builder();
      for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
        json.nextToken();
        if (!readField(name, json, figures)) {
          json.skipChildren();
        }
      }
      return figures.build();
    }
  }
}
