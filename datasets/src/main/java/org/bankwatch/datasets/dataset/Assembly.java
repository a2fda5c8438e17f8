package org.bankwatch.datasets.dataset;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.bankwatch.datasets.layout.FileKind;
import org.bankwatch.datasets.layout.Note.Topic;
import org.bankwatch.datasets.layout.Notes;
import org.bankwatch.engine.calendar.Calendar;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.engine.prices.Ledger;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Fact.Instrument;

/** Makes instruments, facts and clean closes of what the files say. */
final class Assembly {
  private static final Set<FileKind> NOT_FACTS =
      EnumSet.of(FileKind.INSTRUMENTS, FileKind.PRICES, FileKind.TICKS, FileKind.EVENTS);

  private final FileContents contents;
  private final Directory directory;
  private final Notes notes;
  private final ReferenceData book = new ReferenceData();
  private final List<Fact> facts = new ArrayList<>();
  private final Map<String, Schedule> schedules = new LinkedHashMap<>();
  private final Map<String, DailyRows> closes = new LinkedHashMap<>();
  private final Map<String, DailyRows> onShutDays = new HashMap<>();
  private final NavigableSet<LocalDate> days = new TreeSet<>();

  /** {@code known} are facts from elsewhere, of which the closures and splits count here. */
  Assembly(
      FileContents contents,
      Directory directory,
      Map<String, List<LocalDate>> tradeDays,
      List<? extends Fact> known,
      Clock clock,
      Notes notes) {
    this.contents = contents;
    this.directory = directory;
    this.notes = notes;
    known.forEach(book::add);
    contents.calendars(directory).forEach(book::add);
    Set<String> symbols = new LinkedHashSet<>(directory.described());
    contents.series().keySet().stream()
        .filter(symbol -> firstClose(symbol).isPresent())
        .forEach(symbols::add);
    symbols.addAll(tradeDays.keySet());
    symbols.forEach(symbol -> describe(symbol, tradeDays.getOrDefault(symbol, List.of())));
    Padding padding = new Padding();
    contents.series().forEach((symbol, rows) -> clean(symbol, rows, padding, clock));
    padding.removeFrom(contents, notes);
    tradeDays.forEach(this::addTradeDays);
    for (FileKind kind : FileKind.values()) {
      if (!NOT_FACTS.contains(kind)) {
        List<Fact> read = Facts.of(kind, contents.rows(kind).all(), directory);
        facts.addAll(read);
        // Only these are looked up here, and a book of every CDS quote would be large.
        read.stream()
            .filter(
                it ->
                    it instanceof Fact.Split
                        || it instanceof Fact.Dividend
                        || it instanceof Fact.BalanceSheet
                        || it instanceof Fact.Correction)
            .forEach(book::add);
      }
    }
  }

  private OptionalInt firstClose(String symbol) {
    DailyRows rows = contents.series().getOrDefault(symbol, new DailyRows());
    return IntStream.range(0, rows.size()).filter(row -> rows.close(row) > 0).findFirst();
  }

  private void describe(String symbol, List<LocalDate> tradeDays) {
    DailyRows rows = contents.series().getOrDefault(symbol, new DailyRows());
    Instrument instrument;
    try {
      instrument =
          directory.instrument(
              symbol,
              directory.calendar(symbol).isPresent()
                  ? Calendar.WEEKDAYS
                  : TradingWeekdays.calendar(rows, tradeDays));
    } catch (BadInputException e) {
      throw rows.size() == 0 ? e : rows.problem(0, e.getMessage());
    }
    book.add(instrument);
    schedules.put(symbol, book.schedule(symbol).orElseThrow());
    if (!directory.isGiven(symbol)) {
      facts.add(instrument);
    }
  }

  private void clean(String symbol, DailyRows rows, Padding padding, Clock clock) {
    Schedule schedule = schedules.get(symbol);
    DailyRows clean =
        new Cleaning(symbol, rows, notes)
            .closes(
                schedule,
                Double.NaN,
                row -> {
                  padding.add(rows, row);
                  if (row == 0 || rows.close(row) != rows.close(row - 1)) {
                    onShutDays
                        .computeIfAbsent(symbol, it -> new DailyRows())
                        .add(rows, row, rows.close(row), rows.cap(row));
                  }
                });
    DailyRows begun = new DailyRows();
    Instant now = clock.instant();
    LocalDate surelyPast = LocalDate.ofInstant(now, ZoneOffset.UTC).minusDays(1);
    for (int i = 0; schedule != null && i < clean.size(); i++) {
      int row = i;
      if (clean.day(row).isBefore(surelyPast) || !schedule.opensAt(clean.day(row)).isAfter(now)) {
        begun.add(clean, row, clean.close(row), clean.cap(row));
      } else {
        notes.count(
            Topic.LEFT_OUT,
            "Left out a close of a day that has not begun",
            () -> clean.day(row) + " at " + clean.place(row),
            "Check its date.");
      }
    }
    if (begun.size() > 0) {
      closes.put(symbol, begun);
      days.add(begun.day(0));
      days.add(begun.day(begun.size() - 1));
    }
  }

  private void addTradeDays(String symbol, List<LocalDate> tradeDays) {
    Schedule schedule = Objects.requireNonNull(schedules.get(symbol));
    for (LocalDate day : tradeDays) {
      if (schedule.trades(day)) {
        days.add(day);
      } else {
        Cleaning.noteHoliday(notes, schedule, "a symbol's trades", day, () -> symbol);
      }
    }
  }

  List<Fact> facts() {
    return Collections.unmodifiableList(facts);
  }

  /** Every instrument: the described ones first, and then as they were met. */
  Map<String, Schedule> schedules() {
    return schedules;
  }

  Map<String, DailyRows> closes() {
    return closes;
  }

  DailyRows closesOf(String symbol) {
    return closes.getOrDefault(symbol, new DailyRows());
  }

  List<Ledger.Entry> closesOnShutDays(String symbol) {
    return onShutDays.getOrDefault(symbol, new DailyRows()).entries();
  }

  List<Ledger.Entry> correctedCloses(String symbol) {
    List<Ledger.Entry> plain = closesOf(symbol).entries();
    List<Fact.Correction> corrections =
        span().map(it -> book.known(Fact.Correction.class, symbol, it.to())).orElse(List.of());
    if (corrections.isEmpty()) {
      return plain;
    }
    Map<LocalDate, Ledger.Entry> byDay = new TreeMap<>();
    plain.forEach(close -> byDay.put(close.date(), close));
    corrections.forEach(
        fix -> byDay.compute(fix.date(), (day, old) -> Ledger.Entry.corrected(old, fix)));
    return List.copyOf(byDay.values());
  }

  /** Instruments, closures, splits, dividends, corrections and balance sheets. */
  ReferenceData book() {
    return book;
  }

  Optional<DateRange> span() {
    return days.isEmpty()
        ? Optional.empty()
        : Optional.of(new DateRange(days.first(), days.last()));
  }
}
