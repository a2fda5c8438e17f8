package org.bankwatch.datasets.layout;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.bankwatch.datasets.layout.Note.Topic;
import org.bankwatch.datasets.table.Row;
import org.bankwatch.datasets.table.Stamp;
import org.bankwatch.datasets.table.Table;

/**
 * Names securities that have a permanent number, as tickers change and are given to other
 * companies. Each goes by its last ticker, or by its number if another has had one of its tickers.
 */
final class Tickers {
  private final Map<String, String> names = new HashMap<>();
  private final Layout layout;

  Tickers(Layout found, Hints hints, Notes notes) {
    Block block = found.blocks().get(0);
    int tickers = block.column(ColumnRole.SYMBOL);
    HeadedColumn numbers = found.source().identifier(found.columns()).orElse(null);
    if (numbers == null
        || tickers < 0
        || tickers == numbers.index()
        || block.dateColumn() < 0
        || hints.columns().containsKey(ColumnRole.SYMBOL)) {
      layout = found;
      return;
    }
    layout = found.with(List.of(block.withSymbolColumn(numbers.index())));
    String table = found.table().name();
    notes.add(
        Topic.UNDERSTOOD,
        table
            + ": each "
            + numbers.label()
            + " goes by its last "
            + found.columns().get(tickers).label()
            + ". To keep the numbers, give --column symbol="
            + numbers.heading()
            + ".");
    Map<String, Map<String, LocalDate>> lastUses =
        lastUses(found, numbers.index(), new Cells(found, hints, notes));
    Map<String, Long> users =
        lastUses.values().stream()
            .flatMap(own -> own.keySet().stream())
            .collect(Collectors.groupingBy(ticker -> ticker, Collectors.counting()));
    lastUses.forEach(
        (number, own) -> {
          Supplier<String> which = () -> number + " as " + Notes.some(own.keySet());
          if (own.keySet().stream().anyMatch(ticker -> users.getOrDefault(ticker, 0L) > 1)) {
            notes.count(
                Topic.DOUBT,
                table
                    + ": a security shares a ticker with another, and so goes by its "
                    + numbers.label(),
                which,
                "Use that number in the other files too.");
          } else {
            names.put(
                number, Collections.max(own.entrySet(), Map.Entry.comparingByValue()).getKey());
            if (own.size() > 1) {
              notes.count(
                  Topic.GUESS,
                  table + ": a security has had several tickers, and goes by the last",
                  which,
                  "");
            }
          }
        });
  }

  /** For each number, the last day of each of its tickers. */
  private static Map<String, Map<String, LocalDate>> lastUses(
      Layout layout, int numbers, Cells cells) {
    Block block = layout.blocks().get(0);

    Map<String, Map<String, LocalDate>> uses = new LinkedHashMap<>();
    try (Table.Rows rows = layout.table().rows()) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        String ticker = row.cell(block.column(ColumnRole.SYMBOL));
        Stamp stamp =
            ticker.isEmpty() || row.line() < layout.header().firstLine()
                ? null
                : cells.stamp(row, block.dateColumn(), -1);
        if (stamp != null) {
          uses.computeIfAbsent(row.cell(numbers), it -> new LinkedHashMap<>())
              .merge(
                  cells.text(ticker, ColumnRole.SYMBOL, row.line()),
                  stamp.date(),
                  BinaryOperator.maxBy(Comparator.naturalOrder()));
        }
      }
    }
    return uses;
  }

  /** With the numbers as its symbols, if it has any. */
  Layout layout() {
    return layout;
  }

  Entry named(Entry row) {
    if (!names.isEmpty() && row.get(ColumnRole.SYMBOL) instanceof String number) {
      row.set(ColumnRole.SYMBOL, names.getOrDefault(number, number));
    }
    return row;
  }
}
