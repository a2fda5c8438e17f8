package org.bankwatch.producers.publish;

import java.util.Map;
import java.util.Optional;
import org.apache.kafka.common.TopicPartition;

/**
 * One look at the monitor's consumer group.
 *
 * @param inputEnds of the ticks and the facts
 * @param innerEnds of the topic between its two stages, read after {@code committed}
 * @param trading whether it has published a live reading lately, or may have
 */
record MonitorProgress(
    Map<TopicPartition, Long> committed,
    Map<TopicPartition, Long> inputEnds,
    Map<TopicPartition, Long> innerEnds,
    boolean trading) {

  interface Source extends AutoCloseable {
    /** Empty if Kafka does not tell, as without the right to describe the group. */
    Optional<MonitorProgress> read();

    @Override
    default void close() {}
  }

  long offset(TopicPartition partition) {
    return committed.getOrDefault(partition, 0L);
  }
}
