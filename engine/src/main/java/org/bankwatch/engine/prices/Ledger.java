package org.bankwatch.engine.prices;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.Rows;
import org.bankwatch.engine.state.Series;
import org.bankwatch.engine.state.Store;
import org.bankwatch.messages.Fact.Correction;
import org.jspecify.annotations.Nullable;

/**
 * Every close as it arrived, kept for good: to know a repeat, and to rebuild after a correction.
 */
public final class Ledger {
  static final Series CLOSES = new Series("closes", 2);

  private Ledger() {}

  public record Entry(LocalDate date, double price, @Nullable Double marketCap) {
    /** The close as a correction leaves it; absent if that says the day had none. */
    public static @Nullable Entry corrected(@Nullable Entry original, Correction fix) {
      Double price = fix.close();
      if (price == null) {
        return null;
      }
      // The cap that came with a wrong close is likely wrong too; that of a confirmed one is not.
      return fix.marketCap() == null && original != null && original.price() == price
          ? original
          : new Entry(fix.date(), price, fix.marketCap());
    }
  }

  static void add(Store store, String symbol, Entry entry) {
    double cap = entry.marketCap() == null ? Double.NaN : entry.marketCap();
    CLOSES.append(store, symbol, entry.date(), entry.price(), cap);
  }

  /** Adds the close of a past day that has none. */
  static void insert(Store store, String symbol, Entry entry) {
    Map<LocalDate, Entry> byDay = new TreeMap<>(Map.of(entry.date(), entry));
    all(store, symbol).forEach(it -> byDay.put(it.date(), it));
    CLOSES.clear(store, symbol);
    byDay.values().forEach(it -> add(store, symbol, it));
  }

  public static Optional<Double> price(Store store, String symbol, LocalDate day) {
    return CLOSES.on(store, symbol, day).map(row -> row[0]);
  }

  public static List<Entry> all(Store store, String symbol) {
    List<Entry> entries = new ArrayList<>();
    Rows rows = CLOSES.last(store, symbol, Integer.MAX_VALUE);
    for (int row = 0; row < rows.size(); row++) {
      double cap = rows.get(row, 1);
      entries.add(new Entry(rows.day(row), rows.get(row, 0), Double.isNaN(cap) ? null : cap));
    }
    return entries;
  }

  public static Optional<Double> corrected(
      ReferenceData reference, Store store, String symbol, LocalDate day) {
    return reference
        .correction(symbol, day)
        .map(correction -> Optional.ofNullable(correction.close()))
        .orElseGet(() -> price(store, symbol, day));
  }
}
