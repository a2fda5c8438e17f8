package org.bankwatch.producers.dataset;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Text;
import org.bankwatch.producers.layout.Field;
import org.bankwatch.producers.layout.FileKind;
import org.jspecify.annotations.Nullable;

/** Writes a dataset's files, each when its first row comes. It replaces files that exist. */
public final class DatasetWriter implements AutoCloseable {
  private final Path folder;
  private final Map<FileKind, CsvWriter> files = new EnumMap<>(FileKind.class);

  public DatasetWriter(Path folder) {
    this.folder = folder;
  }

  public void fact(Fact fact) {
    FileKind kind = FileKind.of(fact);
    if (fact instanceof Fact.PdTable table) {
      table.points().forEach(it -> row(kind, table.system(), table.date(), it.dd(), it.pd()));
      return;
    }
    Map<String, @Nullable Object> values = new HashMap<>();
    for (RecordComponent part : fact.getClass().getRecordComponents()) {
      try {
        values.put(part.getName().toUpperCase(Locale.ROOT), part.getAccessor().invoke(fact));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(part.toString(), e);
      }
    }
    row(kind, kind.fields().stream().map(it -> values.get(it.name().replace("_", ""))).toArray());
  }

  /** A row of prices.csv. */
  public void price(String symbol, LocalDate date, double close, @Nullable Double marketCap) {
    row(FileKind.PRICES, date, symbol, close, marketCap, null);
  }

  /** A row of ticks.csv. */
  public void trade(String symbol, Instant time, double price) {
    row(FileKind.TICKS, time, symbol, price);
  }

  public void event(Event event) {
    row(FileKind.EVENTS, event.date(), event.symbol(), event.description());
  }

  private void row(FileKind kind, @Nullable Object... values) {
    files
        .computeIfAbsent(kind, this::start)
        .writeRecord(Arrays.stream(values).map(DatasetWriter::cell).toList());
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof Double number) {
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    } else if (value instanceof Enum<?> constant) {
      return constant.name().toLowerCase(Locale.ROOT);
    }
    return value == null ? "" : Text.spreadsheetCell(value.toString());
  }

  private CsvWriter start(FileKind kind) {
    try {
      Files.createDirectories(folder);
      return CsvWriter.builder()
          .lineDelimiter(LineDelimiter.LF)
          .build(folder.resolve(kind.fileName()))
          .writeRecord(kind.fields().stream().map(Field::heading).toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    try {
      for (CsvWriter file : files.values()) {
        file.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
