package org.bankwatch.benchmarks.faults;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.bankwatch.app.cluster.Cluster;
import org.bankwatch.messages.Text;
import org.bankwatch.messages.Topics;
import org.jspecify.annotations.Nullable;

/** A read-committed consumer of the output topics, from their first records on. */
final class Audit implements AutoCloseable {
  private static final Duration POLL = Duration.ofMillis(50);

  private final RecordMatcher tally;
  private final CompletableFuture<Void> reading;
  private final AtomicReference<@Nullable CompletableFuture<Void>> toEnd = new AtomicReference<>();
  private volatile boolean stopped;

  Audit(Cluster cluster, Expected expected) {
    tally = new RecordMatcher(expected.lanes());
    Topics topics = Topics.DEFAULT;
    List<TopicPartition> partitions =
        Stream.of(topics.daily(), topics.systemic(), topics.alerts(), topics.rejected())
            .flatMap(topic -> cluster.partitions(topic).stream())
            .toList();
    Consumer<byte[], byte[]> consumer = cluster.consumer();
    consumer.assign(partitions);
    reading = Background.run("audit", () -> read(consumer));
  }

  /** Throws if any record so far was wrong. */
  RecordMatcher tally() {
    tally.mismatch().ifPresent(problem -> Must.hold(false, problem));
    if (reading.isDone()) {
      throw new Must.Broken(
          "the output cannot be read: "
              + reading.handle((none, e) -> e == null ? "closed" : Text.causeOf(e)).join());
    }
    return tally;
  }

  /** Returns once all that is committed now has been looked at, a doubled last record too. */
  void readToEnd() {
    CompletableFuture<Void> reached = new CompletableFuture<>();
    toEnd.set(reached);
    Must.happenSharply(() -> reached.isDone() || reading.isDone(), () -> "the output has no end");
  }

  private void read(Consumer<byte[], byte[]> consumer) {
    try {
      while (!stopped) {
        poll(consumer);
        CompletableFuture<Void> reached = toEnd.getAndSet(null);
        if (reached != null) {
          Map<TopicPartition, Long> ends = consumer.endOffsets(consumer.assignment());
          while (!stopped
              && ends.entrySet().stream()
                  .anyMatch(it -> consumer.position(it.getKey()) < it.getValue())) {
            poll(consumer);
          }
          reached.complete(null);
        }
      }
    } finally {
      consumer.close(CloseOptions.timeout(Duration.ZERO));
    }
  }

  private void poll(Consumer<byte[], byte[]> consumer) {
    for (ConsumerRecord<byte[], byte[]> record : consumer.poll(POLL)) {
      String key = new String(record.key(), StandardCharsets.UTF_8);
      tally.add(new Expected.Lane(record.topic(), key), record.value());
    }
  }

  @Override
  public void close() {
    stopped = true;
  }
}
