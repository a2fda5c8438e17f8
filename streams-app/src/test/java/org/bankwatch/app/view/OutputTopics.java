package org.bankwatch.app.view;

import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.awaitility.core.ConditionFactory;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.SystemicReading;
import org.bankwatch.messages.Topics;

/** A set of output topics on a real broker, written to as the topology does. */
public final class OutputTopics {
  private final Properties client = new Properties();
  private final Topics topics = new Topics(UUID.randomUUID().toString());

  public OutputTopics(String bootstrapServers) {
    client.put("bootstrap.servers", bootstrapServers);
  }

  public Topics topics() {
    return topics;
  }

  private List<String> names() {
    return List.of(topics.daily(), topics.live(), topics.systemic(), topics.alerts());
  }

  public OutputTopics create() throws ExecutionException, InterruptedException {
    try (Admin admin = Admin.create(client)) {
      admin
          .createTopics(names().stream().map(name -> new NewTopic(name, 1, (short) 1)).toList())
          .all()
          .get();
    }
    return this;
  }

  void delete() throws ExecutionException, InterruptedException {
    try (Admin admin = Admin.create(client)) {
      admin.deleteTopics(names()).all().get();
    }
  }

  /** Empties the topic of daily readings, so that only a cache can still know them. */
  void expireCloses() throws ExecutionException, InterruptedException {
    try (Admin admin = Admin.create(client)) {
      admin
          .deleteRecords(
              Map.of(new TopicPartition(topics.daily(), 0), RecordsToDelete.beforeOffset(-1)))
          .all()
          .get();
    }
  }

  /** Messages, or ready-made records. */
  public void publish(Object... messages) {
    try (KafkaProducer<String, byte[]> producer = producer(client)) {
      List.of(messages).forEach(message -> producer.send(recordOf(message)));
    }
  }

  void publishAndAbort(Object message) {
    publishUncommitted(message, () -> {});
  }

  /** Holds the transaction open while {@code meanwhile} runs, and then aborts it. */
  void publishUncommitted(Object message, Runnable meanwhile) {
    Properties settings = new Properties();
    settings.putAll(client);
    settings.put("transactional.id", topics.prefix());
    try (KafkaProducer<String, byte[]> producer = producer(settings)) {
      producer.initTransactions();
      producer.beginTransaction();
      producer.send(recordOf(message));
      producer.flush();
      meanwhile.run();
      producer.abortTransaction();
    }
  }

  private static KafkaProducer<String, byte[]> producer(Properties settings) {
    return new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer());
  }

  private ProducerRecord<String, byte[]> recordOf(Object message) {
    if (message instanceof ProducerRecord<?, ?> raw) {
      return new ProducerRecord<>(
          raw.topic(), 0, raw.timestamp(), (String) raw.key(), (byte[]) raw.value());
    } else if (message instanceof Reading reading) {
      return new ProducerRecord<>(
          reading.live() ? topics.live() : topics.daily(), reading.symbol(), Json.write(reading));
    } else if (message instanceof Alert alert) {
      return new ProducerRecord<>(topics.alerts(), alert.subject(), Json.write(alert));
    }
    return new ProducerRecord<>(
        topics.systemic(), ((SystemicReading) message).system(), Json.write(message));
  }

  public OutputView start(ReferenceData book, Path stateDir) {
    return OutputView.start(
        client, topics, book, stateDir, Clock.systemUTC(), Duration.ofMinutes(5));
  }

  public OutputView caughtUp(ReferenceData book, Path stateDir) {
    OutputView view = start(book, stateDir);
    eventually().until(view::caughtUp);
    return view;
  }

  public static ConditionFactory eventually() {
    return await().atMost(Duration.ofSeconds(60)).pollInterval(Duration.ofMillis(20));
  }
}
