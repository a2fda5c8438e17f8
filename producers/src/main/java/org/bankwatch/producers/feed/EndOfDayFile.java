package org.bankwatch.producers.feed;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.bankwatch.datasets.dataset.Dataset;
import org.bankwatch.datasets.dataset.ReadOptions;
import org.bankwatch.datasets.layout.FileKind;
import org.bankwatch.datasets.layout.Notes;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.engine.prices.Ledger;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.CustomCalendar;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Tick;
import org.bankwatch.producers.feed.SentFiles.Version;
import org.bankwatch.producers.publish.ReferenceTopic;

/** What one file has for the monitor. It has no markers: another file may hold the other banks. */
record EndOfDayFile(Version version, List<Fact> facts, List<Tick> closes, List<String> warnings) {

  /** Reads a file in the light of the instruments and closures in {@code known}. */
  static EndOfDayFile read(FolderSettings settings, Version version, List<Fact> known) {
    Path file = settings.folder().resolve(version.name());
    Dataset dataset = Dataset.addition(file, optionsFor(version, settings.reading()), known);
    if (!dataset.daysWithTrades().isEmpty()) {
      throw new BadInputException(file + ": it has trades, not closes; send it with replay");
    }
    List<String> warnings = new ArrayList<>(dataset.warnings());
    Set<String> strangers = new TreeSet<>();
    for (Fact fact : dataset.facts()) {
      if (fact instanceof Instrument it && it.assumed() && !settings.addsSymbols()) {
        strangers.add(it.symbol());
      }
    }
    List<Fact> facts =
        dataset.facts().stream().filter(it -> !strangers.contains(it.subject())).toList();
    ReferenceData book = ReferenceData.of(known);
    facts.stream().filter(ReferenceTopic::isSchedule).forEach(book::add);
    List<Tick> closes = closes(dataset, book, version.modified(), warnings);

    if (!strangers.isEmpty()) {
      String problem =
          "the monitor does not know %s. Describe them in instruments.csv, or give --add-symbols"
              .formatted(Notes.some(strangers));
      if (closes.isEmpty() && facts.isEmpty()) {
        throw new BadInputException(file + ": " + problem);
      }
      warnings.add("Left out some symbols: " + problem + ".");
    }
    return new EndOfDayFile(version, facts, closes, warnings);
  }

  /** Nobody is there to give --as for one file, so a dataset's file names say what it holds. */
  private static ReadOptions optionsFor(Version version, ReadOptions options) {
    for (FileKind kind : FileKind.values()) {
      if (kind.fileName().equalsIgnoreCase(version.name())) {
        return new ReadOptions(
            options.hints().forOwnFile(kind),
            options.market(),
            options.barTime(),
            options.moneyScale(),
            options.clock());
      }
    }
    return options;
  }

  private static List<Tick> closes(
      Dataset dataset, ReferenceData book, Instant written, List<String> warnings) {
    List<Tick> closes = new ArrayList<>();
    Set<String> early = new TreeSet<>();
    for (Instrument instrument : book.instruments()) {
      String symbol = instrument.symbol();
      Schedule schedule = book.schedule(symbol).orElseThrow();
      // The monitor rejects a close on a shut day visibly, and takes it up if the day is opened.
      List<Ledger.Entry> all = new ArrayList<>(dataset.closes(symbol));
      all.addAll(dataset.closesOnShutDays(symbol));
      for (Ledger.Entry close : all) {
        Instant time = schedule.closesAt(close.date());
        if (hasHours(instrument) && written.isBefore(time)) {
          early.add(symbol);
        } else {
          closes.add(Tick.closing(symbol, close.date(), time, close.price(), close.marketCap()));
        }
      }
    }
    if (!early.isEmpty()) {
      warnings.add(
          "Left out the last price of %s: the file was written before that day's close."
              .formatted(Notes.some(early)));
    }
    return closes;
  }

  /** Without trading hours, nothing tells a close from a price at noon, so the file is believed. */
  private static boolean hasHours(Instrument instrument) {
    return !instrument.opens().equals(LocalTime.MIDNIGHT)
        || !instrument.closes().equals(Instrument.END_OF_DAY);
  }

  static boolean isOfCalendar(Fact fact) {
    return fact instanceof Fact.Closure || fact instanceof CustomCalendar;
  }

  /** The instruments and calendars that it states, on which the reading of other files depends. */
  List<Fact> descriptions() {
    return facts.stream()
        .filter(it -> isOfCalendar(it) || (it instanceof Instrument one && !one.assumed()))
        .toList();
  }
}
