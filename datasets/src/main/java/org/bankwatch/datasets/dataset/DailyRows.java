package org.bankwatch.datasets.dataset;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bankwatch.datasets.layout.Note;
import org.bankwatch.datasets.layout.Notes;
import org.bankwatch.datasets.table.Table;
import org.bankwatch.engine.prices.Ledger;
import org.bankwatch.messages.BadInputException;
import org.jspecify.annotations.Nullable;

/** One symbol's daily rows, in primitive arrays. NaN stands for a figure that is not there. */
final class DailyRows {
  /** The row has a cell for the close, even if that is blank. */
  static final int HAS_CLOSE_CELL = 1;

  static final int NO_VOLUME = 2;
  static final int SOME_VOLUME = 4;

  private int size;
  private int[] days = new int[4];
  private double[] closes = new double[4];
  private double[] caps = new double[4];
  private byte[] flags = new byte[4];
  private int[] lines = new int[4];
  private Table[] tables = new Table[4];

  void add(LocalDate day, double close, double cap, int rowFlags, Table table, long line) {
    if (size == days.length) {
      int capacity = size + size / 2;
      days = Arrays.copyOf(days, capacity);
      closes = Arrays.copyOf(closes, capacity);
      caps = Arrays.copyOf(caps, capacity);
      flags = Arrays.copyOf(flags, capacity);
      lines = Arrays.copyOf(lines, capacity);
      tables = Arrays.copyOf(tables, capacity);
    }
    days[size] = (int) day.toEpochDay();
    closes[size] = close;
    caps[size] = cap;
    flags[size] = (byte) rowFlags;
    lines[size] = (int) line;
    tables[size++] = table;
  }

  /** A row of another series, with other figures. */
  void add(DailyRows source, int row, double close, double cap) {
    add(source.day(row), close, cap, source.flags[row], source.tables[row], source.lines[row]);
  }

  int size() {
    return size;
  }

  LocalDate day(int row) {
    return LocalDate.ofEpochDay(days[row]);
  }

  double close(int row) {
    return closes[row];
  }

  double cap(int row) {
    return caps[row];
  }

  @Nullable Double capOrNull(int row) {
    return caps[row] > 0 ? caps[row] : null;
  }

  List<Ledger.Entry> entries() {
    return IntStream.range(0, size)
        .mapToObj(row -> new Ledger.Entry(day(row), closes[row], capOrNull(row)))
        .toList();
  }

  boolean has(int row, int flag) {
    return (flags[row] & flag) != 0;
  }

  Table table(int row) {
    return tables[row];
  }

  String place(int row) {
    return tables[row].place(lines[row]);
  }

  BadInputException problem(int row, @Nullable String cause) {
    return tables[row].problem(lines[row], cause);
  }

  /** The row of a day in a sorted series, as {@link Arrays#binarySearch} gives it. */
  int find(LocalDate day) {
    return Arrays.binarySearch(days, 0, size, (int) day.toEpochDay());
  }

  /** The first row of a sorted series on or after a day, or its size. */
  int firstFrom(LocalDate day) {
    int found = find(day);
    return found < 0 ? -found - 1 : found;
  }

  /** By date, with the rows of one day made one. */
  DailyRows sorted(String symbol, Notes notes) {
    long[] order = new long[size];
    Arrays.setAll(order, row -> (long) days[row] << Integer.SIZE | row);
    Arrays.sort(order);
    DailyRows sorted = new DailyRows();
    for (long position : order) {
      int row = (int) position;
      if (sorted.size > 0 && sorted.days[sorted.size - 1] == days[row]) {
        sorted.join(symbol, this, row, notes);
      } else {
        sorted.add(this, row, closes[row], caps[row]);
      }
    }
    return sorted;
  }

  private void join(String symbol, DailyRows source, int row, Notes notes) {
    int last = size - 1;
    refuseTwo(symbol, "closes", closes[last], source.closes[row], source, row);
    refuseTwo(symbol, "market caps", caps[last], source.caps[row], source, row);
    if (closes[last] == source.closes[row]) {
      notes.count(
          Note.Topic.DUPLICATE,
          "A close is given twice",
          () -> source.place(row),
          "It counts once; the repeat can be deleted.");
    } else if (!Double.isNaN(source.closes[row])) {
      closes[last] = source.closes[row];
      lines[last] = source.lines[row];
      tables[last] = source.tables[row];
    }
    caps[last] = Double.isNaN(caps[last]) ? source.caps[row] : caps[last];
    flags[last] |= source.flags[row];
  }

  private void refuseTwo(
      String symbol, String what, double first, double second, DailyRows source, int row) {
    if (first < second || first > second) {
      throw source.problem(
          row,
          symbol
              + " has two different "
              + what
              + " on "
              + source.day(row)
              + ": "
              + DatasetWriter.cell(second)
              + " here and "
              + DatasetWriter.cell(first)
              + " at "
              + place(size - 1)
              + "; delete the wrong one, or name a column that tells the symbols apart with --column symbol=HEADING");
    }
  }
}
