package org.bankwatch.datasets.check;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.bankwatch.datasets.layout.Note.Topic;
import org.bankwatch.datasets.layout.Notes;
import org.bankwatch.engine.prices.Ledger;
import org.bankwatch.engine.reference.ReferenceData;

/** Trading days without a price. */
final class Gaps {
  private static final int STALE_DAYS = 10;

  private final ReferenceData book;
  private final LocalDate end;
  private final Notes notes;
  private final Map<String, List<LocalDate>> missing = new LinkedHashMap<>();
  private final Map<String, Set<LocalDate>> pricedByCalendar = new HashMap<>();

  Gaps(ReferenceData book, LocalDate end, Notes notes) {
    this.book = book;
    this.end = end;
    this.notes = notes;
  }

  void add(String symbol, NavigableSet<LocalDate> days) {
    if (days.isEmpty()) {
      notes.add(
          Topic.GAP,
          symbol
              + " is in instruments.csv but has no price. Import its prices, or check its spelling.");
      return;
    }
    pricedByCalendar.computeIfAbsent(calendar(symbol), it -> new HashSet<>()).addAll(days);

    missing.put(
        symbol,
        days.first()
            .datesUntil(days.last())
            .filter(day -> !days.contains(day) && book.isExpected(symbol, day))
            .toList());
    if (book.isExpected(symbol, book.schedule(symbol).orElseThrow().previous(end.plusDays(1)))
        && !book.schedule(symbol).orElseThrow().next(days.last()).isAfter(end)) {
      notes.add(
          Topic.GAP,
          symbol
              + " has no price after "
              + days.last()
              + ", while the dataset runs to "
              + end
              + ". Import the rest or, if it stopped trading, say so in listings.csv (date,symbol,status): "
              + days.last().plusDays(1)
              + ","
              + symbol
              + ",delisted.");
    }
  }

  void addStandstills(String symbol, List<Ledger.Entry> closes) {
    int unchanged = 0;
    for (int row = 1; row < closes.size(); row++) {
      Ledger.Entry close = closes.get(row);
      unchanged = close.price() == closes.get(row - 1).price() ? unchanged + 1 : 0;
      if (unchanged == STALE_DAYS) {
        notes.count(
            Topic.GAP,
            symbol + " stands still for " + STALE_DAYS + " days or more",
            () -> "up to " + close.date(),
            "If it was halted, delete those rows or give them a volume of 0, since they lower its volatility.");
      }
    }
  }

  private String calendar(String symbol) {
    return book.instrument(symbol).orElseThrow().calendar();
  }

  /** A day that all symbols of a calendar lack is told once. */
  void tell() {
    Map<String, Set<LocalDate>> shut = new TreeMap<>();
    missing.forEach(
        (symbol, days) -> {
          Set<LocalDate> priced = pricedByCalendar.getOrDefault(calendar(symbol), Set.of());
          days.stream()
              .filter(day -> !priced.contains(day))
              .forEach(
                  day -> shut.computeIfAbsent(calendar(symbol), it -> new TreeSet<>()).add(day));
          List<LocalDate> own = days.stream().filter(priced::contains).toList();
          if (!own.isEmpty()) {
            notes.add(
                Topic.GAP,
                symbol
                    + " has a gap of "
                    + Notes.counted(own.size(), "trading day")
                    + ": "
                    + Notes.some(own)
                    + ". The next return spans it. Import the closes, or mark a halt in listings.csv.");
          }
        });
    shut.forEach(
        (calendar, days) ->
            notes.add(
                Topic.GAP,
                "No symbol on the calendar "
                    + calendar
                    + " has a price on "
                    + Notes.counted(days.size(), "trading day")
                    + ": "
                    + Notes.some(days)
                    + ". If these were holidays, name the exchange with --calendar or in instruments.csv, or list them in closures.csv; if not, import the gap."));
  }
}
