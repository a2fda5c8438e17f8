package org.bankwatch.producers.dataset;

import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import org.bankwatch.engine.calendar.Calendar;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Kind;
import org.bankwatch.producers.layout.Entry;
import org.bankwatch.producers.layout.Field;
import org.bankwatch.producers.layout.FileKind;
import org.bankwatch.producers.layout.Note;
import org.bankwatch.producers.layout.Notes;
import org.bankwatch.producers.table.Table;

/** Keeps in instruments.csv what an import's options and files say of its symbols. */
final class Descriptions {
  private final Contents old;
  private final Contents incoming;
  private final Directory directory;
  private final Table source;

  Descriptions(Contents old, Contents incoming, Directory directory, Table source) {
    this.old = old;
    this.incoming = incoming;
    this.directory = directory;
    this.source = source;
  }

  /** Fills in what the dataset does not say yet. With nothing to say, a symbol gets no row. */
  void add(String symbol, Market market, Notes notes) {
    Instrument instrument = directory.instrument(symbol, Calendar.WEEKDAYS);
    Entry row = row(symbol);
    row.set(
        Field.KIND,
        instrument.kind() == Kind.INDEX || market.index() != null
            ? instrument.kind().wireName()
            : null);
    row.set(Field.GROUP, instrument.group());
    row.set(Field.SYSTEM, market.system() == null ? null : instrument.system());
    row.set(Field.CALENDAR, market.calendar());
    boolean placed = market.calendar() != null || market.timeZone() != null;
    row.set(
        Field.TIME_ZONE, placed ? directory.zone(symbol).map(ZoneId::getId).orElse(null) : null);
    if ((placed || market.opens() != null || market.closes() != null)
        && !(instrument.opens().equals(LocalTime.MIDNIGHT)
            && instrument.closes().equals(Instrument.END_OF_DAY))) {
      row.set(Field.OPENS, instrument.opens());
      row.set(Field.CLOSES, instrument.closes());
    }
    if (!row.hasValuesOf(row(symbol))) {
      keep(row);
    }
    if (isOverruled(market, instrument)) {
      notes.count(
          Note.Topic.DOUBT,
          "instruments.csv has another calendar or system than the options, and stands",
          () -> symbol,
          "Edit the file to change it.");
    }
  }

  private static boolean isOverruled(Market market, Instrument instrument) {
    return (market.calendar() != null
            && Calendar.named(market.calendar()) != Calendar.named(instrument.calendar()))
        || (market.system() != null && !market.system().equalsIgnoreCase(instrument.system()));
  }

  /** Keeps a symbol in its system, which it has so far had only for want of another. */
  void pin(String symbol, String system) {
    Entry row = row(symbol);
    row.set(Field.SYSTEM, system);
    keep(row);
  }

  private Entry row(String symbol) {
    Entry row = new Entry(FileKind.INSTRUMENTS, source, 1);
    row.set(Field.SYMBOL, symbol);
    return row;
  }

  private void keep(Entry row) {
    Entry kept = row;
    for (Contents stated : List.of(old, incoming)) {
      Entry said = stated.rows(FileKind.INSTRUMENTS).like(row);
      kept = said == null ? kept : said.over(kept);
    }
    incoming.rows(FileKind.INSTRUMENTS).put(kept);
    directory.describe(kept);
  }
}
