package org.bankwatch.datasets.layout;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The columns that give one kind of row. A table with a column a symbol has a block for each.
 *
 * @param symbol for all its rows, in place of a column
 * @param clockColumn the time of day, where it stands apart from the date, or -1
 */
record Block(
    FileKind kind, Map<ColumnRole, Integer> columns, @Nullable String symbol, int clockColumn) {
  Block {
    columns = Collections.unmodifiableMap(new EnumMap<>(columns));
  }

  static Block of(
      FileKind kind,
      ColumnRole field,
      HeadedColumn column,
      @Nullable String symbol,
      int clockColumn) {
    return new Block(
        kind,
        Map.of(kind.dateField().orElseThrow(), column.dateColumn(), field, column.index()),
        symbol,
        clockColumn);
  }

  /** -1 where there is none. */
  int column(ColumnRole field) {
    return columns.getOrDefault(field, -1);
  }

  int dateColumn() {
    return kind.dateField().map(this::column).orElse(-1);
  }

  Block withSymbol(String newSymbol) {
    Map<ColumnRole, Integer> rest = new EnumMap<>(columns);
    rest.remove(ColumnRole.SYMBOL);
    return new Block(kind, rest, newSymbol, clockColumn);
  }

  /** The same, with the closes taken for another figure. */
  Block holding(ColumnRole measure) {
    return new Block(
        FileKinds.holding(measure),
        Map.of(ColumnRole.DATE, dateColumn(), measure, column(ColumnRole.CLOSE)),
        symbol,
        -1);
  }

  Block withSymbolColumn(int column) {
    Map<ColumnRole, Integer> all = new EnumMap<>(columns);
    all.put(ColumnRole.SYMBOL, column);
    return new Block(kind, all, symbol, clockColumn);
  }

  /** The same prices, taken as trades during the day. */
  Block asTicks() {
    Map<ColumnRole, Integer> ticks =
        new EnumMap<>(
            Map.of(ColumnRole.TIME, dateColumn(), ColumnRole.PRICE, column(ColumnRole.CLOSE)));
    if (columns.containsKey(ColumnRole.SYMBOL)) {
      ticks.put(ColumnRole.SYMBOL, column(ColumnRole.SYMBOL));
    }
    return new Block(FileKind.TICKS, ticks, symbol, clockColumn);
  }
}
