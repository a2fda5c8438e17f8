package org.bankwatch.producers.publish;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.TopicPartition;
import org.bankwatch.messages.Topics;
import org.jspecify.annotations.Nullable;

/** Reads the monitor's progress from Kafka. It connects when first asked. */
final class MonitorGroup implements MonitorProgress.Source {
  private static final long PATIENCE_SECONDS = 5;
  private static final Duration LATELY = Duration.ofMinutes(5);
  private static final String GROUP = "monitor";
  private static final String DELIVERIES = GROUP + "-by-system-repartition";

  private final Properties client;
  private final Topics topics;
  private final List<TopicPartition> input;
  private List<TopicPartition> live = List.of();
  private long tradingSeenAt;
  private @Nullable Admin connected;

  MonitorGroup(Properties client, Topics topics, List<TopicPartition> input) {
    this.client = client;
    this.topics = topics;
    this.input = input;
  }

  @Override
  public Optional<MonitorProgress> read() {
    Admin admin = connected == null ? Admin.create(client) : connected;
    connected = admin;
    try {
      Map<TopicPartition, Long> committed = new HashMap<>();
      answer(admin.listConsumerGroupOffsets(topics.named(GROUP)).partitionsToOffsetAndMetadata())
          .forEach((at, offset) -> committed.put(at, offset == null ? 0 : offset.offset()));
      Map<TopicPartition, OffsetSpec> asked = new HashMap<>();
      Stream.concat(
              input.stream(),
              committed.keySet().stream().filter(it -> it.topic().equals(topics.named(DELIVERIES))))
          .forEach(partition -> asked.put(partition, OffsetSpec.latest()));
      Map<TopicPartition, Long> inputEnds = new HashMap<>();
      Map<TopicPartition, Long> innerEnds = new HashMap<>();
      answer(admin.listOffsets(asked).all())
          .forEach((at, end) -> (input.contains(at) ? inputEnds : innerEnds).put(at, end.offset()));
      return Optional.of(new MonitorProgress(committed, inputEnds, innerEnds, isTrading(admin)));
    } catch (ExecutionException | TimeoutException e) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }

  private boolean isTrading(Admin admin) throws InterruptedException {
    long now = System.currentTimeMillis();
    if (now - tradingSeenAt > LATELY.toMillis()
        && mayHaveLiveReadings(admin, now - LATELY.toMillis())) {
      tradingSeenAt = now;
    }
    return now - tradingSeenAt <= LATELY.toMillis();
  }

  private boolean mayHaveLiveReadings(Admin admin, long since) throws InterruptedException {
    try {
      if (live.isEmpty()) {
        live =
            Broker.partitionsOf(
                answer(admin.describeTopics(List.of(topics.live())).allTopicNames()));
      }
      Map<TopicPartition, OffsetSpec> asked = new HashMap<>();
      live.forEach(partition -> asked.put(partition, OffsetSpec.forTimestamp(since)));
      return answer(admin.listOffsets(asked).all()).values().stream()
          .anyMatch(it -> it.offset() >= 0);
    } catch (ExecutionException | TimeoutException e) {
      return true;
    }
  }

  private static <T> T answer(Future<T> call)
      throws InterruptedException, ExecutionException, TimeoutException {
    return call.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
  }

  @Override
  public void close() {
    if (connected != null) {
      connected.close(Duration.ZERO);
    }
  }
}
