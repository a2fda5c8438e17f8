package org.bankwatch.producers.publish;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * Holds history back to what the monitor gets through in a short time. Live ticks share its
 * partitions, and would otherwise queue behind all of it. A monitor that is not at work, or whose
 * progress this client may not see, holds nothing back.
 */
public final class Throttle {
  /** How long history may take through the monitor, the waits for its commits included. */
  private static final Duration TRANSIT_BESIDE_TRADING = Duration.ofMillis(1_500);

  /** Longer, as small batches cost more commits. Trading that starts now waits so long at most. */
  private static final Duration TRANSIT_ALONE = Duration.ofSeconds(8);

  private static final Duration LONGEST_STALL = Duration.ofSeconds(5);
  private static final Duration LOOK_EVERY = Duration.ofMillis(50);

  /** Records a second: less than a monitor manages that has only just started. */
  private static final int SLOWEST_RATE = 1_000;

  private static final int BATCHES_IN_WINDOW = 6;
  private static final int LARGEST_BATCH = 50_000;

  /** A partition ends in transaction markers, which the monitor passes only now and then. */
  private static final int MARKERS = 16;

  private final Supplier<Optional<MonitorProgress>> monitor;
  private final LongSupplier nanoTime;
  private final Predicate<Duration> pause;
  private final Deque<Batch> underWay = new ArrayDeque<>();
  private final Map<TopicPartition, Standing> standing = new HashMap<>();
  private Duration transit = TRANSIT_BESIDE_TRADING;
  private boolean unattended;

  /** Records a second: those queued when the last finished batch was sent, over its transit. */
  private double rate = SLOWEST_RATE;

  /** Since when the monitor has been at an offset with input waiting. */
  private record Standing(long offset, long since) {}

  /** Committed records, with the offsets that each of the monitor's two stages must reach. */
  private static final class Batch {
    private final long records;
    private final long queued;
    private final long sentAt;
    private final Map<TopicPartition, Long> inputEnds;
    private @Nullable Map<TopicPartition, Long> innerEnds;

    Batch(long records, long queued, long sentAt, Map<TopicPartition, Long> inputEnds) {
      this.records = records;
      this.queued = queued;
      this.sentAt = sentAt;
      this.inputEnds = inputEnds;
    }
  }

  /**
   * Starts with the smallest window.
   *
   * @param pause waits so long, and says whether to go on
   */
  Throttle(
      Supplier<Optional<MonitorProgress>> monitor,
      LongSupplier nanoTime,
      Predicate<Duration> pause) {
    this.monitor = monitor;
    this.nanoTime = nanoTime;
    this.pause = pause;
  }

  /** How many records to send at most before the next {@link #sent}. */
  public int batchSize() {
    return unattended ? LARGEST_BATCH : (int) Math.min(LARGEST_BATCH, window() / BATCHES_IN_WINDOW);
  }

  /** Notes that these records are in Kafka, and returns when there is room for more. */
  public void sent(int records) {
    Optional<MonitorProgress> progress = monitor.get();
    progress.ifPresent(
        it ->
            underWay.add(
                new Batch(records, records + queued(), nanoTime.getAsLong(), it.inputEnds())));
    while (progress.isPresent() && isFullAt(progress.get()) && pause.test(LOOK_EVERY)) {
      progress = monitor.get();
    }
    unattended |= progress.isEmpty();
  }

  /**
   * Beside trading, returns once the monitor is through all that Kafka has now. A tick would hold
   * up its thread, and the live ticks there, until the facts before it were read.
   */
  public void awaitFacts() {
    if (monitor.get().filter(MonitorProgress::trading).isPresent()) {
      sent(Integer.MAX_VALUE);
      rate = SLOWEST_RATE;
    }
  }

  private boolean isFullAt(MonitorProgress progress) {
    long now = nanoTime.getAsLong();
    transit = progress.trading() ? TRANSIT_BESIDE_TRADING : TRANSIT_ALONE;
    watch(progress, progress.inputEnds(), now);
    watch(progress, progress.innerEnds(), now);
    unattended = !standing.isEmpty() && standing.keySet().stream().allMatch(it -> isStuck(it, now));
    for (Iterator<Batch> batches = underWay.iterator(); batches.hasNext(); ) {
      Batch batch = batches.next();
      if (batch.innerEnds == null && isThrough(progress, batch.inputEnds, now)) {
        batch.innerEnds = progress.innerEnds();
      }
      if (batch.innerEnds != null && isThrough(progress, batch.innerEnds, now)) {
        batches.remove();
        double measured = batch.queued * 1e9 / Math.max(now - batch.sentAt, LOOK_EVERY.toNanos());
        rate = unattended ? SLOWEST_RATE : Math.max(SLOWEST_RATE, measured);
      }
    }
    return queued() >= window();
  }

  private void watch(MonitorProgress progress, Map<TopicPartition, Long> ends, long now) {
    ends.forEach(
        (partition, end) -> {
          long offset = progress.offset(partition);
          Standing before = standing.get(partition);
          if (offset + MARKERS >= end) {
            standing.remove(partition);
          } else if (before == null || before.offset() != offset) {
            standing.put(partition, new Standing(offset, now));
          }
        });
  }

  /** A stuck partition is not waited for. It may hold only aborted or expired records. */
  private boolean isThrough(MonitorProgress progress, Map<TopicPartition, Long> ends, long now) {
    return ends.entrySet().stream()
        .allMatch(
            end ->
                progress.offset(end.getKey()) + MARKERS >= end.getValue()
                    || isStuck(end.getKey(), now));
  }

  private boolean isStuck(TopicPartition partition, long now) {
    Standing at = standing.get(partition);
    return at != null && now - at.since() >= LONGEST_STALL.toNanos();
  }

  private long queued() {
    return underWay.stream().mapToLong(it -> it.records).sum();
  }

  private double window() {
    return rate * transit.toMillis() / 1e3;
  }
}
