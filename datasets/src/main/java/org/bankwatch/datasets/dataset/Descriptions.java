package org.bankwatch.datasets.dataset;

import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import org.bankwatch.datasets.layout.ColumnRole;
import org.bankwatch.datasets.layout.Entry;
import org.bankwatch.datasets.layout.FileKind;
import org.bankwatch.datasets.layout.Note;
import org.bankwatch.datasets.layout.Notes;
import org.bankwatch.datasets.table.Table;
import org.bankwatch.engine.calendar.Calendar;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Kind;

/** Keeps in instruments.csv what an import's options and files say of its symbols. */
final class Descriptions {
  private final FileContents old;
  private final FileContents incoming;
  private final Directory directory;
  private final Table source;

  Descriptions(FileContents old, FileContents incoming, Directory directory, Table source) {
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
        ColumnRole.KIND,
        instrument.kind() == Kind.INDEX || market.index() != null
            ? instrument.kind().wireName()
            : null);
    row.set(ColumnRole.GROUP, instrument.group());
    row.set(ColumnRole.SYSTEM, market.system() == null ? null : instrument.system());
    row.set(ColumnRole.CALENDAR, market.calendar());
    boolean placed = market.calendar() != null || market.timeZone() != null;
    row.set(
        ColumnRole.TIME_ZONE,
        placed ? directory.zone(symbol).map(ZoneId::getId).orElse(null) : null);
    if ((placed || market.opens() != null || market.closes() != null)
        && !(instrument.opens().equals(LocalTime.MIDNIGHT)
            && instrument.closes().equals(Instrument.END_OF_DAY))) {
      row.set(ColumnRole.OPENS, instrument.opens());
      row.set(ColumnRole.CLOSES, instrument.closes());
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
            && !Calendar.identity(market.calendar())
                .equals(Calendar.identity(instrument.calendar())))
        || (market.system() != null && !market.system().equalsIgnoreCase(instrument.system()));
  }

  /** Keeps a symbol in its system, which it has so far had only for want of another. */
  void pin(String symbol, String system) {
    Entry row = row(symbol);
    row.set(ColumnRole.SYSTEM, system);
    keep(row);
  }

  void pinAsIndex(String symbol) {
    Entry row = row(symbol);
    row.set(ColumnRole.KIND, Kind.INDEX.wireName());
    keep(row);
  }

  private Entry row(String symbol) {
    Entry row = new Entry(FileKind.INSTRUMENTS, source, 1);
    row.set(ColumnRole.SYMBOL, symbol);
    return row;
  }

  private void keep(Entry row) {
    Entry kept = row;
    for (FileContents stated : List.of(old, incoming)) {
      Entry said = stated.rows(FileKind.INSTRUMENTS).like(row);
      kept = said == null ? kept : said.over(kept);
    }
    incoming.rows(FileKind.INSTRUMENTS).put(kept);
    directory.describe(kept);
  }
}
