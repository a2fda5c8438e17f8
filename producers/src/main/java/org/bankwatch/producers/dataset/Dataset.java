package org.bankwatch.producers.dataset;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.engine.reference.ReferenceBook;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.Tick;
import org.bankwatch.producers.layout.FileKind;

/** Facts, events and prices, from a folder of files. */
public final class Dataset {
  private final List<Fact> facts = new ArrayList<>();
  private final List<Event> events = new ArrayList<>();
  private final NavigableMap<LocalDate, List<Tick>> days = new TreeMap<>();
  private final ReferenceBook book = new ReferenceBook();

  private Dataset() {}

  public static Dataset open(Path path, ReadOptions options) {
    Dataset dataset = new Dataset();
    dataset.load(path);
    return dataset;
  }

  private void load(Path folder) {
    Map<FileKind, String> types = new EnumMap<>(FileKind.class);
    String[] names =
        "instrument - - balance_sheet rate volatility_index cds_spread option_quote subordinated_debt rating rating_pd - split dividend listing correction closure -"
            .split(" ", -1);
    for (FileKind kind : FileKind.values()) {
      if (!names[kind.ordinal()].equals("-")) {
        types.put(kind, names[kind.ordinal()]);
      }
    }
    types.forEach((kind, type) -> rows(folder, kind, row -> add(fact(type, row))));
    rows(
        folder,
        FileKind.EVENTS,
        row ->
            events.add(
                new Event(
                    LocalDate.parse(row.getField("date")),
                    row.getField("symbol"),
                    row.getField("event"))));
    rows(
        folder,
        FileKind.TICKS,
        row -> {
          Instant time = OffsetDateTime.parse(row.getField("time")).toInstant();
          String symbol = row.getField("symbol");
          day(schedule(symbol).dateOf(time))
              .add(Tick.trade(symbol, time, Double.parseDouble(row.getField("price"))));
        });
    rows(
        folder,
        FileKind.PRICES,
        row -> {
          LocalDate date = LocalDate.parse(row.getField("date"));
          String symbol = row.getField("symbol");
          String cap = row.findField("market_cap").orElse("");
          day(date)
              .add(
                  Tick.closing(
                      symbol,
                      date,
                      schedule(symbol).closesAt(date),
                      Double.parseDouble(row.getField("close")),
                      cap.isEmpty() ? null : Double.valueOf(cap)));
        });
    if (days.isEmpty()) {
      throw new BadInputException(folder + ": no prices.csv or ticks.csv");
    }
    facts.sort(Comparator.comparing(fact -> !(fact instanceof Fact.Instrument)));
  }

  private static Fact fact(String type, NamedCsvRecord row) {
    if (type.equals("instrument")) {
      return new Fact.Instrument(
          row.getField("symbol"),
          row.getField("name"),
          Kind.valueOf(row.getField("kind").toUpperCase(Locale.ROOT)),
          row.getField("system"),
          row.findField("group").filter(it -> !it.isEmpty()).orElse(null),
          row.findField("currency").orElse(null),
          ZoneId.of(row.getField("time_zone")),
          LocalTime.parse(row.getField("opens")),
          LocalTime.parse(row.getField("closes")),
          row.getField("calendar"),
          Boolean.parseBoolean(row.findField("simulated").orElse("")),
          false);
    }
    Map<String, Object> fields = new TreeMap<>(Map.of("type", type));
    row.getFieldsAsMap()
        .forEach(
            (name, cell) -> {
              if (!cell.isEmpty()) {
                fields.put(
                    name,
                    name.equals("simulated")
                        ? Boolean.valueOf(cell)
                        : cell.matches("-?[0-9.]+") ? Double.valueOf(cell) : cell);
              }
            });
    return Json.read(Json.write(fields), Fact.class);
  }

  private void add(Fact fact) {
    facts.add(fact);
    book.add(fact);
  }

  private List<Tick> day(LocalDate date) {
    return days.computeIfAbsent(date, it -> new ArrayList<>());
  }

  private Schedule schedule(String symbol) {
    if (book.schedule(symbol).isEmpty()) {
      add(
          Fact.Instrument.withDefaults(
              symbol, null, null, null, null, null, null, null, null, null, false, true));
    }
    return book.schedule(symbol).orElseThrow();
  }

  private static void rows(Path folder, FileKind kind, Consumer<NamedCsvRecord> action) {
    Path file = folder.resolve(kind.fileName());
    if (Files.exists(file)) {
      try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(file)) {
        reader.forEach(action);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Every reference fact, instruments first. */
  public List<Fact> facts() {
    return List.copyOf(facts);
  }

  public List<Event> events() {
    return List.copyOf(events);
  }

  /** What was left out or looks wrong, a sentence each. */
  public List<String> warnings() {
    return List.of();
  }

  /** The first and the last day with a price or a trade. */
  public DateRange span() {
    return new DateRange(days.firstKey(), days.lastKey());
  }

  /** Gives each day's trades, then its closes, then a marker for every other instrument. */
  public void read(DateRange range, TickSink sink) {
    NavigableMap<LocalDate, List<Tick>> wanted = days.subMap(range.from(), true, range.to(), true);
    int done = 0;
    for (LocalDate day : wanted.keySet()) {
      Set<String> closed = new HashSet<>();
      for (Tick tick : day(day)) {
        sink.tick(tick, tick.close() ? "prices.csv" : "ticks.csv");
        if (tick.close()) {
          closed.add(tick.symbol());
        }
      }
      for (Fact.Instrument instrument : book.instruments()) {
        Schedule schedule = schedule(instrument.symbol());
        if (schedule.trades(day) && !closed.contains(instrument.symbol())) {
          sink.tick(Tick.marker(instrument.symbol(), day, schedule.closesAt(day)), "end of day");
        }
      }
      sink.endOfDay(day);
      done++;
      sink.progress((double) done / wanted.size());
    }
  }
}
