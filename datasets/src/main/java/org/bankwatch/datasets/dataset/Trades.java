package org.bankwatch.datasets.dataset;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.bankwatch.datasets.layout.ColumnRole;
import org.bankwatch.datasets.layout.Entry;
import org.bankwatch.datasets.layout.FileKind;
import org.bankwatch.datasets.layout.Note.Topic;
import org.bankwatch.datasets.layout.Notes;
import org.bankwatch.datasets.layout.TableReader;
import org.bankwatch.datasets.table.Stamp;
import org.bankwatch.engine.calendar.Calendar;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.engine.prices.PriceStage;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Tick;
import org.jspecify.annotations.Nullable;

/**
 * The trades of some tables. A first pass checks every row and learns the symbols, days and order.
 * After that they stream, through a sort on disk if they are not in order.
 */
final class Trades {
  private final Directory directory;
  private final Notes notes;
  private final long latestSecond;
  private final List<TradeTable> sources = new ArrayList<>();
  private final List<Traded> symbols = new ArrayList<>();
  private final Map<String, Traded> bySymbol = new LinkedHashMap<>();
  private final NavigableMap<Integer, long[]> countByDay = new TreeMap<>();
  private @Nullable Trade last;
  private boolean inOrder = true;

  /** A symbol with trades. Its schedule has its hours, but not yet its holidays. */
  private static final class Traded {
    private final int number;
    private final Schedule hours;
    private final @Nullable ZoneId knownZone;
    private final NavigableMap<Integer, TimeZoneCheck.TradedSlots> days = new TreeMap<>();
    private TimeZoneCheck.@Nullable TradedSlots slots;
    private int dayLearnt;
    private int day;
    private long dayStarts;
    private long dayEnds;

    Traded(int number, Schedule hours, @Nullable ZoneId knownZone) {
      this.number = number;
      this.hours = hours;
      this.knownZone = knownZone;
    }

    /** The date at the exchange, for which the zone's rules are asked once a day. */
    int dayOf(Instant time) {
      if (time.getEpochSecond() < dayStarts || time.getEpochSecond() >= dayEnds) {
        LocalDate date = hours.dateOf(time);
        ZoneId zone = hours.instrument().timeZone();
        day = (int) date.toEpochDay();
        dayStarts = date.atStartOfDay(zone).toEpochSecond();
        dayEnds = date.plusDays(1).atStartOfDay(zone).toEpochSecond();
      }
      return day;
    }
  }

  private static final class TradeTable {
    private final TableReader reader;
    private final int number;
    private final @Nullable ZoneId zone;
    private final @Nullable Bars bars;
    private final boolean needsZone;
    private final BitSet symbols = new BitSet();
    private long stepsForward;
    private @Nullable Trade last;

    TradeTable(TableReader reader, int number, ReadOptions options, boolean needsZone) {
      this.reader = reader;
      this.number = number;
      this.needsZone = needsZone;
      zone = reader.isInUniversalTime() ? ZoneOffset.UTC : options.market().timeZone();
      bars = reader.hasBars() ? new Bars() : null;
    }
  }

  Trades(Directory directory, Clock clock, Notes notes) {
    this.directory = directory;
    this.notes = notes;
    this.latestSecond = clock.instant().plus(PriceStage.CLOCK_SKEW).getEpochSecond();
  }

  /**
   * Makes the first pass over a table.
   *
   * @param needsZone refuse local times of an unknown zone, since they are going to be stored
   */
  void scan(TableReader reader, ReadOptions options, boolean needsZone) {
    TradeTable source = new TradeTable(reader, sources.size(), options, needsZone);
    sources.add(source);
    reader.read(
        row -> {
          Trade trade = trade(source, row, notes);
          if (trade != null) {
            learn(source, trade);
          }
          return true;
        });
    if (source.bars != null) {
      source.bars.settle(reader.table(), options.barTime(), notes);
    }
  }

  private void learn(TradeTable source, Trade trade) {
    Traded traded = symbols.get(trade.symbol());
    if (traded.slots == null || traded.dayLearnt != trade.day()) {
      traded.dayLearnt = trade.day();
      traded.slots =
          traded.days.computeIfAbsent(
              trade.day(),
              day -> new TimeZoneCheck.TradedSlots(source.reader.table(), trade.position()));
    }
    traded.slots.add(trade.second() - traded.dayStarts);
    countByDay.computeIfAbsent(trade.day(), day -> new long[1])[0]++;
    inOrder &= last == null || last.compareTime(trade) <= 0;
    source.stepsForward += source.last == null ? 0 : Integer.signum(trade.compareTime(source.last));
    source.symbols.set(trade.symbol());
    source.last = trade;
    last = trade;
    if (source.bars != null) {
      source.bars.see(trade, traded.hours);
    }
  }

