package org.bankwatch.engine.indicator.covar;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.bankwatch.engine.Delivery;
import org.bankwatch.engine.indicator.MemberDay;
import org.bankwatch.engine.indicator.SystemContext;
import org.bankwatch.engine.indicator.SystemWeek;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.MemoryStore;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.engine.state.Store;
import org.bankwatch.engine.system.PeerGroup;
import org.bankwatch.engine.system.SystemHost;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Severity;
import org.bankwatch.messages.SystemicReading;
import org.jspecify.annotations.Nullable;

/** A simulated system. Each bank's prices follow from its seed, whoever else is there. */
final class World {
  static final LocalDate START = LocalDate.of(2015, 1, 5);
  static final LocalDate END = LocalDate.of(2018, 6, 29);

  final String system;
  final ReferenceData book;
  private final String calendar;
  private final Map<String, Bank> banks = new TreeMap<>();

  /** What a run published. */
  record Output(List<Reading> readings, List<SystemicReading> systemic, List<SystemWeek> weeks)
      implements SystemContext.Outputs {
    @Override
    public void publish(SystemicReading reading) {
      systemic.add(reading);
    }

    @Override
    public void pass(SystemWeek week) {
      weeks.add(week);
    }

    Figures figures(String symbol, LocalDate day) {
      return readings.stream()
          .filter(it -> it.symbol().equals(symbol) && it.date().equals(day))
          .findFirst()
          .orElseThrow()
          .figures();
    }

    <T extends SystemicReading> List<T> of(Class<T> type) {
      return systemic.stream().filter(type::isInstance).map(type::cast).toList();
    }
  }

  static final class Bank {
    final Map<LocalDate, Double> prices = new HashMap<>();
    Predicate<LocalDate> trades = day -> true;
    ToDoubleFunction<LocalDate> shares = day -> 1;

    double cap(LocalDate day) {
      return price(day) * shares.applyAsDouble(day);
    }

    double price(LocalDate day) {
      return Objects.requireNonNull(prices.get(day));
    }
  }

  World() {
    this("S", "weekdays", new ReferenceData());
  }

  World(String system, String calendar, ReferenceData book) {
    this.system = system;
    this.calendar = calendar;
    this.book = book;
    book.add(
        Fact.Instrument.withDefaults(
            system + "-INDEX",
            null,
            Kind.INDEX,
            system,
            null,
            null,
            null,
            null,
            null,
            calendar,
            true,
            false));
    Random random = new Random(0);
    days(END)
        .forEach(
            day -> book.add(new Fact.VolatilityIndex(system, day, 15 + 10 * random.nextDouble())));
  }

  static World ofThree() {
    World world = new World();
    List.of("A", "B", "C").forEach(world::bank);
    return world;
  }

  Bank bank(String symbol) {
    return bank(symbol, symbol.hashCode());
  }

  /** With quarterly reports. */
  Bank bank(String symbol, long seed) {
    Random random = new Random(seed);
    for (LocalDate end = START.minusMonths(3); end.isBefore(END); end = end.plusMonths(3)) {
      book.add(
          new Fact.BalanceSheet(symbol, end, null, 1000, 60 + 5 * random.nextDouble(), null, null));
    }
    return unreported(symbol, Kind.BANK, seed);
  }

  Bank unreported(String symbol, Kind kind, long seed) {
    book.add(
        Fact.Instrument.withDefaults(
            symbol, null, kind, system, "g", null, null, null, null, calendar, true, false));
    Bank bank = new Bank();
    Random random = new Random(seed);
    double price = 100;
    for (LocalDate day : days(END)) {
      price *= 1 + market(day) + 0.01 * random.nextGaussian();
      bank.prices.put(day, price);
    }
    banks.put(symbol, bank);
    return bank;
  }

  Bank get(String symbol) {
    return Objects.requireNonNull(banks.get(symbol));
  }

  private static double market(LocalDate day) {
    return 0.01 * new SplittableRandom(day.toEpochDay()).nextGaussian();
  }

  private static List<LocalDate> days(LocalDate last) {
    return START.datesUntil(last.plusDays(1)).toList();
  }

  Output run() {
    return run(END, false);
  }

  /** With {@code crashing}, each call goes to a new object, and state survives only as bytes. */
  Output run(LocalDate last, boolean crashing) {
    Output output = new Output(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    Store store = crashing ? new Bytes() : new MemoryStore();
    SystemContext context = new SystemContext(system, store, book, output);
    PeerGroup group = new PeerGroup(system, store, book);
    Supplier<SystemHost> fresh = () -> new SystemHost(context);
    SystemHost lasting = fresh.get();
    Supplier<SystemHost> host = crashing ? fresh : () -> lasting;
    Map<String, Double> closes = new HashMap<>();
    double index = 1;
    for (LocalDate day : days(last)) {
      List<Reading> traded =
          banks.keySet().stream()
              .filter(symbol -> book.isExpected(symbol, day) && get(symbol).trades.test(day))
              .map(symbol -> reading(symbol, day, closes.put(symbol, get(symbol).price(day))))
              .toList();
      if (!traded.isEmpty()) {
        index *= 1 + market(day);
        context.market().add(new Delivery.IndexClose(system, system + "-INDEX", day, index));
        host.get().beginDay(day, traded.stream().map(it -> new Delivery.Close(it, null)).toList());
        Map<String, Reading> finished = new TreeMap<>();
        for (Reading reading : traded) {
          finished.put(
              reading.symbol(),
              host.get().complete(new MemberDay(reading, null, MemberDay.Timing.ON_TIME)));
        }
        host.get().endDay(group.on(day, finished::get));
        finished.values().forEach(group::closed);
        output.readings().addAll(finished.values());
      }
    }
    return output;
  }

  private Reading reading(String symbol, LocalDate day, @Nullable Double lastClose) {
    Bank bank = get(symbol);
    Figures.Builder figures =
        Figures.builder().put(Field.DD, bank.price(day) / 25).absent(Absence.NO_INDEX, Field.SRISK);
    if (lastClose != null) {
      figures.put(Field.RETURN, bank.price(day) / lastClose - 1);
    }
    if (bank.cap(day) > 0) {
      figures.put(Field.MARKET_CAP, bank.cap(day));
    }
    book.balanceSheet(symbol, day)
        .ifPresent(it -> figures.put(Field.TOTAL_ASSETS, it.totalAssets()));
    return new Reading(
        symbol,
        system,
        day,
        Instant.EPOCH,
        false,
        Reading.Status.OK,
        null,
        Severity.NONE,
        figures.build(),
        Reading.Fits.NONE,
        List.of(),
        0,
        true);
  }

  /** A store that keeps only what the codecs write. */
  static final class Bytes implements Store {
    private final Map<String, byte[]> values = new HashMap<>();

    @Override
    public <T> @Nullable T get(Slot<T> slot, String id) {
      byte[] bytes = values.get(Store.id(slot.name(), id));
      return bytes == null ? null : slot.codec().decode(bytes);
    }

    @Override
    public <T> void put(Slot<T> slot, String id, T value) {
      values.put(Store.id(slot.name(), id), slot.codec().encode(value));
    }

    @Override
    public void delete(Slot<?> slot, String id) {
      values.remove(Store.id(slot.name(), id));
    }
  }
}
