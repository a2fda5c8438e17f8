package org.bankwatch.benchmarks.load;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.bankwatch.app.cluster.Cluster;

/** Times how long it takes until the answer to a tick can be read committed from a topic. */
final class Stopwatch implements AutoCloseable {
  private final Map<String, Started> awaited = new ConcurrentHashMap<>();
  private final CompletableFuture<Void> reading;
  private volatile boolean closed;

  private record Started(long intendedAt, Lap lap) {}

  /** The times of one phase of a run. */
  static final class Lap {
    private final List<Long> millis = new CopyOnWriteArrayList<>();
    private int started;

    boolean isWaiting() {
      return millis.size() < started;
    }

    String summary() {
      List<Long> sorted = millis.stream().sorted().toList();
      if (sorted.isEmpty()) {
        return "none of " + started + " answered";
      }
      return String.format(
          Locale.ROOT,
          "p50 %d ms, p90 %d ms, p99 %d ms, max %d ms; %d of %d answered",
          percentile(sorted, 0.5),
          percentile(sorted, 0.9),
          percentile(sorted, 0.99),
          percentile(sorted, 1),
          sorted.size(),
          started);
    }

    private static long percentile(List<Long> sorted, double share) {
      return sorted.get((int) Math.ceil(share * sorted.size()) - 1);
    }
  }

  /** {@code answered} names what a record is the answer to, if anything. */
  Stopwatch(Properties client, String topic, Function<byte[], Optional<String>> answered) {
    reading =
        CompletableFuture.runAsync(
            () -> read(client, topic, answered), work -> new Thread(work, "stopwatch").start());
  }

  void start(String name, long intendedAt, Lap lap) {
    lap.started++;
    awaited.put(name, new Started(intendedAt, lap));
  }

  private void read(Properties client, String topic, Function<byte[], Optional<String>> answered) {
    try (Cluster cluster = Cluster.connect(client);
        Consumer<byte[], byte[]> consumer = cluster.consumer()) {
      consumer.assign(cluster.partitions(topic));
      while (!closed) {
        for (ConsumerRecord<byte[], byte[]> record : consumer.poll(Duration.ofMillis(50))) {
          answered.apply(record.value()).map(awaited::remove).ifPresent(Stopwatch::stop);
        }
      }
    }
  }

  private static void stop(Started started) {

    started.lap().millis.add((System.nanoTime() - started.intendedAt()) / 1_000_000);
  }

  @Override
  public void close() {
    closed = true;
    reading.join();
  }
}
