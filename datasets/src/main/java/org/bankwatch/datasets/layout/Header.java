package org.bankwatch.datasets.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bankwatch.datasets.table.Limits;
import org.bankwatch.datasets.table.Numeral;
import org.bankwatch.datasets.table.Row;
import org.bankwatch.datasets.table.Table;
import org.bankwatch.datasets.table.TurnedTable;
import org.bankwatch.messages.Text;
import org.jspecify.annotations.Nullable;

/**
 * A table found under whatever stands above it.
 *
 * @param above the titles and headings
 * @param headings the row that names the columns; none in a file of bare figures
 * @param symbols a second row of headings, with symbols
 * @param sample the first rows below
 * @param dateColumn -1 in a table without dates
 */
record Header(
    Table table,
    List<Row> above,
    @Nullable Row headings,
    @Nullable Row symbols,
    List<Row> sample,
    int dateColumn) {
  private static final int ROWS_TO_SEARCH = 300;
  private static final int CELLS_TO_SEARCH = 200_000;
  private static final int CHARACTERS_TO_SEARCH = 8 * Limits.ROW_CHARACTERS;
  private static final int HEADING_ROWS = 6;
  private static final List<ColumnRole> DESCRIPTIONS =
      List.of(
          ColumnRole.NAME,
          ColumnRole.KIND,
          ColumnRole.SYSTEM,
          ColumnRole.GROUP,
          ColumnRole.CURRENCY,
          ColumnRole.TIME_ZONE,
          ColumnRole.CALENDAR);

  static Header find(Table table, @Nullable FileKind expected) {
    List<Row> rows = firstRows(table);
    if (rows.isEmpty()) {
      throw new Unrecognised(table.name(), "it is empty");
    }
    Optional<Anchor> named =
        expected == FileKind.INSTRUMENTS ? Optional.empty() : Anchor.named(rows);
    for (int i = 0; i < rows.size() && i <= named.map(Anchor::headingRow).orElse(i); i++) {
      if (headsUndatedTable(rows.get(i), expected, named.isPresent())) {
        return new Header(
            table, rows.subList(0, i + 1), rows.get(i), null, rows.subList(i + 1, rows.size()), -1);
      }
    }
    Optional<Row> across =
        named.isPresent() || table instanceof TurnedTable ? Optional.empty() : Anchor.across(rows);
    if (across.isPresent()) {
      List<Row> titles = rows.subList(0, rows.indexOf(across.get()));
      return find(new TurnedTable(table, across.get().line()), expected).under(titles);
    }
    Anchor anchor =
        named
            .or(() -> Anchor.unnamed(rows))
            .or(() -> Anchor.bare(rows))
            .or(
                () ->
                    table instanceof TurnedTable
                        ? Optional.of(new Anchor(1, 0, 0, 0))
                        : Optional.empty())
            .orElseThrow(
                () ->
                    new Unrecognised(
                        table.place(rows.get(0).line()), whyNone(table, rows, expected)));
    return around(table, rows, anchor);
  }

  private static String whyNone(Table table, List<Row> rows, @Nullable FileKind expected) {
    String start = Text.quoted(String.join(" ", rows.get(0).filled()));
    boolean onlyHeadings =
        rows.size() <= HEADING_ROWS
            && rows.get(rows.size() - 1).filled().size() > 1
            && rows.stream()
                .flatMap(row -> row.filled().stream())
                .noneMatch(cell -> Numeral.parse(cell) != null);
    if (onlyHeadings && (expected == null || expected.dateField().isPresent())) {
      return "it has headings that start " + start + ", and no rows of figures";
    }
    return "found no table with "
        + (expected == null
            ? "a column of dates"
            : "the columns " + Matching.headings(expected.required()))
        + " in "
        + table.format()
        + " that starts "
        + start
        + " (see --separator and --encoding)";
  }

  static List<Row> firstRows(Table table) {
    List<Row> rows = new ArrayList<>();
    long cells = 0;
    long characters = 0;
    try (Table.Rows all = table.rows()) {
      for (Row row = all.next(); row != null; row = all.next()) {
        rows.add(row);
        cells += row.width();
        characters += Arrays.stream(row.cells()).mapToLong(String::length).sum();
        if (rows.size() >= ROWS_TO_SEARCH
            || cells > CELLS_TO_SEARCH
            || characters > CHARACTERS_TO_SEARCH) {
          break;
        }
      }
    }
    return rows;
  }

  private static boolean headsUndatedTable(Row row, @Nullable FileKind expected, boolean hasDates) {
    Predicate<ColumnRole> has =
        field -> row.filled().stream().anyMatch(cell -> Vocabulary.means(cell, field));
    if (expected == FileKind.INSTRUMENTS) {
      return has.test(ColumnRole.SYMBOL);
    } else if (Stream.of(ColumnRole.CALENDAR, ColumnRole.TIME_ZONE, ColumnRole.OPENS).allMatch(has)
        && !has.test(ColumnRole.DATE)) {
      return true;
    } else if (has.test(ColumnRole.PD)
        && row.filled().size() <= FileKind.RATING_PDS.fields().size() + 1) {
      return has.test(ColumnRole.DD) || has.test(ColumnRole.RATING);
    }
    return expected == null
        && !hasDates
        && has.test(ColumnRole.SYMBOL)
        && DESCRIPTIONS.stream().anyMatch(has)
        && !has.test(ColumnRole.DATE)
        && (!has.test(ColumnRole.CLOSE) || has.test(ColumnRole.CLOSES))
        && Anchor.dates(row) == 0;
  }

  private Header under(List<Row> titles) {
    List<Row> all = new ArrayList<>();
    titles.forEach(title -> all.add(new Row(0, title.cells(), title.forms())));
    all.addAll(above);
    return new Header(table, all, headings, symbols, sample, dateColumn);
  }

  private static Header around(Table table, List<Row> rows, Anchor anchor) {
    int end =
        anchor.headingRow() < 0
            ? anchor.row()
            : Math.min(anchor.row(), anchor.headingRow() + HEADING_ROWS);
    int start = Math.max(0, (anchor.headingRow() < 0 ? end : anchor.headingRow()) - HEADING_ROWS);
    Row named = anchor.headingRow() < 0 ? null : rows.get(anchor.headingRow());
    HeadingRows found = HeadingRows.among(rows.subList(start, end), named, anchor.column());
    int last =
        Stream.of(named, found.headings(), found.symbols())
            .mapToInt(rows::indexOf)
            .max()
            .orElseThrow();
    int first = last < 0 ? anchor.row() : last + 1;
    return new Header(
        table,
        rows.subList(0, first),
        found.headings(),
        found.symbols(),
        rows.subList(first, rows.size()),
        anchor.column());
  }

  /** The first line that may hold figures. */
  long firstLine() {
    return above.isEmpty() ? 0 : above.get(above.size() - 1).line() + 1;
  }

  /** Where the headings are, or else the first figures. */
  String place() {
    return table.place(
        headings != null ? headings.line() : sample.isEmpty() ? firstLine() : sample.get(0).line());
  }

  /** The rows above the table that are not its headings. */
  List<Row> titles() {
    return above.stream().filter(row -> !row.equals(headings) && !row.equals(symbols)).toList();
  }

  /** The columns up to the last with a heading. */
  int width() {
    int width = 0;
    for (Row row :
        headings == null
            ? sample
            : Stream.of(headings, symbols).filter(Objects::nonNull).toList()) {
      for (int column = width; column < row.width(); column++) {
        width = row.cell(column).isEmpty() ? width : column + 1;
      }
    }
    return Math.max(width, dateColumn + 1);
  }

  /** The sampled numbers of a column, near enough to recognise it by. */
  double[] roughNumbers(int column) {
    return sample.stream()
        .map(row -> Numeral.parse(row.cell(column)))
        .filter(Objects::nonNull)
        .mapToDouble(Numeral::roughly)
        .toArray();
  }
}
