package org.bankwatch.app.cluster;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.WakeupException;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Text;
import org.bankwatch.messages.UnavailableException;

/** Keeps this instance's copy of the reference topic, from its first record on. */
public final class ReferenceFollower implements FactGate, AutoCloseable {
  private static final Duration POLL = Duration.ofMillis(100);
  private static final Duration REST = Duration.ofSeconds(1);
  private static final Duration ASK_AGAIN = Duration.ofSeconds(2);

  private final ReferenceData reference = new ReferenceData();
  private final Cluster cluster;
  private final List<TopicPartition> partitions;
  private final Consumer<byte[], byte[]> consumer;
  private final CompletableFuture<String> failure;
  private final Thread thread = Threads.named("reference").newThread(this::follow);
  private final Map<TopicPartition, Long> positions = new HashMap<>();
  private final Map<TopicPartition, Long> factsKnownBelow = new ConcurrentHashMap<>();
  private volatile boolean stopped;

  private ReferenceFollower(Cluster cluster, String topic, CompletableFuture<String> failure) {
    this.cluster = cluster;
    this.failure = failure;
    partitions = cluster.partitions(topic);
    consumer = cluster.patientConsumer();
    consumer.assign(partitions);
  }

  public static ReferenceFollower start(
      Cluster cluster, String topic, CompletableFuture<String> failure) {
    ReferenceFollower follower = new ReferenceFollower(cluster, topic, failure);

    follower.thread.start();
    return follower;
  }

  public ReferenceData reference() {
    return reference;
  }

  @Override
  public long awaitFactsBefore(TopicPartition input, long offset) {
    factsKnownBelow.putIfAbsent(input, 0L);
    // One call serves all tasks.
    Collection<TopicPartition> asked = factsKnownBelow.keySet();
    while (offset >= factsKnownBelow.getOrDefault(input, 0L)) {
      requireRunning();
      try {
        // In this order: a fact sent before any record below that end is then below these ends.

        Map<TopicPartition, Long> ends = cluster.ends(asked);
        awaitAll();
        ends.forEach((partition, end) -> factsKnownBelow.merge(partition, end, Math::max));

      } catch (RetriableException outage) {
        // The partition that does not answer may be another task's.
        asked = List.of(input);
        // The health check reports it. Going on without the facts could give a wrong number.
        LockSupport.parkNanos(POLL.toNanos());
      }
    }
    return factsKnownBelow.getOrDefault(input, 0L);
  }

  /**
   * Returns once the reference data has every fact that is on the topic now, or throws if Kafka
   * goes.
   */
  public void awaitAll() {
    Map<TopicPartition, Long> ends = cluster.ends(partitions);
    while (!reaches(ends)) {
      // The consumer would wait for ever without a word.
      cluster.ends(partitions);
    }
  }

  private synchronized boolean reaches(Map<TopicPartition, Long> ends) {
    long deadline = System.nanoTime() + ASK_AGAIN.toNanos();
    while (ends.entrySet().stream()
        .anyMatch(end -> positions.getOrDefault(end.getKey(), 0L) < end.getValue())) {
      requireRunning();
      if (System.nanoTime() - deadline > 0) {
        return false;
      }
      try {
        wait(POLL.toMillis());
      } catch (InterruptedException e) {
        throw new InterruptException(e);
      }
    }
    return true;
  }

  private void requireRunning() {
    if (stopped) {
      throw new UnavailableException(failure.getNow("the reference topic is no longer being read"));
    }
  }

  private void follow() {
    try {
      while (!stopped) {
        for (ConsumerRecord<byte[], byte[]> record : consumer.poll(REST)) {
          ReferenceData.usable(record.value()).ifPresent(reference::add);
        }
        notePositions();
      }
    } catch (WakeupException closing) {
      stopped = true;
    } catch (KafkaException e) {
      failure.complete("cannot read the reference topic: " + cluster.explain(e));
    } catch (RuntimeException | Error e) {
      // With its reference data standing still the monitor would go on from old facts.
      failure.complete("cannot follow the reference topic: " + Text.causeOf(e));
      throw e;
    } finally {
      stopped = true;
      consumer.close(CloseOptions.timeout(Duration.ZERO));
    }
  }

  private void notePositions() {
    Map<TopicPartition, Long> reached = new HashMap<>();
    try {
      partitions.forEach(partition -> reached.put(partition, consumer.position(partition, POLL)));
    } catch (RetriableException notKnownYet) {
      return;
    }
    synchronized (this) {
      positions.putAll(reached);
      notifyAll();
    }
  }

  @Override
  public void close() {
    stopped = true;
    consumer.wakeup();
    Threads.join(thread);
  }
}
