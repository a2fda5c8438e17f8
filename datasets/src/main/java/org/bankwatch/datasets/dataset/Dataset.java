package org.bankwatch.datasets.dataset;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.bankwatch.datasets.layout.FileKind;
import org.bankwatch.datasets.layout.Hints;
import org.bankwatch.datasets.layout.InputFile;
import org.bankwatch.datasets.layout.Note;
import org.bankwatch.datasets.layout.Notes;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.engine.prices.Ledger;
import org.bankwatch.engine.scorecard.KnownEvent;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.CustomCalendar;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Text;
import org.bankwatch.messages.Tick;

/** Facts, events and prices, from a folder of files, a single prices file or a workbook. */
public final class Dataset {
  private final Clock clock;
  private final Trades trades;
  private final Assembly data;
  private final List<KnownEvent> events;
  private final List<Note> notes;

  private Dataset(
      List<InputFile> files, ReadOptions options, List<? extends Fact> known, Notes remarks) {
    clock = options.clock();
    Directory directory = new Directory(options.market(), remarks);
    known.stream()
        .filter(Fact.Instrument.class::isInstance)
        .map(Fact.Instrument.class::cast)
        .forEach(directory::describe);
    known.stream()
        .filter(CustomCalendar.class::isInstance)
        .map(CustomCalendar.class::cast)
        .forEach(directory::define);
    FileContents contents = new FileContents(files, options, directory, remarks);
    BalanceSheets.complete(
        contents.rows(FileKind.BALANCE_SHEETS), new KeyedRows(FileKind.BALANCE_SHEETS), remarks);
    trades = new Trades(directory, clock, remarks);
    contents.tradeTables().forEach(table -> trades.scan(table, options, false));
    data = new Assembly(contents, directory, trades.days(), known, clock, remarks);
    events = contents.rows(FileKind.EVENTS).all().stream().map(Facts::event).toList();
    Doubts doubts = new Doubts(data, remarks);
    doubts.ofFigures(symbol -> true);
    doubts.ofStrayFacts(events);
    doubts.ofStandstills();
    doubts.ofIndexes();
    trades.doubtTimeZones();
    notes = remarks.all();
  }

  /** Reads and checks everything, so that bad input is refused before any tick is given. */
  public static Dataset open(Path path, ReadOptions options) {
    Notes notes = new Notes();
    List<InputFile> files;
    if (Files.isDirectory(path)) {
      Folder folder = new Folder(path);
      if (folder.file(FileKind.PRICES).isEmpty() && folder.file(FileKind.TICKS).isEmpty()) {
        throw new BadInputException(
            path
                + ": no prices.csv or ticks.csv; 'bankwatch import FILE --into DATASET' makes them from vendors' files");
      }
      files = List.copyOf(folder.open(options.hints(), notes).values());
    } else {
      files =
          List.of(
              InputFile.open(path, options.hints().in(Hints.Role.WHOLE_DATASET, Set.of()), notes));
    }
    Dataset dataset = new Dataset(files, options, List.of(), notes);
    if (dataset.data.span().isEmpty()) {
      throw new BadInputException(
          path
              + ": it has no close and no trade. "
              + String.join(" ", dataset.warnings().stream().limit(2).toList()));
    }
    String index = options.market().index();
    if (index != null
        && dataset.data.schedules().keySet().stream().noneMatch(index::equalsIgnoreCase)) {
      throw new BadInputException(
          "--index "
              + Text.quoted(index)
              + " is none of "
              + Notes.some(dataset.data.schedules().keySet()));
    }
    return dataset;
  }

  /**
   * One file of any kind, which need have no prices, as an addition to facts that are already
   * known. Those are not among its {@link #facts}, and its markers are for its own symbols alone.
   */
  public static Dataset addition(Path file, ReadOptions options, List<? extends Fact> known) {
    Notes notes = new Notes();
    Set<String> symbols =
        known.stream()
            .filter(Fact.Instrument.class::isInstance)
            .map(Fact::subject)
            .collect(Collectors.toSet());
    return new Dataset(
        List.of(InputFile.open(file, options.hints().in(Hints.Role.IMPORT, symbols), notes)),
        options,
        known,
        notes);
  }

  /** Every reference fact, instruments first. */
  public List<Fact> facts() {
    return data.facts();
  }

  public List<KnownEvent> events() {
    return events;
  }

  /** What was left out or looks wrong, with what to do about it. */
  public List<String> warnings() {
    return notes.stream().filter(Note::isWarning).map(Note::text).toList();
  }

  /** Those of the warnings that are likely to make readings wrong, such as a suspected split. */
  public List<String> caveats() {
    return notes.stream().filter(Note::changesResults).map(Note::text).toList();
  }

  /** The warnings by topic, and how each file was understood. */
  public List<Note> notes() {
    return notes;
  }

  /** The first and the last day with a close or a trade; all time for an addition that has none. */
  public DateRange span() {
    return data.span().orElse(DateRange.ALL);
  }

  /** A symbol's rows of prices.csv that count, oldest first. */
  public List<Ledger.Entry> closes(String symbol) {
    return data.closesOf(symbol).entries();
  }

  /**
   * The closes that were left out as the calendar has no trading, unless they repeat the one
   * before.
   */
  public List<Ledger.Entry> closesOnShutDays(String symbol) {
    return data.closesOnShutDays(symbol);
  }

  /** The closes that count, with corrections.csv applied. */
  public List<Ledger.Entry> correctedCloses(String symbol) {
    return data.correctedCloses(symbol);
  }

  /** The days on which each symbol has rows in ticks.csv. */
  public Map<String, List<LocalDate>> daysWithTrades() {
    return trades.days();
  }

  /**
   * Gives each day's trades, then its closes, then a marker for every other instrument whose
   * calendar trades that day. A day that is not over yet has its price as a trade, and no marker.
   */
  public void read(DateRange range, TickSink sink) {
    data.span()
        .ifPresent(
            span -> {
              LocalDate from = range.from().isAfter(span.from()) ? range.from() : span.from();
              LocalDate to = range.to().isBefore(span.to()) ? range.to() : span.to();
              if (!from.isAfter(to)) {
                new Playback(data, trades, new DateRange(from, to), clock.instant(), sink).run();
                markLaterDelistings(span.to(), range, sink);
              }
            });
  }

  /**
   * Tells the monitor that no more closes are coming of a symbol that was delisted after the last
   * day.
   */
  private void markLaterDelistings(LocalDate lastDay, DateRange range, TickSink sink) {
    for (Fact fact : data.facts()) {
      Schedule schedule = data.schedules().get(fact.subject());
      if (schedule != null
          && fact instanceof Fact.Listing listing
          && listing.status() == Fact.Trading.DELISTED) {
        LocalDate eve = listing.date().minusDays(1);
        if (eve.isAfter(lastDay)
            && range.contains(listing.date())
            && schedule.closesAt(eve).isBefore(clock.instant())) {
          sink.tick(
              Tick.marker(listing.symbol(), eve, schedule.closesAt(eve)),
              "the delisting on " + listing.date());
        }
      }
    }
  }
}
