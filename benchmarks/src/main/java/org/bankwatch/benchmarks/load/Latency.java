package org.bankwatch.benchmarks.load;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.bankwatch.app.Monitor;
import org.bankwatch.app.cluster.Cluster;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Tick;

/** From the intended send time of a crash tick to reading its alert committed, under load. */
public final class Latency {
  private static final int BANKS = 1000;
  private static final Duration WARM_UP = Duration.ofSeconds(90);
  private static final Duration STEADY = Duration.ofSeconds(60);
  private static final Duration AFTER_CLOSE = Duration.ofSeconds(20);
  private static final Duration CRASH_EVERY = Duration.ofMillis(200);

  private final Floor floor;
  private final Monitor monitor;
  private final Pace pace;
  private final Map<String, Crash> awaited = new ConcurrentHashMap<>();
  private final Set<String> problems = ConcurrentHashMap.newKeySet();
  private volatile boolean done;

  private record Crash(long intendedAt, List<Long> results) {}

  private Latency(Floor floor, Monitor monitor) {
    this.floor = floor;
    this.monitor = monitor;
    pace = new Pace(floor);
  }

  public static void main(String[] arguments) throws Exception {
    try (Floor floor = new Floor(BANKS);
        Monitor monitor = floor.monitor()) {
      new Latency(floor, monitor).measure();
    }
  }

  private void measure() throws InterruptedException {
    Thread reader = new Thread(this::readAlerts);
    reader.start();
    crashFor(WARM_UP, CRASH_EVERY.multipliedBy(10));
    List<Long> steady = crashFor(STEADY, CRASH_EVERY);
    floor.tape.close().forEach(floor::send);
    List<Long> acrossClose = crashFor(AFTER_CLOSE, CRASH_EVERY);
    pace.run(Duration.ofSeconds(10), CRASH_EVERY, due -> {});
    done = true;
    reader.join();

    report("steady", steady);
    report("in the 20 s after a close at which every bank refits", acrossClose);
    System.out.println("crashes without an alert: " + awaited.size());
    System.out.println("rebalances or other problems: " + (problems.isEmpty() ? "none" : problems));
  }

  private List<Long> crashFor(Duration time, Duration every) {
    List<Long> results = new CopyOnWriteArrayList<>();
    pace.run(
        time,
        every,
        due -> {
          Tick crash = floor.tape.crash();
          awaited.put(crash.symbol(), new Crash(due, results));
          floor.send(crash);
        });
    return results;
  }

  private void readAlerts() {
    try (Cluster cluster = Cluster.connect(floor.client());
        Consumer<byte[], byte[]> consumer = cluster.consumer()) {
      consumer.assign(cluster.partitions(Floor.TOPICS.alerts()));
      while (!done) {
        for (ConsumerRecord<byte[], byte[]> record : consumer.poll(Duration.ofMillis(50))) {
          long now = System.nanoTime();
          Alert alert = Json.read(record.value(), Alert.class);
          Crash crash =
              alert.live() && alert.state() == Alert.State.RAISED
                  ? awaited.remove(alert.subject())
                  : null;
          if (crash != null) {
            crash.results().add((now - crash.intendedAt()) / 1_000_000);
          }
        }
        problems.addAll(monitor.problems());
      }
    }
  }

  private static void report(String when, List<Long> millis) {
    List<Long> sorted = millis.stream().sorted().toList();
    System.out.printf(
        Locale.ROOT,
        "%s, %d crashes at %,d ticks/s: p50 %d ms, p99 %d ms, max %d ms%n",
        when,
        sorted.size(),
        Tape.TICKS_A_SECOND,
        sorted.get(sorted.size() / 2),
        sorted.get((int) Math.ceil(0.99 * sorted.size()) - 1),
        sorted.get(sorted.size() - 1));
  }
}
