package org.bankwatch.datasets.dataset;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bankwatch.datasets.layout.ColumnRole;
import org.bankwatch.datasets.layout.FileKind;
import org.bankwatch.datasets.layout.Note.Topic;
import org.bankwatch.datasets.layout.Notes;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.engine.scorecard.KnownEvent;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Kind;

/** Warns of data that can be read but would give wrong figures that look right. */
final class Doubts {

  private static final int FEWEST_TO_SEEM_WEEKLY = 8;
  private static final int LONG_WEEKEND = 4;
  private static final int FEWEST_TO_STAND_STILL = 4;

  private final Assembly data;
  private final Notes notes;

  Doubts(Assembly data, Notes notes) {
    this.data = data;
    this.notes = notes;
  }

  /** Jumps and implausible balance sheets, of the symbols that pass the test. */
  void ofFigures(Predicate<String> symbols) {
    data.closes()
        .forEach(
            (symbol, closes) -> {
              if (symbols.test(symbol)) {
                new Jumps(symbol, data, notes).find();
                ofFrequency(symbol, closes);
                Schedule schedule = Objects.requireNonNull(data.schedules().get(symbol));
                Stream.of(0, closes.size() - 1)
                    .flatMap(row -> schedule.doubt(closes.day(row)).stream())
                    .forEach(doubt -> notes.add(Topic.DOUBT, doubt));
              }
            });
    data.facts().stream()
        .filter(Fact.BalanceSheet.class::isInstance)
        .map(Fact::subject)
        .distinct()
        .filter(symbols)
        .forEach(symbol -> new BalanceSheetChecks(symbol, data, notes).run());
  }

  private void ofFrequency(String symbol, DailyRows closes) {
    long apart =
        IntStream.range(1, closes.size())
            .filter(row -> closes.day(row - 1).plusDays(LONG_WEEKEND).isBefore(closes.day(row)))
            .count();
    if (closes.size() >= FEWEST_TO_SEEM_WEEKLY && apart * 2 > closes.size()) {
      notes.count(
          Topic.TIMING,
          "A symbol's closes are mostly a week or more apart",
          () -> symbol,
          "The models take each for one day's move: use daily prices.");
    }
  }

  void ofIndexes() {
    Map<String, List<String>> bySystem = new TreeMap<>();
    data.schedules().values().stream()
        .map(Schedule::instrument)
        .filter(it -> it.kind() == Kind.INDEX)
        .forEach(
            it ->
                bySystem
                    .computeIfAbsent(it.system(), system -> new ArrayList<>())
                    .add(it.symbol()));
    bySystem.values().removeIf(indexes -> indexes.size() < 2);
    bySystem.forEach(
        (system, indexes) ->
            notes.add(
                Topic.GUESS,
                "System "
                    + system
                    + " has the indexes "
                    + Notes.some(indexes)
                    + " and uses the first, "
                    + indexes.get(0)
                    + ". To switch, give that one another system in instruments.csv."));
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
          Topic.TIMING,
          "No price moves on "
              + Notes.some(stillAndAll.keySet())
              + ", as on holidays padded with the last close. They lower the volatility:"
              + " name the exchange with --calendar or in instruments.csv, or list the days in closures.csv.");
    }
  }
}
