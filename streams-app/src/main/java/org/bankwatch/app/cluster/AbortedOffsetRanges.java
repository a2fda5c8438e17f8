package org.bankwatch.app.cluster;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;

/**
 * Tells waiting input from offsets that hold only aborted records and transaction markers. After a
 * restart Kafka Streams commits past those only when a real record follows, which may be tomorrow.
 */
final class AbortedOffsetRanges implements AutoCloseable {
  private static final Duration POLL = Duration.ofMillis(250);
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private final Consumer<byte[], byte[]> consumer;
  private final Map<TopicPartition, Stretch> stretches = new HashMap<>();

  /** Nothing can be read from {@code from} up to {@code to}, where there may be a record. */
  private record Stretch(long from, long to, boolean endsInRecord) {}

  AbortedOffsetRanges(Consumer<byte[], byte[]> consumer) {
    this.consumer = consumer;
  }

  /** The offset below which nothing waits. Reads only while {@code committed} stands still. */
  long doneBelow(TopicPartition partition, long committed, long end) {
    Stretch known = stretches.get(partition);
    if (known == null || known.from() != committed) {
      known = new Stretch(committed, committed, false);
    } else if (known.to() < end && !known.endsInRecord()) {
      known = extended(partition, known);
    }
    stretches.put(partition, known);
    return known.to();
  }

  private Stretch extended(TopicPartition partition, Stretch known) {
    consumer.assign(List.of(partition));
    consumer.seek(partition, known.to());
    ConsumerRecords<byte[], byte[]> records = consumer.poll(POLL);
    return records.isEmpty()
        ? new Stretch(known.from(), consumer.position(partition, PATIENCE), false)
        : new Stretch(known.from(), records.iterator().next().offset(), true);
  }

  @Override
  public void close() {
    // The lag monitor is stopped by an interrupt, which would cut the closing short.
    boolean interrupted = Thread.interrupted();
    consumer.close(CloseOptions.timeout(Duration.ZERO));
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
