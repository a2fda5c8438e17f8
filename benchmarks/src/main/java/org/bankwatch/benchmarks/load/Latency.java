package org.bankwatch.benchmarks.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.bankwatch.app.Monitor;
import org.bankwatch.benchmarks.load.Stopwatch.Lap;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Tick;

/** From the intended send time of a crash tick to reading its alert committed, under load. */
public final class Latency {
  private static final int BANKS = 1000;
  private static final Duration WARM_UP = Duration.ofSeconds(90);
  private static final Duration STEADY = Duration.ofSeconds(60);
  private static final Duration SHORT = Duration.ofSeconds(20);
  private static final Duration COOL_DOWN = Duration.ofSeconds(10);
  private static final Duration CRASH_EVERY = Duration.ofMillis(200);

  private final Floor floor;
  private final Stopwatch watch;
  private final Pace pace;

  private Latency(Floor floor, Stopwatch watch) {
    this.floor = floor;
    this.watch = watch;
    pace = new Pace(floor);
  }

  public static void main(String[] arguments) throws Exception {
    try (Floor floor = new Floor(BANKS)) {
      System.out.println(BANKS + " banks, " + Tape.TICKS_A_SECOND + " ticks a second");
      timeMonitor(floor);
      timePassThrough(floor);
    }
  }

  private static void timeMonitor(Floor floor) {
    try (Monitor monitor = floor.monitor();
        Stopwatch watch = new Stopwatch(floor, Floor.TOPICS.alerts(), Latency::crashedBank)) {
      Latency run = new Latency(floor, watch);
      Lap cold = run.time(WARM_UP, CRASH_EVERY.multipliedBy(10), floor.tape::crash, Tick::symbol);
      double rebalances = Metrics.value(monitor, Metrics.REBALANCES);
      Lap steady = run.time(STEADY, CRASH_EVERY, floor.tape::crash, Tick::symbol);
      floor.tape.close().forEach(floor::send);
      Lap acrossClose = run.time(SHORT, CRASH_EVERY, floor.tape::crash, Tick::symbol);
      run.coolDown();
      System.out.println("the first 90 s, while the JVM compiles: " + cold.summary());
      System.out.println("steady: " + steady.summary());
      System.out.println(
          "the 20 s after a close at which every bank refits: " + acrossClose.summary());
      System.out.println(
          "rebalances: "
              + Math.round(Metrics.value(monitor, Metrics.REBALANCES) - rebalances)
              + ", problems: "
              + monitor.problems());
    }
  }

  private static void timePassThrough(Floor floor) throws ExecutionException, InterruptedException {
    floor.createTopic(PassThrough.NAME, Map.of());
    try (PassThrough unused = new PassThrough(floor, "latest");
        Stopwatch watch =
            new Stopwatch(floor, PassThrough.NAME, tick -> Optional.of(new String(tick, UTF_8)))) {
      Latency run = new Latency(floor, watch);
      run.coolDown();
      Lap lap =
          run.time(
              STEADY, CRASH_EVERY, floor.tape::next, tick -> new String(Json.write(tick), UTF_8));
      run.coolDown();
      System.out.println("a tick through a bare pass-through: " + lap.summary());
    }
  }

  private Lap time(
      Duration time, Duration every, Supplier<Tick> ticks, Function<Tick, String> name) {
    Lap lap = new Lap();
    pace.run(
        time,
        every,
        due -> {
          Tick tick = ticks.get();
          watch.start(name.apply(tick), due, lap);
          floor.send(tick);
        });
    return lap;
  }

  private void coolDown() {
    pace.run(COOL_DOWN, COOL_DOWN, due -> {});
  }

  private static Optional<String> crashedBank(byte[] record) {
    return Optional.of(Json.read(record, Alert.class))
        .filter(alert -> alert.live() && alert.state() == Alert.State.RAISED)
        .map(Alert::subject);
  }
}
