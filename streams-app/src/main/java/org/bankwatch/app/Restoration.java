package org.bankwatch.app;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.streams.processor.StateRestoreListener;

/** How much state is still to be read back from Kafka, so that a long start is seen to move. */
final class Restoration implements StateRestoreListener {
  private final Map<TopicPartition, Range> underWay = new ConcurrentHashMap<>();

  private volatile long movedAt = System.nanoTime();

  private record Range(long reached, long end) {}

  Optional<String> problem() {
    long left = underWay.values().stream().mapToLong(it -> it.end() - it.reached()).sum();
    return left > 0
        ? Optional.of("state is being restored from Kafka, with " + left + " records to go")
        : Optional.empty();
  }

  /** How long a restore has stood still; zero if none is under way. */
  Duration stalledFor() {
    return Duration.ofNanos(problem().isEmpty() ? 0 : System.nanoTime() - movedAt);
  }

  /** The changelogs that are being read. */
  List<String> changelogs() {
    return underWay.keySet().stream().map(TopicPartition::toString).sorted().toList();
  }

  /** Starts the measure of a stall anew. */
  void excuse() {
    movedAt = System.nanoTime();
  }

  @Override
  public void onRestoreStart(TopicPartition changelog, String store, long start, long end) {
    excuse();
    underWay.put(changelog, new Range(start, end));
  }

  @Override
  public void onBatchRestored(TopicPartition changelog, String store, long reached, long count) {
    excuse();
    underWay.computeIfPresent(changelog, (unused, range) -> new Range(reached, range.end()));
  }

  @Override
  public void onRestoreEnd(TopicPartition changelog, String store, long total) {
    underWay.remove(changelog);
  }

  @Override
  public void onRestoreSuspended(TopicPartition changelog, String store, long total) {
    underWay.remove(changelog);
  }
}
