package org.bankwatch.app.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.SerializedString;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Named;
import org.bankwatch.messages.Text;
import org.jspecify.annotations.Nullable;

/** Named columns over rows, the same in JSON and in CSV. */
final class Table<T> {
  private static final JsonFactory JSON =
      JsonFactory.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();

  private final List<T> rows;
  private final List<Column<T>> columns = new ArrayList<>();

  private record Column<T>(SerializableString name, Function<T, @Nullable Object> value) {}

  Table(List<T> rows) {
    this.rows = rows;
  }

  /** A value is a number, a boolean, a list or map of values, or anything that prints as text. */
  Table<T> column(String name, Function<T, @Nullable Object> value) {
    columns.add(new Column<>(new SerializedString(name), value));
    return this;
  }

  /** A column from a part that some rows lack. */
  <P> Table<T> column(
      String name, Function<T, @Nullable P> partOf, Function<P, @Nullable Object> value) {
    return column(
        name,
        row -> {
          P part = partOf.apply(row);
          return part == null ? null : value.apply(part);
        });
  }

  void writeJson(OutputStream out) throws IOException {
    try (JsonGenerator json = JSON.createGenerator(out)) {
      // An answer that breaks off must not be closed into a shorter one that parses.
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT);
      json.writeStartArray();
      for (T row : rows) {
        json.writeStartObject();
        for (Column<T> column : columns) {
          json.writeFieldName(column.name());
          write(column.value().apply(row), json);
        }
        json.writeEndObject();
      }
      json.writeEndArray();
    }
  }

  private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
    if (value == null) {
      json.writeNull();
    } else if (value instanceof Double number) {
      json.writeNumber(number);
    } else if (value instanceof Integer number) {
      json.writeNumber(number);
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(item, json);
      }
      json.writeEndArray();
    } else if (value instanceof Map<?, ?> entries) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : entries.entrySet()) {
        json.writeFieldName(text(entry.getKey()));
        write(entry.getValue(), json);
      }
      json.writeEndObject();
    } else {
      json.writeString(text(value));
    }
  }

  void writeCsv(OutputStream out) throws IOException {
    try (CsvWriter csv = CsvWriter.builder().build(new OutputStreamWriter(out, UTF_8))) {
      csv.writeRecord(columns.stream().map(column -> column.name().getValue()).toList());
      String[] cells = new String[columns.size()];
      for (T row : rows) {
        for (int i = 0; i < cells.length; i++) {
          Object value = columns.get(i).value().apply(row);
          cells[i] = value instanceof Number ? text(value) : Text.spreadsheetCell(text(value));
        }
        csv.writeRecord(cells);
      }
    }
  }

  private static String text(@Nullable Object value) {
    if (value instanceof String text) {
      return text;
    } else if (value instanceof Named constant) {
      return constant.wireName();
    } else if (value instanceof Double number) {
      return Json.number(number);
    } else if (value instanceof List<?> items) {
      return items.stream().map(Table::text).collect(Collectors.joining(" "));
    } else if (value instanceof Map<?, ?> entries) {
      return entries.entrySet().stream()
          .map(entry -> text(entry.getKey()) + ": " + text(entry.getValue()))
          .collect(Collectors.joining("; "));
    }
    return value == null ? "" : value.toString();
  }
}
