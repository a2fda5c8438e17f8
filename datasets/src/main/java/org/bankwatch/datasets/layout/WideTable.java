package org.bankwatch.datasets.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bankwatch.datasets.table.Words;

/** A table with a column for each symbol, among which a rate or a volatility index may stand. */
final class WideTable {
  /** A share called RF is never this cheap, and a rate as a decimal rarely higher. */
  private static final double HIGHEST_RF = 0.25;

  private static final int ROWS_TO_TELL_A_BAR = 5;

  /** Among more columns than this, some look like a bar or a code by chance. */
  static final int MOST_COLUMNS_OF_ONE_SHARE = 20;

  private final Header header;
  private final int clockColumn;
  private final List<HeadedColumn> series = new ArrayList<>();
  private final List<HeadedColumn> rates = new ArrayList<>();
  private final List<HeadedColumn> levels = new ArrayList<>();

  WideTable(Header header, List<HeadedColumn> columns, int clockColumn) {
    this.header = header;
    this.clockColumn = clockColumn;
    for (HeadedColumn column : columns) {
      String label = label(column);
      if (!column.mayHoldNumbers() || Words.key(label).isEmpty() || column.index() == clockColumn) {
        continue;
      }
      if (isRate(column)) {
        rates.add(column);
      } else if (Vocabulary.means(label, ColumnRole.LEVEL)) {
        levels.add(column);
      } else if (column.symbol() == null
          ? !Vocabulary.isKnown(label)
          : column.heading().isEmpty()) {
        series.add(column);
      }
    }
  }

  private static String label(HeadedColumn column) {
    return Objects.requireNonNullElse(column.symbol(), column.heading());
  }

  private boolean isRate(HeadedColumn column) {
    if (column.heading().equalsIgnoreCase("rf")) {
      double[] values = header.roughNumbers(column.index());
      return values.length > 0 && Arrays.stream(values).allMatch(value -> value <= HIGHEST_RF);
    }
    return Vocabulary.means(column.heading(), ColumnRole.RATE)
        || Vocabulary.isRateSeries(column.heading());
  }

  boolean hasSeries() {
    return series.stream().anyMatch(column -> column.content() == HeadedColumn.Content.NUMBERS);
  }

  /**
   * Whether the columns are one share's open, high, low and close under names that are not known.
   */
  boolean looksLikeBars() {
    int lastStart = series.size() > MOST_COLUMNS_OF_ONE_SHARE ? 0 : series.size() - 4;
    return header.sample().size() >= ROWS_TO_TELL_A_BAR
        && IntStream.rangeClosed(0, lastStart)
            .anyMatch(start -> isNarrowBar(series.subList(start, start + 4)));
  }

  private boolean isNarrowBar(List<HeadedColumn> bar) {
    if (!Columns.isBar(header, bar)) {
      return false;
    }
    double[] highs = header.roughNumbers(bar.get(1).index());
    double[] lows = header.roughNumbers(bar.get(2).index());
    return IntStream.range(0, highs.length).filter(row -> highs[row] < 1.1 * lows[row]).count() * 2
        > highs.length;
  }

  /** The columns of symbols, taken to hold {@code measure}. */
  List<Block> blocks(ColumnRole measure) {
    FileKind kind = FileKinds.holding(measure);
    if (!kind.fields().contains(ColumnRole.SYMBOL)) {
      List<HeadedColumn> named = measure == ColumnRole.RATE ? rates : levels;
      return single(measure, named.isEmpty() ? series : named);
    }
    return series.stream()
        .map(column -> Block.of(kind, measure, column, label(column), clockColumn))
        .toList();
  }

  /** The rate and the volatility index. */
  List<Block> marketBlocks() {
    return Stream.concat(
            single(ColumnRole.RATE, rates).stream(), single(ColumnRole.LEVEL, levels).stream())
        .toList();
  }

  static Unrecognised tie(Header header, ColumnRole measure, List<HeadedColumn> columns) {
    return new Unrecognised(
        header.place(),
        "columns "
            + Notes.some(columns.stream().map(HeadedColumn::numbered).toList())
            + " could each be the "
            + measure.heading()
            + "; choose with --column "
            + measure.heading()
            + "=HEADING or its number",
        true);
  }

  private List<Block> single(ColumnRole measure, List<HeadedColumn> columns) {
    if (columns.size() > 1) {
      throw tie(header, measure, columns);
    }
    return columns.stream()
        .map(column -> Block.of(FileKinds.holding(measure), measure, column, null, -1))
        .toList();
  }
}
