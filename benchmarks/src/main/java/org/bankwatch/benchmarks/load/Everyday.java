package org.bankwatch.benchmarks.load;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.bankwatch.benchmarks.RealData;
import org.bankwatch.benchmarks.load.Stopwatch.Lap;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.Tick;
import org.bankwatch.messages.Topics;
import org.bankwatch.producers.publish.Broker;
import org.bankwatch.producers.publish.Publisher;

/** What a user of a national system waits and pays for, with the real US history. */
public final class Everyday {
  private static final String DATASET = "data/us-2002-2019";
  private static final String LAST_DAY = "\"date\":\"2019-12-31\"";

  /** All but Lehman. */
  private static final int SURVIVORS = 19;

  private static final Duration SETTLING = Duration.ofSeconds(15);
  private static final Duration AT_REST = Duration.ofSeconds(30);
  private static final int PERIODS_AT_REST = 2;
  private static final int LIVE_BANKS = 200;
  private static final Duration TRADE_EVERY = Duration.ofMillis(5);
  private static final int TRADES_A_CRASH = 150;

  private Everyday() {}

  /** Takes the launcher of a release; this checkout's by default. */
  public static void main(String[] arguments) throws Exception {
    Path launcher =
        arguments.length > 0
            ? Path.of(arguments[0])
            : Path.of(System.getProperty("bankwatch.root", "."), "bankwatch");

    try (Installed monitor = new Installed(launcher)) {
      loadAndRest(monitor);
    }
    try (Installed monitor = new Installed(launcher)) {
      loadBesideTrading(monitor);
    }
  }

  private static void loadAndRest(Installed monitor) throws IOException, InterruptedException {
    monitor.await("/health/ready", any -> true);
    Steal steal = Steal.soFar();
    System.out.printf(
        Locale.ROOT,
        "From replay to the last reading served: %.1f s%s%n",
        load(monitor),
        steal.since());
    Thread.sleep(SETTLING.toMillis());
    for (int period = 0; period < PERIODS_AT_REST; period++) {
      Duration before = monitor.cpuTime();
      Thread.sleep(AT_REST.toMillis());
      System.out.printf(
          Locale.ROOT,
          "At rest for %d s: %.1f%% of a core%n",
          AT_REST.toSeconds(),
          100.0 * monitor.cpuTime().minus(before).toMillis() / AT_REST.toMillis());
    }
    System.out.printf(Locale.ROOT, "Peak memory: %,d MB%n", monitor.peakMegabytes());
  }

  /** Returns the seconds that it took. */
  private static double load(Installed monitor) {
    long start = System.nanoTime();
    try {
      monitor.replay(RealData.path(DATASET));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    monitor.await(
        "/api/v1/banks?system=US&fields=price",
        banks -> banks.split(LAST_DAY, -1).length > SURVIVORS);
    return (System.nanoTime() - start) / 1e9;
  }

  private static void loadBesideTrading(Installed monitor) {
    monitor.await("/health/ready", any -> true);
    try (Publisher publisher = Broker.reach(monitor.client(), Topics.DEFAULT).publisher();
        Stopwatch watch =
            new Stopwatch(monitor.client(), Topics.DEFAULT.alerts(), Latency::raised)) {
      List<String> banks = open(publisher);
      Set<String> crashed = new HashSet<>();
      Lap lap = new Lap();
      long unloaded = SETTLING.dividedBy(TRADE_EVERY);
      CompletableFuture<Double> loading = new CompletableFuture<>();
      long due = System.nanoTime();
      for (long trade = 0;
          (!loading.isDone() || lap.isWaiting()) && trade < Floor.PATIENCE.dividedBy(TRADE_EVERY);
          trade++) {
        due += TRADE_EVERY.toNanos();
        LockSupport.parkNanos(due - System.nanoTime());
        String bank = banks.get((int) (trade % LIVE_BANKS));
        if (trade == unloaded) {
          loading = CompletableFuture.supplyAsync(() -> load(monitor));
        } else if (trade > unloaded
            && trade % TRADES_A_CRASH == 0
            && !loading.isDone()
            && crashed.size() < LIVE_BANKS * 2 / 5) {
          bank = banks.get(crashed.size());
          crashed.add(bank);
          watch.start(bank + " " + Latency.AMONG_PEERS, due, lap);
        }
        publisher.trade(Tick.trade(bank, Instant.now(), crashed.contains(bank) ? 70 : 100));
      }
      System.out.printf(
          Locale.ROOT,
          "Beside %d live banks: %.1f s. Their %s meanwhile: %s%n",
          LIVE_BANKS,
          loading.join(),
          Latency.AMONG_PEERS,
          lap.summary());
    }
  }

  /** Describes simulated banks that trade all day, every day, and gives them a close. */
  private static List<String> open(Publisher publisher) {
    List<String> banks = IntStream.range(0, LIVE_BANKS).mapToObj(i -> "LIVE" + i).toList();
    publisher.facts(
        banks.stream()
            .map(
                it ->
                    new Fact.Instrument(
                        it,
                        it + " (simulated)",
                        Kind.BANK,
                        "live",
                        null,
                        null,
                        ZoneOffset.UTC,
                        LocalTime.MIDNIGHT,
                        Fact.Instrument.END_OF_DAY,
                        "daily",
                        /* simulated= */ true,
                        /* assumed= */ false))
            .toList());
    LocalDate yesterday = LocalDate.now(ZoneOffset.UTC).minusDays(1);
    Instant closed = yesterday.atTime(Fact.Instrument.END_OF_DAY).toInstant(ZoneOffset.UTC);
    banks.forEach(bank -> publisher.trade(Tick.closing(bank, yesterday, closed, 100, null)));
    return banks;
  }
}
