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
    if (header.sample().size() < ROWS_TO_TELL_A_BAR || !Columns.isBar(header, series)) {
      return false;
    }
    double[] opens = header.roughNumbers(series.get(0).index());
    double[] highs = header.roughNumbers(series.get(1).index());
    double[] lows = header.roughNumbers(series.get(2).index());
    return IntStream.range(0, opens.length).filter(row -> highs[row] < 1.1 * lows[row]).count() * 2
        > opens.length;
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

  private List<Block> single(ColumnRole measure, List<HeadedColumn> columns) {
    if (columns.size() > 1) {
      throw new Unrecognised(
          header.table(),
          Notes.some(columns.stream().map(HeadedColumn::label).toList())
              + " could each be the "
              + measure.heading()
              + "; choose with --column "
              + measure.heading()
              + "=HEADING",
          true);
    }
    return columns.stream()
        .map(column -> Block.of(FileKinds.holding(measure), measure, column, null, -1))
        .toList();
  }
}
