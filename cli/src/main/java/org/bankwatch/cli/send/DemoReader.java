package org.bankwatch.cli.send;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.ClientSettings;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Topics;

/** Feeds the demo's board from the output topics, as any subscriber would. */
final class DemoReader implements AutoCloseable {
  private static final Duration POLL = Duration.ofMillis(100);

  private final KafkaConsumer<String, byte[]> consumer;
  private final Topics topics;
  private final DemoBoard board;

  DemoReader(Properties client, Topics topics, DemoBoard board) {
    this.topics = topics;
    this.board = board;
    Properties settings = ClientSettings.reader(client);
    consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer());
    consumer.assign(
        Stream.of(topics.daily(), topics.live(), topics.alerts())
            .flatMap(topic -> consumer.partitionsFor(topic).stream())
            .map(it -> new TopicPartition(it.topic(), it.partition()))
            .toList());
  }

  /** Waits briefly for records. Of a bank's readings among them, only the last is worth parsing. */
  void poll() {
    Map<String, byte[]> readings = new TreeMap<>();
    for (ConsumerRecord<String, byte[]> record : consumer.poll(POLL)) {
      if (record.topic().equals(topics.alerts())) {
        board.accept(Json.read(record.value(), Alert.class));
      } else {
        readings.put(record.topic() + " " + record.key(), record.value());
      }
    }
    readings.values().forEach(json -> board.accept(Json.read(json, Reading.class)));
  }

  /** Reads all that has been committed. */
  void drain() {
    Map<TopicPartition, Long> ends = consumer.endOffsets(List.copyOf(consumer.assignment()));
    while (ends.entrySet().stream()
        .anyMatch(it -> consumer.position(it.getKey()) < it.getValue())) {
      poll();
    }
  }

  @Override
  public void close() {
    consumer.close();
  }
}
