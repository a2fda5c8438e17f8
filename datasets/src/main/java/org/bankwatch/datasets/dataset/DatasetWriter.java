package org.bankwatch.datasets.dataset;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bankwatch.datasets.layout.ColumnRole;
import org.bankwatch.datasets.layout.FileKind;
import org.bankwatch.datasets.table.Words;
import org.bankwatch.engine.scorecard.KnownEvent;
import org.bankwatch.messages.CustomCalendar;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Text;
import org.jspecify.annotations.Nullable;

/** Writes a dataset's files, each when its first row comes. It replaces files that exist. */
public final class DatasetWriter implements AutoCloseable {
  private static final Pattern LOOKS_GUARDED = Pattern.compile("'++\\s*+[=+@-]");

  /** A blank would mean Saturday and Sunday. */
  static final String NO_WEEKEND = "none";

  private final Path folder;
  private final Map<FileKind, Output> files = new EnumMap<>(FileKind.class);

  private record Output(CsvWriter csv, List<ColumnRole> columns) {}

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
        values.put(Words.key(part.getName()), part.getAccessor().invoke(fact));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(part.toString(), e);
      }
    }
    if (fact instanceof CustomCalendar calendar && calendar.weekend().isEmpty()) {
      values.put(ColumnRole.WEEKEND.heading(), NO_WEEKEND);
    }
    row(kind, kind.written().stream().map(field -> values.get(Words.key(field.name()))).toArray());
  }

  /** A row of prices.csv. */
  public void price(String symbol, LocalDate date, double close, @Nullable Double marketCap) {
    row(FileKind.PRICES, date, symbol, close, marketCap);
  }

  public void event(KnownEvent event) {
    row(FileKind.EVENTS, event.date(), event.symbol(), event.description());
  }

  /** Starts a file that has only some of its columns. */
  void start(FileKind kind, List<ColumnRole> columns) {
    files.put(kind, create(kind, columns));
  }

  /** The values in the order of the columns; any beyond those are dropped. */
  void row(FileKind kind, @Nullable Object... values) {
    Output file = files.computeIfAbsent(kind, it -> create(kind, kind.written()));
    String[] cells = new String[file.columns().size()];
    for (int i = 0; i < cells.length; i++) {
      // A rate above 1 would make the reader take the whole column for percent.
      cells[i] =
          file.columns().get(i).isRate() && values[i] instanceof Double rate && rate > 1
              ? BigDecimal.valueOf(rate).movePointRight(2).toPlainString() + "%"
              : cell(values[i]);
    }
    file.csv().writeRecord(cells);
  }

  static String cell(@Nullable Object value) {
    if (value instanceof Double number) {
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    } else if (value instanceof Enum<?> constant) {
      return constant.name().toLowerCase(Locale.ROOT);
    } else if (value instanceof List<?> words) {
      return words.stream().map(DatasetWriter::cell).collect(Collectors.joining(" "));
    } else if (value instanceof OffsetDateTime time) {
      return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time);
    }
    String text = value == null ? "" : value.toString();
    return text.startsWith("'") && LOOKS_GUARDED.matcher(text).lookingAt()
        ? "'" + text
        : Text.spreadsheetCell(text);
  }

  private Output create(FileKind kind, List<ColumnRole> columns) {
    try {
      Files.createDirectories(folder);
      CsvWriter csv =
          CsvWriter.builder()
              .lineDelimiter(LineDelimiter.LF)
              .build(folder.resolve(kind.fileName()));
      return new Output(
          csv.writeRecord(columns.stream().map(ColumnRole::heading).toList()), columns);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    try {
      for (Output file : files.values()) {
        file.csv().close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
