package org.bankwatch.messages;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bankwatch.messages.Reading.Fit;
import org.jspecify.annotations.Nullable;

/** Readings as flat JSON objects. */
final class ReadingJson {
  private static final FitFields GARCH = new FitFields("garch_fit", "garch_fitted_on");
  private static final FitFields GARCH_M = new FitFields("garch_m_fit", "garch_m_fitted_on");
  private static final FitFields TAIL = new FitFields("tail_fit", "tail_fitted_on");
  private static final Map<String, Reading.Status> STATUSES =
      FiguresJson.byName(Reading.Status.values());
  private static final Map<String, Reading.Outcome> OUTCOMES =
      FiguresJson.byName(Reading.Outcome.values());
  private static final Map<String, Severity> SEVERITIES = FiguresJson.byName(Severity.values());

  private record FitFields(String outcome, String fittedOn) {}

  private ReadingJson() {}

  static final class Writer extends JsonSerializer<Reading> {
    @Override
    public void serialize(Reading reading, JsonGenerator json, SerializerProvider unused)
        throws IOException {
      json.writeStartObject();
      json.writeStringField("symbol", reading.symbol());
      json.writeStringField("system", reading.system());
      json.writeStringField("date", reading.date().toString());
      json.writeStringField("time", reading.time().toString());
      json.writeBooleanField("live", reading.live());
      if (reading.extendedHours()) {
        json.writeBooleanField("extended_hours", true);
      }
      json.writeStringField("status", reading.status().wireName());
      if (reading.ddBasis() != null) {
        json.writeStringField("dd_basis", reading.ddBasis().wireName());
      }
      json.writeStringField("alert_level", reading.alertLevel().wireName());
      FiguresJson.writeFields(reading.figures(), json);
      writeFit(GARCH, reading.fits().garch(), json);
      writeFit(GARCH_M, reading.fits().garchM(), json);
      writeFit(TAIL, reading.fits().tail(), json);
      if (!reading.notes().isEmpty()) {
        json.writeFieldName("notes");
        json.writeArray(reading.notes().toArray(String[]::new), 0, reading.notes().size());
      }
      json.writeNumberField("revision", reading.revision());
      json.writeBooleanField("simulated", reading.simulated());
      json.writeEndObject();
    }

    private static void writeFit(FitFields model, @Nullable Fit fit, JsonGenerator json)
        throws IOException {
      if (fit != null) {
        json.writeStringField(model.outcome(), fit.outcome().wireName());
        if (fit.fittedOn() != null) {
          json.writeStringField(model.fittedOn(), fit.fittedOn().toString());
        }
      }
    }
  }

  /** Passes over fields it does not know, so that old subscribers can read newer readings. */
  static final class Reader extends JsonDeserializer<Reading> {
    @Override
    public Reading deserialize(JsonParser json, DeserializationContext unused) throws IOException {
      Figures.Builder figures = Figures.builder();
      Map<String, String> scalars = new HashMap<>(32);
      List<String> notes = new ArrayList<>();
      for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
        JsonToken token = json.nextToken();
        if (FiguresJson.readField(name, json, figures)) {
          continue;
        }
        if (name.equals("notes") && token == JsonToken.START_ARRAY) {
          while (json.nextToken() == JsonToken.VALUE_STRING) {
            notes.add(json.getText());
          }
        } else if (token.isScalarValue() && token != JsonToken.VALUE_NULL) {
          scalars.put(name, json.getText());
        } else {
          json.skipChildren();
        }
      }
      return new Reading(
          required(scalars, "symbol"),
          required(scalars, "system"),
          PlainJson.date(required(scalars, "date")),
          PlainJson.time(required(scalars, "time")),
          Boolean.parseBoolean(scalars.get("live")),
          constant(STATUSES, scalars, "status"),
          Field.named(scalars.getOrDefault("dd_basis", "")).orElse(null),
          constant(SEVERITIES, scalars, "alert_level"),
          figures.build(),
          new Reading.Fits(fit(scalars, GARCH), fit(scalars, GARCH_M), fit(scalars, TAIL)),
          notes,
          Integer.parseInt(scalars.getOrDefault("revision", "0")),
          Boolean.parseBoolean(scalars.get("simulated")),
          Boolean.parseBoolean(scalars.get("extended_hours")));
    }

    private static @Nullable Fit fit(Map<String, String> scalars, FitFields model) {
      if (!scalars.containsKey(model.outcome())) {
        return null;
      }
      String day = scalars.get(model.fittedOn());
      return new Fit(
          constant(OUTCOMES, scalars, model.outcome()), day == null ? null : PlainJson.date(day));
    }

    private static String required(Map<String, String> scalars, String name) {
      return Require.present(name, scalars.get(name));
    }

    private static <E> E constant(Map<String, E> byName, Map<String, String> scalars, String name) {
      String text = required(scalars, name);
      return Optional.ofNullable(byName.get(text))
          .orElseThrow(() -> new BadInputException("unknown " + name + " " + Text.quoted(text)));
    }
  }
}
