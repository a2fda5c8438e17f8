package org.bankwatch.benchmarks.systemic;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.bankwatch.engine.Delivery;
import org.bankwatch.engine.indicator.MemberDay;
import org.bankwatch.engine.indicator.SystemContext;
import org.bankwatch.engine.indicator.SystemWeek;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.MemoryStore;
import org.bankwatch.engine.state.Store;
import org.bankwatch.engine.system.PeerGroup;
import org.bankwatch.engine.system.SystemHost;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Severity;
import org.bankwatch.messages.SystemicReading;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** All the work across banks over years of simulated days, to show that it is linear in banks. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 1)
@Measurement(iterations = 2)
public class SystemRiskBenchmark {
  private static final String SYSTEM = "simulated";
  private static final LocalDate START = LocalDate.of(2001, 1, 1);

  @Param({"20", "50", "200"})
  public int banks;

  @Param("5")
  public int years;

  @Benchmark
  public int history() {
    AtomicInteger messages = new AtomicInteger();
    Random random = new Random(1);
    ReferenceData book = book(random);
    List<Fact.Instrument> members = book.members(SYSTEM);
    Store store = new MemoryStore();
    SystemHost host = new SystemHost(new SystemContext(SYSTEM, store, book, new Counter(messages)));
    PeerGroup group = new PeerGroup(SYSTEM, store, book);
    double[] caps = random.doubles(banks, 50, 150).toArray();
    for (LocalDate day : weekdays()) {
      double market = 0.01 * random.nextGaussian();
      Map<String, Reading> traded = new TreeMap<>();
      for (int i = 0; i < banks; i++) {
        double change = market + 0.01 * random.nextGaussian();
        caps[i] *= 1 + change;
        traded.put(members.get(i).symbol(), reading(members.get(i).symbol(), day, change, caps[i]));
      }
      host.beginDay(day, traded.values().stream().map(it -> new Delivery.Close(it, null)).toList());
      traded.replaceAll(
          (symbol, it) -> host.complete(new MemberDay(it, null, MemberDay.Timing.ON_TIME)));
      host.endDay(group.on(day, traded::get));
    }
    return messages.get();
  }

  private record Counter(AtomicInteger messages) implements SystemContext.Outputs {
    @Override
    public void publish(SystemicReading reading) {
      messages.incrementAndGet();
    }

    @Override
    public void pass(SystemWeek week) {}
  }

  private List<LocalDate> weekdays() {
    return START
        .datesUntil(START.plusYears(years))
        .filter(day -> day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
        .toList();
  }

  private ReferenceData book(Random random) {
    ReferenceData book = new ReferenceData();
    for (int i = 0; i < banks; i++) {
      String symbol = String.format(Locale.ROOT, "B%05d", i);
      book.add(
          Fact.Instrument.withDefaults(
              symbol,
              null,
              null,
              SYSTEM,
              "group " + i % 4,
              null,
              null,
              null,
              null,
              null,
              true,
              false));
      for (int quarter = -1; quarter < 4 * years; quarter++) {
        book.add(
            new Fact.BalanceSheet(
                symbol,
                START.plusMonths(3L * quarter),
                null,
                1000,
                70 + random.nextGaussian(),
                null,
                null));
      }
    }
    weekdays()
        .forEach(
            day -> book.add(new Fact.VolatilityIndex(SYSTEM, day, 15 + 10 * random.nextDouble())));
    return book;
  }

  private static Reading reading(String symbol, LocalDate day, double change, double cap) {
    Figures figures =
        Figures.builder()
            .put(Field.RETURN, change)
            .put(Field.MARKET_CAP, cap)
            .put(Field.TOTAL_ASSETS, 1000)
            .put(Field.DD, cap / 25)
            .build();
    return new Reading(
        symbol,
        SYSTEM,
        day,
        Instant.EPOCH,
        false,
        Reading.Status.OK,
        null,
        Severity.NONE,
        figures,
        Reading.Fits.NONE,
        List.of(),
        0,
        true);
  }
}
