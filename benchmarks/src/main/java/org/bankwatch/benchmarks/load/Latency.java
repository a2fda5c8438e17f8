package org.bankwatch.benchmarks.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.bankwatch.app.Monitor;
import org.bankwatch.benchmarks.load.Stopwatch.Lap;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Tick;

/** From the intended send time of a crash tick to reading its alert committed, under load. */
public final class Latency {
  private static final int BANKS = 1000;
  private static final Duration WARM_UP = Duration.ofSeconds(Integer.getInteger("warm-up", 120));
  private static final Duration STEADY = Duration.ofSeconds(Integer.getInteger("seconds", 50));
  private static final Duration SHORT = Duration.ofSeconds(20);
  private static final Duration COOL_DOWN = Duration.ofSeconds(10);
  private static final Duration CRASH_EVERY = Duration.ofMillis(200);

  private static final Duration GAP = Duration.ofSeconds(3);
  private static final String AT_ONCE = "sharp_dd_drop";

  /** The critical alert, which waits for peers to trade. */
  static final String AMONG_PEERS = "crash_alone";

  private final Floor floor;
  private final Stopwatch watch;
  private final Pace pace;

  private record Crashes(Lap atOnce, Lap amongPeers, String steal) {
    void print(String phase) {
      System.out.println(phase + steal);
      System.out.println("  " + AT_ONCE + ": " + atOnce.summary());
      System.out.println("  " + AMONG_PEERS + ": " + amongPeers.summary());
    }
  }

  private Latency(Floor floor, Stopwatch watch) {
    this.floor = floor;
    this.watch = watch;
    pace = new Pace(floor);
  }

  /** With arguments, times each of those rates in turn and nothing else. */
  public static void main(String[] arguments) throws Exception {
    try (Floor floor = new Floor(BANKS)) {
      if (arguments.length > 0) {
        timeRates(floor, Stream.of(arguments).map(Integer::valueOf).toList());
        return;
      }
      System.out.println(BANKS + " banks, " + SimulatedTrades.TICKS_A_SECOND + " ticks a second");
      timeMonitor(floor);
      timePassThrough(floor);
    }
  }

  private static void timeMonitor(Floor floor) {
    try (Monitor monitor = floor.monitor();
        Stopwatch watch = new Stopwatch(floor.client(), Floor.TOPICS.alerts(), Latency::raised)) {
      Latency run = new Latency(floor, watch);
      Crashes cold = run.crash(WARM_UP, CRASH_EVERY.multipliedBy(5));
      double rebalances = Metrics.value(monitor, Metrics.REBALANCES);
      run.pace.restart();
      Crashes steady = run.crash(STEADY, CRASH_EVERY);
      run.pace.run(GAP);
      floor.tape.close().forEach(floor::send);
      Crashes acrossClose = run.crash(SHORT, CRASH_EVERY);
      run.pace.run(COOL_DOWN);
      cold.print("While the JVM warms up, " + WARM_UP.toSeconds() + " s");
      steady.print("Steady, " + STEADY.toSeconds() + " s");
      acrossClose.print("After a close at which every bank refits, " + SHORT.toSeconds() + " s");
      System.out.printf(
          Locale.ROOT,
          "Rebalances: %.0f. Problems: %s%n",
          Metrics.value(monitor, Metrics.REBALANCES) - rebalances,
          monitor.problems());
    }
  }

  private static void timeRates(Floor floor, List<Integer> rates) {
    try (Monitor monitor = floor.monitor();
        Stopwatch watch = new Stopwatch(floor.client(), Floor.TOPICS.alerts(), Latency::raised)) {
      Latency run = new Latency(floor, watch);
      Crashes cold = run.crash(WARM_UP, CRASH_EVERY.multipliedBy(5));
      run.pace.run(GAP);
      cold.print("While the JVM warms up, " + WARM_UP.toSeconds() + " s");
      // Fewer than half the banks crash, or they would no longer do so alone.
      Duration every = STEADY.multipliedBy(rates.size()).dividedBy(BANKS / 3);
      for (int rate : rates) {
        floor.tape.tradeAt(rate);
        run.pace.restart();
        Duration cpu = cpuTime();
        Crashes crashes = run.crash(STEADY, every);
        double cores = (double) cpuTime().minus(cpu).toNanos() / STEADY.toNanos();
        run.pace.run(GAP);
        crashes.print(String.format(Locale.ROOT, "%,d ticks a second, %.2f cores", rate, cores));
      }

      System.out.println("Problems: " + monitor.problems());
    }
  }

  private static Duration cpuTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }

  private static void timePassThrough(Floor floor) throws ExecutionException, InterruptedException {
    floor.createTopic(PassThrough.NAME, Map.of());
    try (PassThrough unused = new PassThrough(floor, "latest");
        Stopwatch watch =
            new Stopwatch(
                floor.client(), PassThrough.NAME, tick -> Optional.of(new String(tick, UTF_8)))) {
      Latency run = new Latency(floor, watch);
      run.pace.run(COOL_DOWN);
      Lap lap = new Lap();
      Steal steal = Steal.soFar();
      run.pace.run(
          STEADY,
          CRASH_EVERY,
          due -> {
            Tick tick = floor.tape.next();
            watch.start(new String(Json.write(tick), UTF_8), due, lap);
            floor.send(tick);
          });
      run.pace.run(GAP);
      System.out.println("A tick through a bare pass-through: " + lap.summary() + steal.since());
    }
  }

  private Crashes crash(Duration time, Duration every) {
    Lap atOnce = new Lap();
    Lap amongPeers = new Lap();
    Steal steal = Steal.soFar();
    pace.run(
        time,
        every,
        due -> {
          Tick tick = floor.tape.crash();
          watch.start(tick.symbol() + " " + AT_ONCE, due, atOnce);
          watch.start(tick.symbol() + " " + AMONG_PEERS, due, amongPeers);
          floor.send(tick);
        });
    return new Crashes(atOnce, amongPeers, steal.since());
  }

  static Optional<String> raised(byte[] record) {
    return Optional.of(Json.read(record, Alert.class))
        .filter(alert -> alert.live() && alert.state() == Alert.State.RAISED)
        .map(alert -> alert.subject() + " " + alert.rule());
  }
}
