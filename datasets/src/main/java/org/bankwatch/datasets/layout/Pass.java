package org.bankwatch.datasets.layout;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bankwatch.datasets.table.DateText;
import org.bankwatch.datasets.table.Numeral;
import org.bankwatch.datasets.table.Row;
import org.bankwatch.datasets.table.Stamp;
import org.bankwatch.datasets.table.Table;
import org.bankwatch.datasets.table.Words;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Text;
import org.jspecify.annotations.Nullable;

/**
 * One reading of a table's rows. A row without a date is left out if it is plainly no data, or a
 * stray one.
 */
final class Pass {
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?iu)(?:(?:grand |sub)?tota(?:l|ls|le|lt|al)|sum(?:me|ma)?|gesamt|average|mean|median|high(?:est)?|low(?:est)?|m(?:ax|in)(?:imum)?|count)(?:\\b.*)?");
  private static final Pattern REMARK = Pattern.compile("(?s)#.*|```.*|.*: .*");

  /** Series with a row a day or more, which are little the worse for a lost row. */
  private static final Set<FileKind> FORGIVING =
      EnumSet.of(
          FileKind.PRICES, FileKind.TICKS, FileKind.CDS, FileKind.RATES, FileKind.VOLATILITY_INDEX);

  private static final Set<ColumnRole> NEVER_NEGATIVE =
      EnumSet.of(ColumnRole.CLOSE, ColumnRole.MARKET_CAP, ColumnRole.SPREAD_BP, ColumnRole.LEVEL);

  private final Layout layout;
  private final Table table;
  private final Cells cells;
  private final Notes notes;
  private final int width;
  private final List<Reading> readings;
  private final List<Source.OtherRows> otherRows;

  /** A block, with what is worth working out once. */
  private final class Reading {
    private final Block block;
    private final int dateColumn;
    private final ColumnRole[] fields;
    private final int[] columns;
    private final @Nullable String symbol;
    private final UnusableCells unusable = new UnusableCells();
    private boolean started;

    /** A row with figures and no date: a summary if it comes last, and an error if not. */
    private @Nullable Row undated;

    private boolean severalUndated;

    Reading(Block block) {
      this.block = block;
      dateColumn = block.dateColumn();
      fields =
          block.columns().keySet().stream()
              .filter(it -> !block.kind().dateField().equals(Optional.of(it)))
              .toArray(ColumnRole[]::new);
      columns = Arrays.stream(fields).mapToInt(block::column).toArray();
      symbol =
          block.symbol() == null
                  || block.symbol().isEmpty()
                  || !block.kind().fields().contains(ColumnRole.SYMBOL)
              ? null
              : cells.text(block.symbol(), ColumnRole.SYMBOL, layout.header().firstLine() - 1);
    }

    void reject(BadInputException problem) {
      if (!FORGIVING.contains(block.kind())) {
        throw problem;
      }
      unusable.add(() -> String.valueOf(problem.getMessage()));
    }
  }

  Pass(Layout layout, Cells cells, Notes notes) {
    this.layout = layout;
    this.table = layout.table();
    this.cells = cells;
    this.notes = notes;
    this.otherRows = layout.source().otherRows(layout.header(), layout.columns());
    this.width = layout.header().width();
    this.readings = layout.blocks().stream().map(Reading::new).toList();
  }

  /** Stops when the sink returns false. */
  void run(Predicate<Entry> sink) {
    long firstLine = layout.header().firstLine();
    try (Table.Rows rows = table.rows()) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        if (row.line() >= firstLine && !give(row, sink)) {
          return;
        }
      }
    }
    readings.forEach(reading -> reading.unusable.settle(notes));
  }

  private boolean give(Row row, Predicate<Entry> sink) {
    for (Source.OtherRows other : otherRows) {
      if (other.test().test(row)) {
        notes.count(
            Note.Topic.LEFT_OUT, "Left out " + other.what(), () -> table.place(row.line()), "");
        return true;
      }
    }
    boolean used = false;
    for (Reading reading : readings) {
      Entry entry = reading.dateColumn < 0 ? undatedEntry(row, reading) : datedEntry(row, reading);
      if (entry != null && !sink.test(entry)) {
        return false;
      }
      used |= entry != null;
    }
    if (!used) {
      notes.count(
          Note.Topic.LEFT_OUT,
          table.name() + ": left out a row that is not data",
          () -> "line " + row.line() + ", " + Text.quoted(String.join(" ", row.filled())),
          "");
    }
    return true;
  }

  private @Nullable Entry undatedEntry(Row row, Reading reading) {
    List<String> filled = row.filled();
    boolean remark =
        filled.get(0).startsWith("# ")
            || (filled.size() == 1 && REMARK.matcher(filled.get(0)).matches());
    return remark || repeatsHeadings(row, reading) ? null : entry(row, reading);
  }

  private @Nullable Entry datedEntry(Row row, Reading reading) {
    Stamp stamp = cells.stamp(row, reading.dateColumn, reading.block.clockColumn());
    if (stamp == null) {
      passOver(row, reading);
      return null;
    } else if (reading.undated != null) {
      if (reading.severalUndated) {
        throw cells.notADate(reading.undated, reading.dateColumn);
      }
      reading.reject(cells.notADate(reading.undated, reading.dateColumn));
      reading.undated = null;
    }
    reading.started = true;
    Entry entry = entry(row, reading);
    boolean priced = entry.kind() == FileKind.PRICES || entry.kind() == FileKind.TICKS;
    entry.set(entry.kind().required().get(0), priced ? stamp : stamp.date());
    return entry;
  }

  private Entry entry(Row row, Reading reading) {
    refuseOverflow(row);
    Entry entry = new Entry(reading.block.kind(), table, row.line());
    boolean hasFigure = false;
    for (int i = 0; i < reading.fields.length; i++) {
      ColumnRole field = reading.fields[i];
      hasFigure |= set(entry, row, i, reading) && field.isNumber() && field != ColumnRole.VOLUME;
    }
    if (hasFigure) {
      reading.unusable.countGood();
    }
    if (reading.symbol != null) {
      entry.set(ColumnRole.SYMBOL, reading.symbol);
    }
    return entry;
  }

  /** Sets the block's field number {@code i}, and says whether it has a value. */
  private boolean set(Entry entry, Row row, int i, Reading reading) {
    ColumnRole field = reading.fields[i];
    Object value;
    try {
      value = cells.value(row, field, reading.columns[i]);
    } catch (BadInputException e) {
      // A number that is written unlike the others casts doubt on them all.
      if (!field.isNumber() || Numeral.parse(row.cell(reading.columns[i])) != null) {
        throw e;
      }
      reading.reject(e);
      return false;
    }
    if (value instanceof Double amount && amount < 0 && NEVER_NEGATIVE.contains(field)) {
      reading.reject(table.problem(row.line(), negative(row, field, reading)));
      return false;
    }
    entry.set(field, value);
    return value != null;
  }

  /**
   * Vendors who subtract dividends take adjusted closes below zero, and then the plain ones serve.
   */
  private String negative(Row row, ColumnRole field, Reading reading) {
    HeadedColumn column = layout.columns().get(reading.block.column(field));
    String remedy =
        layout.columns().stream()
            .filter(
                it ->
                    field == ColumnRole.CLOSE
                        && !it.equals(column)
                        && Objects.equals(it.symbol(), column.symbol())
                        && Vocabulary.means(it.heading(), field))
            .findFirst()
            .map(
                it ->
                    "take the plain prices with --column close="
                        + (it.heading().matches("\\w+")
                            ? it.heading()
                            : String.valueOf(it.index() + 1)))
            .orElse("correct it, or leave the cell blank if there was no trade");
    String symbol =
        Objects.requireNonNullElse(
            reading.symbol, row.cell(reading.block.column(ColumnRole.SYMBOL)));
    return (symbol.isEmpty() ? "the row" : symbol)
        + " has a "
        + field.heading().replace('_', ' ')
        + " of "
        + row.cell(column.index())
        + " under "
        + column.label()
        + ", which must be above zero; "
        + remedy;
  }

  /** An unquoted 1,234.5 moves every later cell, and so does a header that lacks its first name. */
  private void refuseOverflow(Row row) {
    for (int column = width; column < row.width(); column++) {
      if (Numeral.parse(row.cell(column)) != null
          && (table.isCommaSeparated() || !datesHaveTheirHeading())) {
        throw table.problem(
            row.line(),
            "the row has "
                + (column + 1)
                + " cells under "
                + width
                + " headings; put numbers with commas in quotation marks, and give every column a heading");
      }
    }
  }

  private boolean datesHaveTheirHeading() {
    int dateColumn = layout.header().dateColumn();
    String heading = dateColumn < 0 ? "" : layout.columns().get(dateColumn).heading();
    return heading.isEmpty() || Vocabulary.isDate(heading);
  }

  private void passOver(Row row, Reading reading) {
    String label = row.cell(reading.dateColumn);
    if (row.cell(0).startsWith("#")
        && !Numeral.isMissing(row.cell(0))
        && !row.cell(0).startsWith("##")) {
      return;
    } else if (reading.started
        && Vocabulary.isDate(label)
        && row.filled().size() > 1
        && !repeatsHeadings(row, reading)) {
      throw table.problem(
          row.line(),
          "a second table with other headings starts here; give it a file or sheet of its own");
    } else if (!hasValues(row, reading)) {
      refuseOtherSeparator(row);
      return;
    }
    if (Words.hasDigit(label) && !SUMMARY.matcher(label).matches()) {
      reading.reject(cells.notADate(row, reading.dateColumn));
      return;
    }
    boolean unitsOrSummary =
        SUMMARY.matcher(row.filled().get(0)).matches() || (!reading.started && label.endsWith(":"));
    if (!unitsOrSummary) {
      reading.severalUndated = reading.undated != null;
      reading.undated = reading.severalUndated ? reading.undated : row;
    }
  }

  private void refuseOtherSeparator(Row row) {
    List<String> parts = List.of(row.filled().get(0).split("[,;|\t]", 4));
    if (parts.size() > 1
        && parts.stream().anyMatch(DateText::isDate)
        && parts.stream().anyMatch(part -> Numeral.parse(part) != null)) {
      throw table.problem(row.line(), "the row has another separator than the headings");
    }
  }

  private boolean hasValues(Row row, Reading reading) {
    boolean numeric = Arrays.stream(reading.fields).anyMatch(ColumnRole::isNumber);
    return !repeatsHeadings(row, reading)
        && IntStream.range(0, reading.fields.length)
            .anyMatch(
                i ->
                    numeric
                        ? reading.fields[i].isNumber()
                            && Numeral.parse(row.cell(reading.columns[i])) != null
                        : !row.cell(reading.columns[i]).isEmpty() && row.filled().size() > 1);
  }

  private boolean repeatsHeadings(Row row, Reading reading) {
    return layout.header().above().stream()
        .anyMatch(
            above ->
                Arrays.stream(reading.columns)
                    .allMatch(column -> above.cell(column).equalsIgnoreCase(row.cell(column))));
  }
}
