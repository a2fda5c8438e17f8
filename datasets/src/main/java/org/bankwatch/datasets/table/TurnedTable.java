package org.bankwatch.datasets.table;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A table with its dates across the top, turned so that they run down the side. */
public final class TurnedTable implements Table {
  private final Table source;
  private final List<Row> rows = new ArrayList<>();

  /** Turns the rows from {@code firstLine} on. */
  public TurnedTable(Table source, long firstLine) {
    this.source = source;
    List<Row> original = new ArrayList<>();
    int width = 0;
    try (Rows all = source.rows()) {
      for (Row row = all.next(); row != null; row = all.next()) {
        if (row.line() >= firstLine) {
          original.add(row);
          width = Math.max(width, row.width());
        }
        if (original.size() > Limits.COLUMNS
            || (long) width * original.size() > Limits.TURNED_CELLS) {
          throw source.problem(
              row.line(),
              "a table with dates across the top is limited to "
                  + Limits.TURNED_CELLS
                  + " cells and "
                  + Limits.COLUMNS
                  + " rows");
        }
      }
    }
    for (int i = 0; i < width; i++) {
      int column = i;
      Row turned =
          new Row(
              column + 1L,
              original.stream().map(row -> row.cell(column)).toArray(String[]::new),
              original.stream().map(row -> row.form(column)).toArray(Row.Form[]::new));
      if (!turned.isBlank()) {
        rows.add(turned);
      }
    }
  }

  @Override
  public String name() {
    return source.name();
  }

  @Override
  public Path file() {
    return source.file();
  }

  @Override
  public String title() {
    return source.title();
  }

  @Override
  public String format() {
    return source.format() + ", with dates across the top";
  }

  @Override
  public String place(long line) {
    return name() + " column " + line;
  }

  @Override
  public boolean isCommaSeparated() {
    return source.isCommaSeparated();
  }

  @Override
  public Optional<Charset> assumedEncoding() {
    return source.assumedEncoding();
  }

  @Override
  public LocalDate serialEpoch() {
    return source.serialEpoch();
  }

  @Override
  public Rows rows() {
    Iterator<Row> rest = rows.iterator();
    return new Rows() {
      @Override
      public @Nullable Row next() {
        return rest.hasNext() ? rest.next() : null;
      }

      @Override
      public void close() {}
    };
  }
}