  private @Nullable Trade trade(TradeTable source, Entry row, Notes remarks) {
    if (row.kind() != FileKind.TICKS) {
      remarks.count(
          Topic.LEFT_OUT,
          "Left out " + row.kind().label() + " that stand among intraday prices",
          row::place,
          "");
      return null;
    }
    Double price = row.optional(ColumnRole.PRICE, Double.class);
    if (price == null || price <= 0) {
      remarks.count(
          price == null ? Topic.UNUSED : Topic.LEFT_OUT,
          "Left out a trade whose price is " + (price == null ? "blank" : "zero or less"),
          row::place,
          "");
      return null;
    }
    try {
      Traded traded = bySymbol.get(row.text(ColumnRole.SYMBOL));
      if (traded == null) {
        traded =
            bySymbol.computeIfAbsent(
                directory.symbols().resolve(row.text(ColumnRole.SYMBOL)), this::meet);
      }
      Instant time =
          Tick.trade(traded.hours.instrument().symbol(), time(source, traded, row, remarks), price)
              .time();
      if (time.getEpochSecond() > latestSecond) {
        remarks.count(
            Topic.LEFT_OUT,
            "Left out a trade that is dated in the future",
            row::place,
            "Check its date.");
        return null;
      }
      int day = traded.dayOf(time);
      return new Trade(
          day,
          time.getEpochSecond(),
          time.getNano(),
          traded.number,
          price,
          source.number,
          row.line());
    } catch (BadInputException e) {
      throw row.problem(e.getMessage());
    }
  }

  private Traded meet(String symbol) {
    Schedule hours = new Schedule(directory.instrument(symbol, Calendar.DAILY), Map.of());
    Traded traded = new Traded(symbols.size(), hours, directory.zone(symbol).orElse(null));
    symbols.add(traded);
    return traded;
  }

  private static Instant time(TradeTable source, Traded traded, Entry row, Notes remarks) {
    Stamp stamp = row.required(ColumnRole.TIME, Stamp.class);
    if (stamp.time() == null) {
      throw new BadInputException(
          "the trade has a date but no time of day; daily closes belong in prices.csv");
    }
    LocalDateTime local = stamp.date().atTime(stamp.time());
    if (stamp.zone() instanceof ZoneOffset offset) {
      return local.toInstant(offset);
    }
    ZoneId zone =
        stamp.zone() != null ? stamp.zone() : source.zone != null ? source.zone : traded.knownZone;
    if (zone == null && source.needsZone) {
      throw new BadInputException(
          "the time "
              + local
              + " is ambiguous, as it has no offset and the symbol no time zone; give --time-zone or --calendar");
    } else if (zone == null) {
      remarks.count(
          Topic.DOUBT,
          "A time without an offset is taken as UTC",
          row::place,
          "If it is the exchange's, give --time-zone or --calendar.");
      return local.toInstant(ZoneOffset.UTC);
    }
    List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
    if (offsets.size() != 1) {
      throw new BadInputException(
          "the time "
              + local
              + " comes twice or never in "
              + zone
              + ", as the clocks change; write it with its offset");
    }
    return local.toInstant(offsets.get(0));
  }

  /** After the last table has been scanned. */
  void doubtTimeZones() {
    symbols.forEach(traded -> new TimeZoneCheck(traded.hours).run(traded.days, notes));
  }

  /** The days on which each symbol has trades. */
  Map<String, List<LocalDate>> days() {
    Map<String, List<LocalDate>> days = new LinkedHashMap<>();
    bySymbol.forEach(
        (symbol, traded) ->
            days.put(symbol, traded.days.keySet().stream().map(LocalDate::ofEpochDay).toList()));
    days.values().removeIf(List::isEmpty);
    return days;
  }

  /** The symbols with trades in the tables from one on. */
  List<String> symbolsFrom(int firstSource) {
    return sources.stream()
        .skip(firstSource)
        .flatMapToInt(source -> source.symbols.stream())
        .distinct()
        .mapToObj(number -> symbols.get(number).hours.instrument().symbol())
        .toList();
  }

  long count(LocalDate from, LocalDate to) {
    return countByDay
        .subMap((int) from.toEpochDay(), true, (int) to.toEpochDay(), true)
        .values()
        .stream()
        .mapToLong(it -> it[0])
        .sum();
  }

  Fact.Instrument instrument(Trade trade) {
    return symbols.get(trade.symbol()).hours.instrument();
  }

  String place(Trade trade) {
    return sources.get(trade.source()).reader.table().place(Math.abs(trade.position()));
  }

  /** Gives the trades by day and time, until the sink returns false. */
  void read(Predicate<Trade> sink) {
    if (inOrder && sources.size() == 1) {
      read(sources.get(0), sink);
      return;
    }
    try (TradeSorter sorter = new TradeSorter(TradeSorter.TRADES_IN_MEMORY)) {
      for (TradeTable source : sources) {
        read(
            source,
            it -> {
              sorter.add(
                  source.stepsForward >= 0
                      ? it
                      : new Trade(
                          it.day(),
                          it.second(),
                          it.nano(),
                          it.symbol(),
                          it.price(),
                          it.source(),
                          -it.position()));
              return true;
            });
      }
      sorter.drain(sink);
    }
  }

  private void read(TradeTable source, Predicate<Trade> sink) {
    Notes toldBefore = new Notes();
    source.reader.read(
        row -> {
          Trade trade = trade(source, row, toldBefore);
          return trade == null
              || sink.test(
                  source.bars == null
                      ? trade
                      : source.bars.atEnd(trade, symbols.get(trade.symbol()).hours));
        });
  }
}
