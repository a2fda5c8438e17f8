package org.bankwatch.benchmarks.load;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.bankwatch.app.Monitor;
import org.bankwatch.app.topology.MonitorTopology;
import org.bankwatch.risk.quantile.Median;

/**
 * Ticks a second through the whole topology, beside a bare exactly-once pass-through of the same
 * records. They take turns on a backlog, and the clock runs from the first commit to the last.
 */
public final class Throughput {

  private static final int TICKS_A_ROUND = Integer.getInteger("ticks", 4_000_000);
  private static final int WARM_UP_ROUNDS = 2;
  private static final int ROUNDS = 3;

  private final Floor floor;

  private Throughput(Floor floor) {
    this.floor = floor;
  }

  /** Takes the number of banks; 1,000 by default. */
  public static void main(String[] arguments) throws Exception {
    int banks = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1000;
    try (Floor floor = new Floor(banks)) {
      floor.createTopic(PassThrough.NAME, Map.of());
      floor.monitor().close();
      new Throughput(floor).compare(banks);
    }
  }

  private void compare(int banks) throws ExecutionException, InterruptedException {
    List<Double> bare = new ArrayList<>();
    List<Double> whole = new ArrayList<>();
    for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
      for (int i = 0; i < TICKS_A_ROUND; i++) {
        floor.send(floor.tape.next());
      }
      floor.flush();
      Steal steal = Steal.soFar();
      double baseline = passThrough();
      double ours;
      try (Monitor monitor = floor.monitor()) {
        ours =
            rate(
                MonitorTopology.applicationId(Floor.TOPICS),
                MonitorTopology.deliveriesTopic(Floor.TOPICS));
        monitor.problems().forEach(System.err::println);
      }
      System.out.printf(
          Locale.ROOT,
          "%s: pass-through %,.0f, monitor %,.0f ticks/s%s%n",
          round < 0 ? "warm-up" : "round",
          baseline,
          ours,
          steal.since());
      if (round >= 0) {
        bare.add(baseline);
        whole.add(ours);
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%,d banks, %,d MB heap, medians: pass-through %,.0f, monitor %,.0f ticks/s (%.2f us a tick), ratio %.2f%n",
        banks,
        Runtime.getRuntime().maxMemory() >> 20,
        median(bare),
        median(whole),
        1e6 / median(whole),
        median(whole) / median(bare));
  }

  private double passThrough() throws ExecutionException, InterruptedException {
    try (PassThrough unused = new PassThrough(floor, "earliest")) {
      return rate(PassThrough.NAME, Floor.TOPICS.ticks());
    }
  }

  /** Ends when the group has also committed what the ticks led to on {@code lastTopic}. */
  private double rate(String group, String lastTopic)
      throws ExecutionException, InterruptedException {
    String ticks = Floor.TOPICS.ticks();
    long end = end(ticks);
    long before = committed(group, ticks);
    long first = awaitCommitted(group, ticks, before + 1);
    long start = System.nanoTime();
    awaitCommitted(group, ticks, end);
    awaitCommitted(group, lastTopic, end(lastTopic));
    return (end - first) / ((System.nanoTime() - start) / 1e9);
  }

  private long awaitCommitted(String group, String topic, long wanted)
      throws ExecutionException, InterruptedException {
    long deadline = System.nanoTime() + Floor.PATIENCE.toNanos();
    for (long reached = committed(group, topic);
        System.nanoTime() - deadline < 0;
        reached = committed(group, topic)) {
      if (reached >= wanted) {
        return reached;
      }
      Thread.sleep(50);
    }
    throw new IllegalStateException(group + " is stuck on " + topic);
  }

  private long committed(String group, String topic)
      throws ExecutionException, InterruptedException {
    Map<TopicPartition, OffsetAndMetadata> offsets =
        floor.admin.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata().get();
    return offsets.entrySet().stream()
        .filter(it -> it.getKey().topic().equals(topic))
        .mapToLong(it -> it.getValue().offset())
        .sum();
  }

  private long end(String topic) throws ExecutionException, InterruptedException {
    Map<TopicPartition, OffsetSpec> latest = new HashMap<>();
    for (int partition = 0; partition < Floor.PARTITIONS; partition++) {
      latest.put(new TopicPartition(topic, partition), OffsetSpec.latest());
    }
    return floor.admin.listOffsets(latest).all().get().values().stream()
        .mapToLong(it -> it.offset())
        .sum();
  }

  private static double median(List<Double> values) {
    return Median.of(values.stream().mapToDouble(Double::doubleValue).toArray());
  }
}
