package org.bankwatch.datasets.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bankwatch.datasets.table.Numeral;
import org.bankwatch.datasets.table.Row;
import org.bankwatch.datasets.table.Words;
import org.jspecify.annotations.Nullable;

/**
 * Which of the rows just above the figures name the columns. A second row counts where it tells
 * like columns apart, as {@code JPM} and {@code BAC} do above or below {@code Close}.
 */
record HeadingRows(@Nullable Row headings, @Nullable Row symbols) {
  private static final Pattern TICKER = Pattern.compile("\\^?[A-Z0-9][A-Z0-9.:=-]{0,11}");
  private static final int SHORT_TICKER = 4;

  static HeadingRows among(List<Row> above, @Nullable Row named, int dateColumn) {
    List<Row> rows = new ArrayList<>(above);
    rows.removeIf(
        row ->
            labels(row, dateColumn).isEmpty()
                || Datastream.isRowOfDatatypes(row, dateColumn)
                || (!row.equals(named) && holdsFigures(row, dateColumn)));
    Collections.reverse(rows);
    Row fields =
        rows.stream()
            .filter(row -> !known(row, dateColumn).isEmpty())
            .max(Comparator.comparingInt(row -> known(row, dateColumn).size()))
            .orElse(null);
    if (fields == null) {
      return new HeadingRows(
          rows.stream().max(bySymbolSigns(named, dateColumn)).orElse(named), null);
    }
    List<String> words = known(fields, dateColumn);
    boolean repeated = Set.copyOf(words).size() < words.size();
    rows.removeIf(
        row ->
            row.equals(fields)
                || known(row, dateColumn).size() * 2 > labels(row, dateColumn).size());
    boolean groupsAbove =
        named != null
            && rows.contains(named)
            && named.line() > fields.line()
            && !Vocabulary.isDate(fields.cell(dateColumn));
    if (groupsAbove && words.stream().noneMatch(HeadingRows::isMeasure)) {
      return new HeadingRows(named, null);
    }
    return new HeadingRows(
        fields,
        repeated || groupsAbove
            ? rows.stream()
                .max(
                    Comparator.<Row, Boolean>comparing(
                            row ->
                                labels(row, dateColumn).stream()
                                    .allMatch(Titles::isBloombergTicker))
                        .thenComparing(row -> !describes(row, fields, dateColumn))
                        .thenComparing(bySymbolSigns(named, dateColumn)))
                .orElse(null)
            : null);
  }

  /** Whether a row only says the fields in other words, as Last Price does above each PX_LAST. */
  private static boolean describes(Row row, Row fields, int dateColumn) {
    Map<String, String> wordings = new HashMap<>();
    return IntStream.range(0, fields.width())
            .filter(column -> column != dateColumn && !fields.cell(column).isEmpty())
            .allMatch(
                column ->
                    wordings
                        .computeIfAbsent(fields.cell(column), field -> row.cell(column))
                        .equals(row.cell(column)))
        && wordings.size() < labels(fields, dateColumn).size();
  }

  private static boolean isMeasure(String word) {
    return Arrays.stream(ColumnRole.values())
        .anyMatch(field -> field.isNumber() && Vocabulary.means(word, field));
  }

  private static Comparator<Row> bySymbolSigns(@Nullable Row named, int dateColumn) {
    return Comparator.<Row>comparingLong(row -> labels(row, dateColumn).stream().distinct().count())
        .thenComparing(row -> Vocabulary.means(row.cell(dateColumn), ColumnRole.SYMBOL))
        .thenComparing(row -> row.equals(named));
  }

  private static boolean holdsFigures(Row row, int dateColumn) {
    boolean numbered = Words.hasDigit(row.cell(dateColumn));
    return Anchor.dates(row) > 0
        || row.cell(0).startsWith("#")
        || labels(row, dateColumn).stream()
            .map(Numeral::parse)
            .anyMatch(number -> number != null && (numbered || !number.isWhole()));
  }

  private static List<String> labels(Row row, int dateColumn) {
    return IntStream.range(0, row.width())
        .filter(column -> column != dateColumn)
        .mapToObj(row::cell)
        .filter(cell -> !cell.isEmpty())
        .toList();
  }

  private static List<String> known(Row row, int dateColumn) {
    List<String> labels = labels(row, dateColumn);
    boolean tickers = areTickers(labels);
    return labels.stream()
        .filter(
            it ->
                Vocabulary.isKnown(it) && !Vocabulary.isDate(it) && !(tickers && isShortTicker(it)))
        .toList();
  }

  /**
   * Whether headings such as LOW, DD and NET are companies here, since they stand among tickers.
   */
  static boolean areTickers(List<String> labels) {
    List<String> unknown =
        labels.stream().filter(label -> !label.isEmpty() && !Vocabulary.isKnown(label)).toList();
    return unknown.size() >= 2
        && unknown.stream().filter(HeadingRows::isShortTicker).count() * 2 > unknown.size()
        && labels.stream().filter(label -> Vocabulary.means(label, Vocabulary.BAR)).count() < 3
        && labels.stream()
            .noneMatch(
                label -> Vocabulary.means(label, ColumnRole.SYMBOL) && !isShortTicker(label));
  }

  static boolean isShortTicker(String label) {
    return label.length() <= SHORT_TICKER && isTicker(label) && !Vocabulary.isDate(label);
  }

  static boolean isTicker(String label) {
    return TICKER.matcher(label).matches();
  }
}
