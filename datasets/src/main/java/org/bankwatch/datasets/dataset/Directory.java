package org.bankwatch.datasets.dataset;

import java.time.LocalTime;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.bankwatch.datasets.layout.ColumnRole;
import org.bankwatch.datasets.layout.Entry;
import org.bankwatch.datasets.layout.InputFile;
import org.bankwatch.datasets.layout.NamedSymbol;
import org.bankwatch.datasets.layout.Note;
import org.bankwatch.datasets.layout.Notes;
import org.bankwatch.datasets.table.TimeText;
import org.bankwatch.engine.calendar.Calendar;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.CustomCalendar;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Kind;

/** Describes symbols: from instruments.csv, then the user's options, then the exchange's habits. */
final class Directory {

  private final Market market;
  private final Notes notes;
  private final Spellings symbols;
  private final Spellings systems;
  private final Map<String, Entry> rows = new LinkedHashMap<>();
  private final Map<String, Instrument> given = new HashMap<>();
  private final Set<String> namedSystems = new TreeSet<>();
  private final Map<String, String> groups = new HashMap<>();
  private final Map<String, CustomCalendar> calendars = new HashMap<>();
  private final Set<String> indices = new HashSet<>();

  Directory(Market market, Notes notes) {
    this.market = market;
    this.notes = notes;
    symbols = new Spellings(notes);
    systems = new Spellings(notes);
  }

  Spellings symbols() {
    return symbols;
  }

  Spellings systems() {
    return systems;
  }

  /** A row of instruments.csv. Its blanks keep what an earlier row said. */
  void describe(Entry row) {
    String symbol = row.text(ColumnRole.SYMBOL);
    symbols.declare(symbol);
    rows.merge(symbol, row, (before, after) -> after.over(before));
    Optional.ofNullable(row.optional(ColumnRole.SYSTEM, String.class)).ifPresent(namedSystems::add);
  }

  /** An instrument that is known from elsewhere. */
  void describe(Instrument instrument) {
    symbols.declare(instrument.symbol());
    systems.declare(instrument.system());
    given.put(instrument.symbol(), instrument);
    namedSystems.add(instrument.system());
  }

  void define(CustomCalendar calendar) {
    calendars.put(Calendar.identity(calendar.calendar()), calendar);
  }

  void infer(InputFile file) {
    groups.putAll(file.groups());
    Optional.ofNullable(file.index()).ifPresent(indices::add);
  }

  /** The symbols of instruments.csv, in its order. */
  Set<String> described() {
    return rows.keySet();
  }

  boolean isIndexByNameAlone(String symbol) {
    return !rows.containsKey(symbol) && NamedSymbol.isIndex(symbol);
  }

  boolean isGiven(String symbol) {
    return given.containsKey(symbol);
  }

  /** The system of a row that names none, if there is one to choose. */
  Optional<String> soleSystem() {
    if (market.system() != null) {
      return Optional.of(systems.resolve(market.system()));
    }
    return soleNamedSystem();
  }

  Optional<String> soleNamedSystem() {
    return namedSystems.size() == 1 ? namedSystems.stream().findFirst() : Optional.empty();
  }

  /** The system of a rate or the like that names none. */
  String systemOfFact() {
    if (soleSystem().isEmpty() && namedSystems.size() > 1) {
      throw new BadInputException(
          "the row names no system, and the dataset has "
              + Notes.some(namedSystems)
              + "; give --system, or add a system column");
    }
    return soleSystem().orElse(Instrument.DEFAULT_SYSTEM);
  }

  private <T> Optional<T> stated(String symbol, ColumnRole field, Class<T> type) {
    return Optional.ofNullable(rows.get(symbol)).map(row -> row.optional(field, type));
  }

  /** The calendar, if anybody has named one. */
  Optional<String> calendar(String symbol) {
    return Optional.ofNullable(given.get(symbol))
        .map(Instrument::calendar)
        .or(() -> stated(symbol, ColumnRole.CALENDAR, String.class))
        .or(() -> Optional.ofNullable(market.calendar()));
  }

  /** The exchange's zone, if anybody has named it. */
  Optional<ZoneId> zone(String symbol) {
    return Optional.ofNullable(given.get(symbol))
        .map(Instrument::timeZone)
        .or(() -> stated(symbol, ColumnRole.TIME_ZONE, String.class).map(TimeText::zoneNamed))
        .or(() -> usualHours(symbol).map(Hours::zone))
        .or(() -> Optional.ofNullable(market.timeZone()));
  }

  private record Hours(ZoneId zone, LocalTime opens, LocalTime closes) {}

  private Optional<Hours> usualHours(String symbol) {
    Optional<String> name = calendar(symbol);
    return name.flatMap(it -> Calendar.named(it).hours())
        .map(it -> new Hours(it.zone(), it.opens(), it.closes()))
        .or(
            () ->
                name.map(Calendar::identity)
                    .map(calendars::get)
                    .map(it -> new Hours(it.timeZone(), it.opens(), it.closes())));
  }

  /** Uses {@code fallback} where no calendar has been named. */
  Instrument instrument(String symbol, Calendar fallback) {
    Instrument known = given.get(symbol);
    if (known != null) {
      return known;
    }
    Optional<ZoneId> zone = zone(symbol);
    Optional<Hours> usual =
        usualHours(symbol).filter(hours -> zone.equals(Optional.of(hours.zone())));
    return Instrument.withDefaults(
        symbol,
        stated(symbol, ColumnRole.NAME, String.class).orElse(null),
        stated(symbol, ColumnRole.KIND, String.class)
            .map(word -> Facts.keyword(Kind.class, ColumnRole.KIND, word))
            .orElseGet(() -> presumedKind(symbol)),
        stated(symbol, ColumnRole.SYSTEM, String.class).or(this::soleSystem).orElse(null),
        stated(symbol, ColumnRole.GROUP, String.class).orElse(groups.get(symbol)),
        stated(symbol, ColumnRole.CURRENCY, String.class).orElse(null),
        zone.orElse(null),
        stated(symbol, ColumnRole.OPENS, LocalTime.class)
            .or(() -> Optional.ofNullable(market.opens()))
            .or(() -> usual.map(Hours::opens))
            .orElse(null),
        stated(symbol, ColumnRole.CLOSES, LocalTime.class)
            .or(() -> Optional.ofNullable(market.closes()))
            .or(() -> usual.map(Hours::closes))
            .orElse(null),
        calendar(symbol).orElse(fallback.name().toLowerCase(Locale.ROOT)),
        stated(symbol, ColumnRole.SIMULATED, String.class).map(Facts::isYes).orElse(false),
        !rows.containsKey(symbol));
  }

  private Kind presumedKind(String symbol) {
    if (market.index() != null) {
      return symbol.equalsIgnoreCase(market.index()) ? Kind.INDEX : Kind.BANK;
    } else if (!indices.contains(symbol) && !NamedSymbol.isIndex(symbol)) {
      return Kind.BANK;
    }
    notes.add(
        Note.Topic.DOUBT,
        symbol
            + " is taken for the market index. If it is not, name the index with --index, or give its kind in instruments.csv.");
    return Kind.INDEX;
  }
}
