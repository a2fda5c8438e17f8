package org.bankwatch.app.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Properties;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.bankwatch.app.broker.EmbeddedBroker;
import org.bankwatch.messages.Topics;
import org.bankwatch.testkit.TestKafka;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class LagMonitorTest {
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final Duration SETTLING = Duration.ofMillis(400);
  private static final Properties CLIENT = new Properties();

  private static TestKafka broker;
  private static Cluster cluster;

  @BeforeAll
  static void startBroker() {
    broker = TestKafka.start(EmbeddedBroker::start, EmbeddedBroker::bootstrapServers);
    CLIENT.put("bootstrap.servers", broker.bootstrapServers());
    cluster = Cluster.connect(CLIENT);
  }

  @AfterAll
  static void stopBroker() {
    cluster.close();
    broker.close();
  }

  @Test
  void anOpenTransactionHoldsTheClockAndAnAbortedOneDoesNot() throws Exception {
    Topics topics = new Topics("aborted");
    try (LagMonitor watch = watch(topics);
        Producer<String, String> producer = producer(topics)) {
      watch.processing(true);
      producer.beginTransaction();
      producer.send(new ProducerRecord<>(topics.ticks(), "tick")).get();
      Instant sentAt = Instant.now();
      await().atMost(PATIENCE).until(() -> watch.secondsBehind().orElse(0) > 2);
      assertThat(watch.ticksDoneAt(0)).isBefore(sentAt);

      producer.abortTransaction();

      await().atMost(PATIENCE).until(() -> watch.deliveriesDoneAt(0).isAfter(sentAt));
      assertThat(watch.lagRecords()).hasValue(0);
      assertThat(watch.secondsBehind()).hasValue(0);
    }
  }

  @Test
  void aRecordBehindAbortedOnesStillWaits() throws Exception {
    Topics topics = new Topics("waiting");
    try (LagMonitor watch = watch(topics);
        Producer<String, String> producer = producer(topics)) {
      watch.processing(true);
      producer.beginTransaction();
      for (String tick : List.of("one", "two", "three")) {
        producer.send(new ProducerRecord<>(topics.ticks(), tick)).get();
      }
      producer.abortTransaction();
      producer.beginTransaction();
      producer.send(new ProducerRecord<>(topics.ticks(), "real")).get();
      Instant sentAt = Instant.now();
      producer.commitTransaction();

      await().atMost(PATIENCE).until(() -> watch.secondsBehind().orElse(0) > 2);

      // The record and its commit marker.
      await().atMost(PATIENCE).until(() -> watch.lagRecords().orElse(0) == 2);
      assertThat(watch.ticksDoneAt(0)).isBefore(sentAt);
      assertThat(watch.deliveriesDoneAt(0)).isBefore(sentAt);
    }
  }

  @Test
  void theClockStandsWhileTasksMoveAndForAWhileAfter() {
    try (LagMonitor watch = watch(new Topics("moving"))) {
      watch.processing(true);
      await().atMost(PATIENCE).until(() -> watch.deliveriesDoneAt(0).isAfter(Instant.EPOCH));

      watch.processing(false);
      assertThat(watch.ticksDoneAt(0)).isEqualTo(Instant.EPOCH);
      assertThat(watch.deliveriesDoneAt(0)).isEqualTo(Instant.EPOCH);

      Instant resumedAt = Instant.now();
      watch.processing(true);
      Instant first =
          await()
              .atMost(PATIENCE)
              .until(() -> watch.deliveriesDoneAt(0), it -> it.isAfter(Instant.EPOCH));
      assertThat(first).isAfter(resumedAt.plus(SETTLING.multipliedBy(2)));
    }
  }

  /** Any empty topic serves as the deliveries. */
  private static LagMonitor watch(Topics topics) {
    TopicSetup.ensure(cluster, TopicSpec.publicTopics(topics, 1), null);
    return LagMonitor.start(
        cluster, topics.prefix(), topics.ticks(), topics.live(), Clock.systemUTC(), SETTLING);
  }

  private static Producer<String, String> producer(Topics topics) {
    Properties settings = Cluster.copyOf(CLIENT);
    settings.put("transactional.id", topics.prefix());
    Producer<String, String> producer =
        new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer());
    producer.initTransactions();
    return producer;
  }
}
