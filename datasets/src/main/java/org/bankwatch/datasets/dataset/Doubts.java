package org.bankwatch.datasets.dataset;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.bankwatch.datasets.layout.ColumnRole;
import org.bankwatch.datasets.layout.FileKind;
import org.bankwatch.datasets.layout.Note.Topic;
import org.bankwatch.datasets.layout.Notes;
import org.bankwatch.engine.reference.Plausibility;
import org.bankwatch.engine.reference.PriceGuard;
import org.bankwatch.engine.scorecard.KnownEvent;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Kind;

/** Warns of data that can be read but would give wrong figures that look right. */
final class Doubts {
  private static final int JUMPS_TO_TELL = 3;
  private static final int FEWEST_TO_SEEM_WEEKLY = 8;
  private static final int LONG_WEEKEND = 4;
  private static final int FEWEST_TO_STAND_STILL = 4;

  private final Assembly data;
  private final Notes notes;

  Doubts(Assembly data, Notes notes) {
    this.data = data;
    this.notes = notes;
  }

  /** Changes of unit and implausible balance sheets, of the symbols that pass the test. */
  void ofFigures(Predicate<String> symbols) {
    data.closes()
        .forEach(
            (symbol, closes) -> {
              if (symbols.test(symbol)) {
                ofUnits(symbol, closes);
                ofFrequency(symbol, closes);
              }
            });
    Set<String> told = new HashSet<>();
    for (Fact fact : data.facts()) {
      if (fact instanceof Fact.BalanceSheet sheet && symbols.test(sheet.symbol())) {
        Kind kind =
            data.book().instrument(sheet.symbol()).map(Fact.Instrument::kind).orElse(Kind.BANK);
        Plausibility.ofLeverage(sheet, kind)
            .filter(it -> told.add("leverage " + sheet.symbol()))
            .ifPresent(it -> notes.add(Topic.BALANCE_SHEET, sheet.symbol() + ": " + it));
        highestCap(sheet)
            .flatMap(cap -> Plausibility.ofUnit(sheet, cap))
            .filter(it -> told.add("unit " + sheet.symbol()))
            .ifPresent(
                it ->
                    notes.add(
                        Topic.BALANCE_SHEET,
                        sheet.symbol()
                            + ": "
                            + it
                            + " --money-scale multiplies the balance sheets."));
      }
    }
  }

  private void ofFrequency(String symbol, DailyRows closes) {
    long apart =
        IntStream.range(1, closes.size())
            .filter(row -> closes.day(row - 1).plusDays(LONG_WEEKEND).isBefore(closes.day(row)))
            .count();
    if (closes.size() >= FEWEST_TO_SEEM_WEEKLY && apart * 2 > closes.size()) {
      notes.count(
          Topic.GAP,
          "A symbol's closes are mostly a week or more apart",
          () -> symbol,
          "The models take each for one day's move: use daily prices.");
    }
  }

  private void ofUnits(String symbol, DailyRows closes) {
    int told = 0;
    int before = -1;
    for (int row = 0; row < closes.size() && told < JUMPS_TO_TELL; row++) {
      LocalDate day = closes.day(row);
      if (!data.book().between(Fact.Correction.class, symbol, day.minusDays(1), day).isEmpty()) {
        continue;
      }
      if (before >= 0
          && PriceGuard.suspectsClose(
              data.book()
                  .growth(
                      symbol, closes.day(before), closes.close(before), day, closes.close(row)))) {
        told++;
        String ratio =
            BigDecimal.valueOf(closes.close(before) / closes.close(row))
                .round(new MathContext(2))
                .stripTrailingZeros()
                .toPlainString();
        notes.add(
            Topic.SPLIT,
            symbol
                + " goes from "
                + DatasetWriter.cell(closes.close(before))
                + " to "
                + DatasetWriter.cell(closes.close(row))
                + " on "
                + day
                + " ("
                + closes.place(row)
                + "): a suspected change of unit or reverse split. If it is one, declare it in splits.csv (date,symbol,ratio) with the old price over the new,"
                + " near "
                + day
                + ","
                + symbol
                + ","
                + ratio
                + ". If the close is wrong or the move is real, give the true close in corrections.csv.");
      }
      before = row;
    }
  }

  /**
   * From a year before the report to a quarter after, so that a crash is not taken for an error.
   */
  private Optional<Double> highestCap(Fact.BalanceSheet sheet) {
    DailyRows closes = data.closes().getOrDefault(sheet.symbol(), new DailyRows());
    int from = closes.firstFrom(sheet.effective().minusYears(1));
    int to = closes.firstFrom(sheet.effective().plusMonths(3));
    return IntStream.range(from, to)
        .mapToDouble(closes::cap)
        .filter(cap -> cap > 0)
        .boxed()
        .max(Double::compare);
  }

  /** Facts that no reading will use, most often for a misspelt name. */
  void ofStrayFacts(Collection<KnownEvent> events) {
    Map<FileKind, Set<String>> stray = new EnumMap<>(FileKind.class);
    for (Fact fact : data.facts()) {
      boolean ofSymbol = fact instanceof Fact.OfSymbol || fact instanceof Fact.BalanceSheet;
      boolean ofSystem = fact instanceof Fact.OfSystem || fact instanceof Fact.PdTable;
      if ((ofSymbol && data.book().schedule(fact.subject()).isEmpty())
          || (ofSystem && data.book().members(fact.subject()).isEmpty())) {
        stray.computeIfAbsent(FileKind.of(fact), it -> new TreeSet<>()).add(fact.subject());
      }
    }
    events.stream()
        .map(KnownEvent::symbol)
        .filter(symbol -> data.book().schedule(symbol).isEmpty())
        .forEach(
            symbol -> stray.computeIfAbsent(FileKind.EVENTS, it -> new TreeSet<>()).add(symbol));
    stray.forEach(
        (kind, names) ->
            notes.add(
                Topic.DOUBT,
                "There are "
                    + kind.label()
                    + " for "
                    + Notes.some(names)
                    + ", but no "
                    + (kind.fields().contains(ColumnRole.SYMBOL) ? "prices" : "instruments")
                    + " under that name. Spell it as in the other files."));
  }

  /** Days on which no price moves: holidays that the calendar lacks, filled with the last close. */
  void ofStandstills() {
    NavigableMap<LocalDate, int[]> stillAndAll = new TreeMap<>();
    for (DailyRows closes : data.closes().values()) {
      for (int row = 1; row < closes.size(); row++) {
        int[] counts = stillAndAll.computeIfAbsent(closes.day(row), day -> new int[2]);
        counts[0] += closes.close(row) == closes.close(row - 1) ? 1 : 0;
        counts[1]++;
      }
    }
    stillAndAll
        .values()
        .removeIf(counts -> counts[1] < FEWEST_TO_STAND_STILL || counts[0] < counts[1]);
    if (!stillAndAll.isEmpty()) {
      notes.add(
          Topic.HOLIDAY,
          "No price moves on "
              + Notes.some(stillAndAll.keySet())
              + ", as on holidays padded with the last close. They lower the volatility:"
              + " name the exchange with --calendar or in instruments.csv, or list the days in closures.csv.");
    }
  }
}
