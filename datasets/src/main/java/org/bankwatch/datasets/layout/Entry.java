package org.bankwatch.datasets.layout;

import java.time.LocalDate;
import java.util.Arrays;
import org.bankwatch.datasets.table.Table;
import org.bankwatch.messages.BadInputException;
import org.jspecify.annotations.Nullable;

/** The values of one row of a dataset's file, and where they were read. */
public final class Entry {
  private final FileKind kind;
  private final Table table;
  private final long line;
  private final @Nullable Object[] values;
  private long cells;

  public Entry(FileKind kind, Table table, long line) {
    this.kind = kind;
    this.table = table;
    this.line = line;
    this.values = new Object[kind.fields().size()];
  }

  public FileKind kind() {
    return kind;
  }

  public Table table() {
    return table;
  }

  public long line() {
    return line;
  }

  public String place() {
    return table.place(line);
  }

  public BadInputException problem(@Nullable String cause) {
    return table.problem(line, cause);
  }

  /** Dates are {@link LocalDate}, but those of prices and trades {@link Stamp}. */
  public @Nullable Object get(ColumnRole field) {
    int slot = kind.fields().indexOf(field);
    return slot < 0 ? null : values[slot];
  }

  public void set(ColumnRole field, @Nullable Object value) {
    values[kind.fields().indexOf(field)] = value;
    cells |= 1L << field.ordinal();
  }

  /** Whether the table has the field's column, blank or not. */
  public boolean hasCell(ColumnRole field) {
    return (cells & (1L << field.ordinal())) != 0;
  }

  /** A copy whose blanks are filled from another row of its kind. */
  public Entry over(Entry other) {
    Entry joined = new Entry(kind, table, line);
    kind.fields()
        .forEach(field -> joined.set(field, get(field) == null ? other.get(field) : get(field)));
    return joined;
  }

  public boolean hasValuesOf(Entry other) {
    return Arrays.equals(values, other.values);
  }

  public <T> @Nullable T optional(ColumnRole field, Class<T> type) {
    return type.cast(get(field));
  }

  /** The caller adds the place to the refusal, as it does to those of the facts themselves. */
  public <T> T required(ColumnRole field, Class<T> type) {
    Object value = get(field);
    if (value == null) {
      throw new BadInputException(field.heading() + " is missing");
    }
    return type.cast(value);
  }

  public String text(ColumnRole field) {
    return required(field, String.class);
  }

  public double number(ColumnRole field) {
    return required(field, Double.class);
  }

  public double numberOrNaN(ColumnRole field) {
    return get(field) instanceof Double number ? number : Double.NaN;
  }

  public LocalDate date(ColumnRole field) {
    return required(field, LocalDate.class);
  }
}
