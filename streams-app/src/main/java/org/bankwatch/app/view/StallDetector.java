package org.bankwatch.app.view;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListOffsetsResult.ListOffsetsResultInfo;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.TopicPartition;

/**
 * Notices a reader that does not get to the records that were written a while ago. To a reader of
 * committed records, a partition behind a hanging transaction looks merely quiet.
 */
final class StallDetector {
  private final Admin admin;
  private final Map<TopicPartition, OffsetSpec> partitions;
  private final Duration patience;
  private final Map<TopicPartition, Long> unreached = new HashMap<>();
  private CompletableFuture<Map<TopicPartition, ListOffsetsResultInfo>> ends;
  private long since;

  StallDetector(Admin admin, Collection<TopicPartition> partitions, Duration patience) {
    this.admin = admin;
    this.partitions =
        partitions.stream().collect(Collectors.toMap(it -> it, it -> OffsetSpec.latest()));
    this.patience = patience;
    ends = ask();
  }

  /** A sentence, if the reader is stuck or far behind. It never waits for Kafka. */
  Optional<String> check(ToLongFunction<TopicPartition> position) {
    if (unreached.isEmpty() && ends.isDone()) {
      ends.join().forEach((partition, end) -> unreached.put(partition, end.offset()));
      since = System.nanoTime();
      ends = ask();
    }
    unreached.entrySet().removeIf(end -> position.applyAsLong(end.getKey()) >= end.getValue());
    return unreached.keySet().stream()
        .filter(unused -> System.nanoTime() - since > patience.toNanos())
        .findFirst()
        .map(
            partition ->
                "Records on "
                    + partition
                    + " have waited over "
                    + patience.toSeconds()
                    + " s to be shown. If this lasts, look for a hanging transaction with"
                    + " kafka-transactions.sh find-hanging.");
  }

  /** An outage is reported by others. */
  private CompletableFuture<Map<TopicPartition, ListOffsetsResultInfo>> ask() {
    return admin
        .listOffsets(partitions)
        .all()
        .toCompletionStage()
        .exceptionally(outage -> Map.of())
        .toCompletableFuture();
  }
}
