package org.bankwatch.app.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.SerializedString;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Named;
import org.bankwatch.messages.Text;
import org.jspecify.annotations.Nullable;

/** Named columns over rows, the same in JSON and in CSV. */
final class ResultTable<T> {
  private static final JsonFactory JSON =
      JsonFactory.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();

  private static final int SLICE_ROWS = 64;
  private static final int ROWS_IN_MEMORY = 16 * SLICE_ROWS;
  private static final int CELL_BYTES = 36;

  private final List<T> rows;
  private final List<Column<T>> columns = new ArrayList<>();

  private record Column<T>(SerializableString name, Function<T, @Nullable Object> value) {}

  ResultTable(List<T> rows) {
    this.rows = rows;
  }

  /** A value is a number, a boolean, a list or map of values, or anything that prints as text. */
  ResultTable<T> column(String name, Function<T, @Nullable Object> value) {
    columns.add(new Column<>(new SerializedString(name), value));
    return this;
  }

  /** A column from a part that some rows lack. */
  <P> ResultTable<T> column(
      String name, Function<T, @Nullable P> partOf, Function<P, @Nullable Object> value) {
    return column(
        name,
        row -> {
          P part = partOf.apply(row);
          return part == null ? null : value.apply(part);
        });
  }

  /** A column for each field, empty where a row lacks it. */
  ResultTable<T> figures(List<Field> fields, Function<T, @Nullable Figures> figuresOf) {
    for (Field field : fields) {
      column(field.wireName(), figuresOf, it -> it.has(field) ? it.value(field) : null);
    }
    return this;
  }

  /** The reason for each of these fields that is absent, by name. */
  static Map<String, Absence> absences(Figures figures, List<Field> fields) {
    Map<String, Absence> reasons = new LinkedHashMap<>();
    for (Field field : fields) {
      figures.absence(field).ifPresent(reason -> reasons.put(field.wireName(), reason));
    }
    return reasons;
  }

  /** Printing numbers is most of a long answer's time, so slices of it are printed side by side. */
  void writeJson(OutputStream out) throws IOException {
    out.write('[');
    for (int from = 0; from < rows.size(); from += ROWS_IN_MEMORY) {
      int to = Math.min(rows.size(), from + ROWS_IN_MEMORY);
      int first = from;
      List<ByteArrayOutputStream> slices =
          IntStream.range(0, (to - from - 1) / SLICE_ROWS + 1)
              .parallel()
              .map(slice -> first + slice * SLICE_ROWS)
              .mapToObj(start -> json(start, Math.min(to, start + SLICE_ROWS)))
              .toList();
      for (ByteArrayOutputStream slice : slices) {
        slice.writeTo(out);
      }
    }
    out.write(']');
  }

  private ByteArrayOutputStream json(int from, int to) {
    ByteArrayOutputStream bytes =
        new ByteArrayOutputStream((to - from) * columns.size() * CELL_BYTES);
    try (JsonGenerator json = JSON.createGenerator(bytes).setRootValueSeparator(null)) {
      for (int row = from; row < to; row++) {
        if (row > 0) {
          json.writeRaw(',');
        }
        json.writeStartObject();
        for (Column<T> column : columns) {
          json.writeFieldName(column.name());
          write(column.value().apply(rows.get(row)), json);
        }
        json.writeEndObject();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes;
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
      return items.stream().map(ResultTable::text).collect(Collectors.joining(" "));
    } else if (value instanceof Map<?, ?> entries) {
      return entries.entrySet().stream()
          .map(entry -> text(entry.getKey()) + ": " + text(entry.getValue()))
          .collect(Collectors.joining("; "));
    }
    return value == null ? "" : value.toString();
  }
}
