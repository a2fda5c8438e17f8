package org.bankwatch.datasets.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.bankwatch.datasets.table.DateText;
import org.bankwatch.datasets.table.Row;

/**
 * Where the dates of a table start, among the first rows of a file.
 *
 * @param row the first with a date, or the number of rows if none has one
 * @param headingRow the row that names the column, or -1
 * @param count the dates from there down
 */
record Anchor(int row, int column, int headingRow, int count) {
  private static final int MOST_CANDIDATES = 24;
  private static final int COLUMNS_TO_TRY = 8;

  /** The best column under a heading such as Date. Statistics above a table have fewer dates. */
  static Optional<Anchor> named(List<Row> rows) {
    List<Anchor> candidates = new ArrayList<>();
    for (int i = 0; i < rows.size() && candidates.isEmpty(); i++) {
      for (int column = 0;
          column < rows.get(i).width() && candidates.size() < MOST_CANDIDATES;
          column++) {
        if (Vocabulary.isDate(rows.get(i).cell(column)) && dates(rows.get(i)) == 0) {
          Anchor anchor = below(rows, i, column);
          if (anchor.count() > 0) {
            candidates.add(anchor);
          }
        }
      }
    }
    Optional<Anchor> first = candidates.stream().max(Comparator.comparingInt(Anchor::count));
    if (first.isEmpty() || first.get().count() * 2 >= rows.size() - first.get().row()) {
      return first;
    }
    int skipped = first.get().row();
    return named(rows.subList(skipped, rows.size()))
        .filter(later -> later.count() > first.get().count())
        .map(
            it ->
                new Anchor(it.row() + skipped, it.column(), it.headingRow() + skipped, it.count()))
        .or(() -> first);
  }

  private static Anchor below(List<Row> rows, int headingRow, int column) {
    int first = rows.size();
    int count = 0;
    for (int i = headingRow + 1;
        i < rows.size() && !Vocabulary.isDate(rows.get(i).cell(column));
        i++) {
      if (DateText.parse(rows.get(i).cell(column)) != null) {
        first = Math.min(first, i);
        count++;
      }
    }
    return new Anchor(first, column, headingRow, count);
  }

  /** The column with most dates, whatever stands above it. */
  static Optional<Anchor> unnamed(List<Row> rows) {
    return fullest(rows, DateText::isDate)
        .or(
            () ->
                fullest(rows, Anchor::isCompactMonth)
                    .filter(it -> it.column() == 0 && it.count() > 1));
  }

  private static boolean isCompactMonth(String cell) {
    DateText date = DateText.parse(cell);
    return date != null && date.shape() == DateText.Shape.COMPACT_MONTH;
  }

  private static Optional<Anchor> fullest(List<Row> rows, Predicate<String> isDate) {
    return IntStream.range(0, COLUMNS_TO_TRY)
        .mapToObj(
            column -> {
              int[] dated =
                  IntStream.range(0, rows.size())
                      .filter(
                          i ->
                              isDate.test(rows.get(i).cell(column))
                                  && rows.get(i).filled().size() > 1)
                      .toArray();
              return new Anchor(dated.length == 0 ? 0 : dated[0], column, -1, dated.length);
            })
        .filter(anchor -> anchor.count() > 0)
        .max(Comparator.comparingInt(Anchor::count));
  }

  /** A heading such as Date with no date under it: a table that is empty or has bad dates. */
  static Optional<Anchor> bare(List<Row> rows) {
    for (int i = 0; i < rows.size(); i++) {
      for (int column = 0; column < rows.get(i).width(); column++) {
        if (Vocabulary.isDate(rows.get(i).cell(column))
            && (rows.get(i).filled().size() > 1 || (i > 0 && i == rows.size() - 1))
            && dates(rows.get(i)) == 0) {
          return Optional.of(new Anchor(i + 1, column, i, 0));
        }
      }
    }
    return Optional.empty();
  }

  /** The row with the dates, if they run across the top and not down the side. */
  static Optional<Row> across(List<Row> rows) {
    int down = unnamed(rows).map(Anchor::count).orElse(0);
    boolean balanceSheet =
        rows.stream()
            .anyMatch(
                row ->
                    Vocabulary.means(row.cell(0), ColumnRole.TOTAL_ASSETS)
                        || Vocabulary.means(row.cell(1), ColumnRole.TOTAL_ASSETS));
    for (Row row : rows.subList(0, Math.max(0, rows.size() - 1))) {
      long count =
          balanceSheet ? row.filled().stream().filter(Anchor::isDateOrYear).count() : dates(row);
      if (count * 2 >= row.filled().size()
          && (count > Math.max(1, down) || (balanceSheet && count > 0 && count >= down))) {
        return Optional.of(row);
      }
    }
    return Optional.empty();
  }

  private static boolean isDateOrYear(String cell) {
    return DateText.isDate(cell) || cell.matches("(?:19|20)\\d\\d");
  }

  static long dates(Row row) {
    return Arrays.stream(row.cells()).filter(DateText::isDate).count();
  }
}
