package org.bankwatch.app.cluster;

import org.apache.kafka.common.TopicPartition;

/**
 * Orders two topics that Kafka does not: a fact whose send was acknowledged before a tick was sent
 * is in the reference data before that tick is used, however fast the replay.
 */
public interface FactGate {
  /**
   * Waits for the facts sent before the record at {@code offset}, and returns the offset below
   * which that now holds.
   */
  long awaitFactsBefore(TopicPartition input, long offset);
}
