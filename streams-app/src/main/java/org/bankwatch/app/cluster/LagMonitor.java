package org.bankwatch.app.cluster;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToLongFunction;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.bankwatch.messages.Text;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Compares the group's committed offsets with the ends of its input, twice a second, or once while
 * nothing waits.
 */
public final class LagMonitor implements Backlog, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(LagMonitor.class);
  private static final Duration INTERVAL = Duration.ofMillis(500);
  private static final Duration LONGEST_STALL = Duration.ofMinutes(1);

  /** Two looks further apart than this had an outage or a pause of this process between them. */
  private static final Duration LONGEST_GAP = Duration.ofSeconds(5);

  /** Enough for a producer to reconnect and send what it held back. */
  private static final Duration LONGEST_SETTLING = Duration.ofSeconds(15);

  private final Cluster cluster;
  private final String group;
  private final String ticksTopic;
  private final String deliveriesTopic;
  private final Clock clock;
  private final Duration settling;
  private final Instant started;
  private final AbortedOffsetRanges aborted;
  private final Thread thread = Threads.named("lag").newThread(this::run);
  private final Map<TopicPartition, Progress> progress = new ConcurrentHashMap<>();
  private final List<TopicPartition> partitions = new ArrayList<>();
  private volatile @Nullable String outage;
  private volatile Instant answeredAt;
  private volatile Instant disturbedAt;
  private volatile boolean processing;

  /**
   * One partition's state.
   *
   * @param doneAt everything from before this time is committed
   * @param nextEnd once committed up to here, {@code doneAt} becomes {@code nextDoneAt}
   * @param movedAt when it last made progress or had nothing to do
   */
  private record Progress(
      Instant doneAt,
      long nextEnd,
      Instant nextDoneAt,
      long committed,
      long lag,
      Instant movedAt) {}

  private LagMonitor(
      Cluster cluster,
      String group,
      String ticksTopic,
      String deliveriesTopic,
      Clock clock,
      Duration stragglerWait) {
    this.cluster = cluster;
    this.group = group;
    this.ticksTopic = ticksTopic;
    this.deliveriesTopic = deliveriesTopic;
    this.clock = clock;
    settling = stragglerWait.compareTo(LONGEST_SETTLING) < 0 ? stragglerWait : LONGEST_SETTLING;
    started = clock.instant();
    answeredAt = started;
    disturbedAt = started;
    aborted = new AbortedOffsetRanges(cluster.consumer());
  }

  public static LagMonitor start(
      Cluster cluster,
      String group,
      String ticksTopic,
      String deliveriesTopic,
      Clock clock,
      Duration stragglerWait) {
    LagMonitor monitor =
        new LagMonitor(cluster, group, ticksTopic, deliveriesTopic, clock, stragglerWait);

    monitor.thread.start();
    return monitor;
  }

  @Override
  public Instant ticksDoneAt(int partition) {
    return settled(new TopicPartition(ticksTopic, partition), settling);
  }

  @Override
  public Instant deliveriesDoneAt(int partition) {
    // Twice as long, as the closes that the symbols' clocks held back must get here first.
    return settled(new TopicPartition(deliveriesTopic, partition), settling.multipliedBy(2));
  }

  /** Says whether all of this instance's tasks are at work, and not moving or being restored. */
  public void processing(boolean now) {
    disturbedAt = clock.instant();
    processing = now;
  }

  /** How long Kafka has not answered; zero while it does. */
  public Duration outageLength() {
    return outage == null ? Duration.ZERO : Duration.between(answeredAt, clock.instant());
  }

  /** Just after an outage or a rebalance, input that is only delayed would pass for silence. */
  private Instant settled(TopicPartition partition, Duration wait) {
    Instant doneAt = doneAt(partition);
    return processing && doneAt.isAfter(disturbedAt.plus(wait)) ? doneAt : Instant.EPOCH;
  }

  public OptionalLong lagRecords() {
    return isKnown()
        ? OptionalLong.of(progress.values().stream().mapToLong(Progress::lag).sum())
        : OptionalLong.empty();
  }

  /** Empty until Kafka has answered, and while it does not. */
  public Optional<CatchUp.Work> work() {
    OptionalDouble behind = secondsBehind();
    return behind.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new CatchUp.Work(
                sum(ticksTopic, Progress::committed),
                sum(ticksTopic, Progress::lag),
                sum(deliveriesTopic, Progress::committed),
                sum(deliveriesTopic, Progress::lag),
                behind.getAsDouble()));
  }

  private long sum(String topic, ToLongFunction<Progress> part) {
    return progress.entrySet().stream()
        .filter(it -> it.getKey().topic().equals(topic))
        .map(Map.Entry::getValue)
        .mapToLong(part)
        .sum();
  }

  /** Whether both stages have committed all the ticks that reached Kafka before then. */
  public boolean hasProcessed(Instant time) {
    return isKnown() && earliest(progress.keySet(), Instant.EPOCH).isAfter(time);
  }

  /** The age of the oldest input that may not be through yet; at most the time since the start. */
  public OptionalDouble secondsBehind() {
    if (!isKnown()) {
      return OptionalDouble.empty();
    }
    Instant now = clock.instant();
    Instant oldest = earliest(progress.keySet().stream().filter(this::hasLag).toList(), now);
    Instant from = oldest.isAfter(started) ? oldest : started;
    return OptionalDouble.of(Duration.between(from, now).toMillis() / 1e3);
  }

  /** Kafka is out of reach, or input is waiting and nobody takes it. */
  public Optional<String> problem() {
    if (outage != null) {
      return Optional.of(outage);
    }
    Instant limit = clock.instant().minus(LONGEST_STALL);
    return progress.entrySet().stream()
        .filter(entry -> entry.getValue().movedAt().isBefore(limit))
        .findFirst()
        .map(
            entry ->
                "records wait on " + entry.getKey() + " and none has been processed for a minute");
  }

  private boolean isKnown() {
    return outage == null && !progress.isEmpty();
  }

  private Instant doneAt(TopicPartition partition) {
    Progress known = progress.get(partition);
    return known == null ? Instant.EPOCH : known.doneAt();
  }

  private boolean hasLag(TopicPartition partition) {
    Progress known = progress.get(partition);
    return known != null && known.lag() > 0;
  }

  private Instant earliest(Collection<TopicPartition> among, Instant ifNone) {
    return among.stream().map(this::doneAt).min(Instant::compareTo).orElse(ifNone);
  }

  private void run() {
    try (aborted) {
      while (true) {
        attempt();
        Thread.sleep(INTERVAL.toMillis() * (lagRecords().orElse(1) == 0 ? 2 : 1));
      }
    } catch (InterruptedException | InterruptException closing) {
      Thread.currentThread().interrupt();
    }
  }

  private void attempt() {
    try {
      look();
      if (outage != null) {
        LOG.info("Kafka answers again");
      }
      outage = null;
    } catch (InterruptException closing) {
      throw closing;
    } catch (KafkaException e) {
      if (e instanceof UnknownTopicOrPartitionException && partitions.isEmpty()) {
        LOG.debug("Waiting for Kafka Streams to create its topics");
      } else {
        report(cluster.explain(e));
      }
    } catch (RuntimeException e) {
      report("the input cannot be watched: " + Text.causeOf(e));
    }
  }

  private void report(String problem) {
    if (outage == null) {
      LOG.warn("{}. The monitor waits and tries again", problem);
    }
    outage = problem;
  }

  private void look() {
    if (partitions.isEmpty()) {
      List<TopicPartition> deliveries = cluster.partitions(deliveriesTopic);
      partitions.addAll(cluster.partitions(ticksTopic));
      partitions.addAll(deliveries);
    }
    // Ticks that were committed before the ends are read have all their deliveries below those
    // ends.
    Instant ticksDone = earliest(partitions.stream().filter(this::isTicks).toList(), Instant.EPOCH);
    Instant now = clock.instant();
    Map<TopicPartition, Long> ends = cluster.ends(partitions);
    Map<TopicPartition, Long> committed = committed();
    Instant answered = clock.instant();
    if (answered.isAfter(answeredAt.plus(LONGEST_GAP))) {
      disturbedAt = answered;
    }
    answeredAt = answered;
    ends.forEach(
        (partition, end) ->
            advance(
                partition,
                aborted.doneBelow(partition, committed.getOrDefault(partition, 0L), end),
                end,
                isTicks(partition) ? now : ticksDone,
                now));
  }

  private Map<TopicPartition, Long> committed() {
    Map<TopicPartition, Long> committed = new HashMap<>();
    Cluster.answer(cluster.admin().listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata())
        .forEach(
            (partition, offset) -> {
              if (offset != null) {
                committed.put(partition, offset.offset());
              }
            });
    List<TopicPartition> unread =
        partitions.stream().filter(it -> !committed.containsKey(it)).toList();
    if (!unread.isEmpty()) {
      committed.putAll(cluster.offsets(unread, OffsetSpec.earliest()));
    }
    return committed;
  }

  private void advance(
      TopicPartition partition, long committed, long end, Instant asOf, Instant now) {
    Progress before =
        progress.getOrDefault(partition, new Progress(Instant.EPOCH, end, asOf, committed, 0, now));
    long lag = Math.max(0, end - committed);
    Instant movedAt =
        lag == 0 || before.lag() == 0 || committed != before.committed() ? now : before.movedAt();
    boolean reached = lag == 0 || committed >= before.nextEnd();
    progress.put(
        partition,
        reached
            ? new Progress(
                lag == 0 ? asOf : before.nextDoneAt(), end, asOf, committed, lag, movedAt)
            : new Progress(
                before.doneAt(), before.nextEnd(), before.nextDoneAt(), committed, lag, movedAt));
  }

  private boolean isTicks(TopicPartition partition) {
    return partition.topic().equals(ticksTopic);
  }

  @Override
  public void close() {
    thread.interrupt();
    Threads.join(thread);
  }
}
