package org.bankwatch.producers.publish;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.ClientSettings;
import org.bankwatch.messages.CustomCalendar;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Text;
import org.bankwatch.messages.UnavailableException;

/** Reads what the monitor has been told so far. */
public final class ReferenceTopic {
  private static final Duration PATIENCE = Duration.ofSeconds(15);
  private static final Duration POLL = Duration.ofMillis(100);

  private final Properties settings;
  private final String topic;

  ReferenceTopic(Properties client, String topic) {
    this.topic = topic;
    settings = ClientSettings.reader(client);
  }

  /** The instruments, calendars, closures and listings: what says when a price is due. */
  public List<Fact> schedules() {
    return facts().stream().filter(ReferenceTopic::isSchedule).toList();
  }

  List<Fact> facts() {
    List<Fact> facts = new ArrayList<>();
    scan(record -> ReferenceData.usable(record.value()).ifPresent(facts::add));
    return facts;
  }

  public static boolean isSchedule(Fact fact) {
    return fact instanceof Fact.Instrument
        || fact instanceof CustomCalendar
        || fact instanceof Fact.Closure
        || fact instanceof Fact.Listing;
  }

  /** The last label of this name that {@link Publisher#labelled} put on a fact. */
  public Optional<byte[]> label(String name) {
    AtomicReference<Header> found = new AtomicReference<>();
    scan(record -> record.headers().headers(name).forEach(found::set));
    return Optional.ofNullable(found.get()).map(Header::value);
  }

  private void scan(Consumer<ConsumerRecord<byte[], byte[]>> action) {
    try (KafkaConsumer<byte[], byte[]> consumer =
        new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
      List<TopicPartition> partitions =
          consumer.partitionsFor(topic, PATIENCE).stream()
              .map(it -> new TopicPartition(topic, it.partition()))
              .toList();
      consumer.assign(partitions);
      consumer.seekToBeginning(partitions);
      Map<TopicPartition, Long> ends = consumer.endOffsets(partitions, PATIENCE);
      long lastHeard = System.nanoTime();
      while (ends.entrySet().stream()
          .anyMatch(end -> consumer.position(end.getKey(), PATIENCE) < end.getValue())) {
        ConsumerRecords<byte[], byte[]> records = consumer.poll(POLL);
        for (ConsumerRecord<byte[], byte[]> record : records) {
          if (record.value() != null) {
            action.accept(record);
          }
        }
        if (!records.isEmpty()) {
          lastHeard = System.nanoTime();
        } else if (System.nanoTime() - lastHeard > PATIENCE.toNanos()) {
          throw new UnavailableException("Kafka stopped answering while " + topic + " was read");
        }
      }
    } catch (KafkaException e) {
      throw new UnavailableException("cannot read " + topic + ": " + Text.causeOf(e), e);
    }
  }
}
