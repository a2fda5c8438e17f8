package org.bankwatch.producers.layout;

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
record Block(FileKind kind, Map<Field, Integer> columns, @Nullable String symbol, int clockColumn) {
  Block {
    columns = Collections.unmodifiableMap(new EnumMap<>(columns));
  }

  static Block of(
      FileKind kind, Field field, Column column, @Nullable String symbol, int clockColumn) {
    return new Block(
        kind,
        Map.of(kind.dateField().orElseThrow(), column.dateColumn(), field, column.index()),
        symbol,
        clockColumn);
  }

  /** -1 where there is none. */
  int column(Field field) {
    return columns.getOrDefault(field, -1);
  }

  int dateColumn() {
    return kind.dateField().map(this::column).orElse(-1);
  }

  Block withSymbol(String newSymbol) {
    Map<Field, Integer> rest = new EnumMap<>(columns);
    rest.remove(Field.SYMBOL);
    return new Block(kind, rest, newSymbol, clockColumn);
  }

  /** The same prices, taken as trades during the day. */
  Block asTicks() {
    Map<Field, Integer> ticks =
        new EnumMap<>(Map.of(Field.TIME, dateColumn(), Field.PRICE, column(Field.CLOSE)));
    if (columns.containsKey(Field.SYMBOL)) {
      ticks.put(Field.SYMBOL, column(Field.SYMBOL));
    }
    return new Block(FileKind.TICKS, ticks, symbol, clockColumn);
  }
}
