package org.bankwatch.datasets.dataset;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.bankwatch.datasets.layout.ColumnRole;
import org.bankwatch.datasets.layout.Entry;
import org.bankwatch.datasets.layout.FileKind;
import org.bankwatch.datasets.layout.InputFile;
import org.bankwatch.datasets.layout.Notes;
import org.bankwatch.datasets.layout.TableReader;
import org.bankwatch.datasets.table.Stamp;
import org.bankwatch.engine.calendar.Calendar;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Fact;

/** What some files say, before calendars are applied. Trades stay in their files. */
final class FileContents {
  /** From this hour, a UTC time on a daily row is more likely the next midnight in Europe. */
  private static final int EUROPEAN_MIDNIGHT = 22;

  private final ReadOptions options;
  private final Directory directory;
  private final Notes notes;
  private final Map<FileKind, KeyedRows> rows = new EnumMap<>(FileKind.class);
  private final Map<String, DailyRows> series = new LinkedHashMap<>();
  private final Map<String, RawPrices> raw = new LinkedHashMap<>();
  private final List<TableReader> tradeTables = new ArrayList<>();

  FileContents(List<InputFile> files, ReadOptions options, Directory directory, Notes notes) {
    this.options = options;
    this.directory = directory;
    this.notes = notes;
    files.forEach(directory::infer);
    List<TableReader> tables = files.stream().flatMap(file -> file.tables().stream()).toList();
    // The descriptions settle how the other files' symbols are spelled and their times are read.
    tables.stream().filter(FileContents::describes).forEach(table -> table.read(this::add));
    rows(FileKind.CALENDARS)
        .all()
        .forEach(row -> directory.define(Facts.at(row, () -> Facts.calendar(row))));
    for (Entry row : rows(FileKind.INSTRUMENTS).all()) {
      Facts.at(
          row,
          () -> {
            directory.describe(row);
            return new Schedule(
                directory.instrument(row.text(ColumnRole.SYMBOL), Calendar.WEEKDAYS), Map.of());
          });
    }
    for (TableReader table : tables) {
      if (table.holds(FileKind.TICKS)) {
        tradeTables.add(table);
      } else if (!describes(table)) {
        table.read(this::add);
      }
    }
    settle();
  }

  private static boolean describes(TableReader table) {
    return table.holds(FileKind.INSTRUMENTS) || table.holds(FileKind.CALENDARS);
  }

  /** The closures, and the user's own calendars. */
  List<Fact> calendars(Directory described) {
    return Stream.of(FileKind.CALENDARS, FileKind.CLOSURES)
        .flatMap(kind -> Facts.of(kind, rows(kind).all(), described).stream())
        .toList();
  }

  KeyedRows rows(FileKind kind) {
    return rows.computeIfAbsent(kind, KeyedRows::new);
  }

  Map<String, DailyRows> series() {
    return series;
  }

  List<TableReader> tradeTables() {
    return tradeTables;
  }

  private boolean add(Entry row) {
    if (row.get(ColumnRole.SYMBOL) instanceof String symbol && row.kind() != FileKind.INSTRUMENTS) {
      row.set(ColumnRole.SYMBOL, directory.symbols().resolve(symbol));
    }
    if (row.get(ColumnRole.SYSTEM) instanceof String system) {
      row.set(ColumnRole.SYSTEM, directory.systems().resolve(system));
    }
    if (row.kind() == FileKind.PRICES) {
      return Facts.at(row, () -> addPrice(row));
    } else if (row.kind() == FileKind.BALANCE_SHEETS) {
      BalanceSheets.scale(row, options.moneyScale());
    } else if (row.get(ColumnRole.RIGHT) instanceof String right) {
      row.set(
          ColumnRole.RIGHT,
          Facts.at(row, () -> Facts.keyword(Fact.Right.class, ColumnRole.RIGHT, right).wireName()));
    }
    rows(row.kind()).add(row, notes);
    return true;
  }

  private boolean addPrice(Entry row) {
    double close = row.numberOrNaN(ColumnRole.CLOSE);
    double cap = row.numberOrNaN(ColumnRole.MARKET_CAP);
    if (row.get(ColumnRole.SYMBOL) == null && Double.isNaN(close) && Double.isNaN(cap)) {
      return true;
    }
    int flags = row.hasCell(ColumnRole.CLOSE) ? DailyRows.HAS_CLOSE_CELL : 0;
    if (row.get(ColumnRole.VOLUME) instanceof Double volume) {
      flags |= volume == 0 ? DailyRows.NO_VOLUME : DailyRows.SOME_VOLUME;
    }
    String symbol = row.text(ColumnRole.SYMBOL);
    LocalDate day = day(symbol, row.required(ColumnRole.DATE, Stamp.class));
    DailyRows own = series.computeIfAbsent(symbol, it -> new DailyRows());
    if (RawPrices.isRaw(row)) {
      raw.computeIfAbsent(symbol, it -> new RawPrices(symbol, notes)).add(day, row, flags);
    } else {
      own.add(day, close, cap, flags, row.table(), row.line());
    }
    return true;
  }

  private LocalDate day(String symbol, Stamp stamp) {
    if (stamp.period()) {
      throw new BadInputException(
          "the row is dated by a month, quarter or year, and prices must be daily; if these are not prices, give --as");
    } else if (!stamp.hasTimeOfDay() || stamp.time() == null || stamp.zone() == null) {
      return stamp.date();
    }
    Optional<ZoneId> exchange = directory.zone(symbol);
    if (exchange.isEmpty()
        && stamp.zone().normalized().equals(ZoneOffset.UTC)
        && stamp.time().getHour() >= EUROPEAN_MIDNIGHT
        && stamp.time().getMinute() == 0) {
      throw new BadInputException(
          stamp.date()
              + " "
              + stamp.time()
              + " UTC is ambiguous: it could be the start of the next day at the exchange; give --time-zone or --calendar");
    }
    return stamp
        .date()
        .atTime(stamp.time())
        .atZone(stamp.zone())
        .withZoneSameInstant(exchange.orElse(stamp.zone()))
        .toLocalDate();
  }

  private void settle() {
    raw.forEach(
        (symbol, prices) ->
            prices.adjust(Objects.requireNonNull(series.get(symbol)), rows(FileKind.LISTINGS)));
    raw.clear();
    for (String first : List.copyOf(series.keySet())) {
      String symbol = directory.symbols().settle(first);
      series.put(symbol, Objects.requireNonNull(series.remove(first)).sorted(symbol, notes));
    }
    for (KeyedRows file : rows.values()) {
      if (file.all().stream()
          .anyMatch(
              row ->
                  row.get(ColumnRole.SYMBOL) instanceof String symbol
                      && !directory.symbols().settle(symbol).equals(symbol))) {
        file.update(
            row ->
                row.set(
                    ColumnRole.SYMBOL,
                    row.get(ColumnRole.SYMBOL) instanceof String symbol
                        ? directory.symbols().settle(symbol)
                        : null));
      }
    }
  }
}
