package org.bankwatch.app.notify;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.bankwatch.app.cluster.Cluster;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.ClientSettings;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Topics;
import org.bankwatch.messages.UnavailableException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * What each destination has been told and has yet to receive, in a compacted topic. Every instance
 * reads it. The one to which its consumer group gives the topic's partition also writes it, in
 * transactions that fence off the one before. One thread uses it.
 */
final class NotificationLog implements AutoCloseable {
  private static final int FORMAT = 1;
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private final Properties client;
  private final String group;
  private final TopicPartition partition;
  private final Consumer<byte[], byte[]> reader;
  private final Consumer<byte[], byte[]> member;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private @Nullable Producer<byte[], byte[]> writer;

  /** A record's value, which has exactly one of the last three. */
  record Entry(
      int format,
      String destination,
      @Nullable PagedAlert told,
      @Nullable Notification waiting,
      @Nullable Outcome outcome) {
    static Entry of(Destination to, PagedAlert told) {
      return new Entry(FORMAT, to.id(), told, null, null);
    }

    static Entry of(Destination to, Notification waiting) {
      return new Entry(FORMAT, to.id(), null, waiting, null);
    }

    static Entry of(Destination to, Outcome outcome) {
      return new Entry(FORMAT, to.id(), null, null, outcome);
    }

    String key() {
      if (told != null) {
        return destination + "/told/" + told.labels().fingerprint();
      }
      return destination + (waiting == null ? "/outcome" : "/waiting/" + waiting.id());
    }
  }

  /** How delivery to a destination has been going. */
  record Outcome(
      @Nullable Instant lastSent, @Nullable Instant failingSince, @Nullable String problem) {
    static final Outcome NONE = new Outcome(null, null, null);
  }

  NotificationLog(Properties client, Topics topics) {
    this.client = client;
    group = groupOf(topics);
    partition = new TopicPartition(topicOf(topics), 0);
    Properties reading = ClientSettings.reader(client);
    reader = consumer(reading);
    reader.assign(List.of(partition));
    reading.put(ConsumerConfig.GROUP_ID_CONFIG, group);
    Cluster.defaultSession(reading, Duration.ofSeconds(6));
    reading.computeIfPresent(ConsumerConfig.CLIENT_ID_CONFIG, (key, id) -> id + "-election");
    try {
      member = consumer(reading);
    } catch (KafkaException e) {
      reader.close(CloseOptions.timeout(Duration.ZERO));
      throw e;
    }
    member.subscribe(List.of(partition.topic()));
  }

  static String topicOf(Topics topics) {
    return topics.named("notifications");
  }

  /** Also the transactional id. */
  static String groupOf(Topics topics) {
    return topics.named("monitor-notifier");
  }

  private static Consumer<byte[], byte[]> consumer(Properties settings) {
    return new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer());
  }

  /** Reads on without waiting, and says whether this instance is the one to send. */
  boolean poll() {
    member.poll(Duration.ZERO);
    member.pause(member.assignment());
    boolean elected = member.assignment().contains(partition);
    if (elected && writer == null) {
      takeOver();
    } else if (!elected && writer != null) {
      writer.close(Duration.ZERO);
      writer = null;
    }
    if (!elected) {
      read(Duration.ZERO);
    }
    return elected;
  }

  private void takeOver() {
    Properties settings = Cluster.copyOf(client);
    settings.put(ProducerConfig.TRANSACTIONAL_ID_CONFIG, group);
    settings.put(ProducerConfig.ACKS_CONFIG, "all");
    settings.put(ProducerConfig.ENABLE_IDEMPOTENCE_CONFIG, true);
    settings.put(ProducerConfig.MAX_IN_FLIGHT_REQUESTS_PER_CONNECTION, 1);
    settings.putIfAbsent(ProducerConfig.RETRY_BACKOFF_MS_CONFIG, 20);
    writer = new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer());
    writer.initTransactions();
    // Whatever the last sender committed lies before a record that this one has committed.
    long end =
        commit(List.of(new ProducerRecord<>(partition.topic(), 0, "sender".getBytes(UTF_8), null)));
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (reader.position(partition, PATIENCE) <= end) {
      if (read(Duration.ofMillis(100)) > 0) {
        deadline = System.nanoTime() + PATIENCE.toNanos();
      } else if (System.nanoTime() - deadline > 0) {
        throw new UnavailableException(partition.topic() + " cannot be read to its end");
      }
    }
  }

  private int read(Duration wait) {
    ConsumerRecords<byte[], byte[]> records = reader.poll(wait);
    for (ConsumerRecord<byte[], byte[]> record : records) {
      String key = record.key() == null ? "" : new String(record.key(), UTF_8);
      if (record.value() == null) {
        entries.remove(key);
      } else {
        parse(record).ifPresent(entry -> entries.put(key, entry));
      }
    }
    return records.count();
  }

  private static Optional<Entry> parse(ConsumerRecord<byte[], byte[]> record) {
    try {
      Entry entry = Json.read(record.value(), Entry.class);
      if (entry.format() > FORMAT) {
        throw new UnavailableException(
            record.topic() + " was written by a later release of Bankwatch");
      }
      return Optional.of(entry);
    } catch (BadInputException e) {
      LoggerFactory.getLogger(NotificationLog.class)
          .warn("Passed over offset {} of {}: {}", record.offset(), record.topic(), e.getMessage());
      return Optional.empty();
    }
  }

  /** One part of a destination's entries, in the order in which they were written. */
  <T> List<T> of(Destination destination, Function<Entry, @Nullable T> part) {
    List<T> found = new ArrayList<>();
    for (Entry entry : entries.values()) {
      T value = destination.id().equals(entry.destination()) ? part.apply(entry) : null;
      if (value != null) {
        found.add(value);
      }
    }
    return found;
  }

  Outcome outcome(Destination destination) {
    return of(destination, Entry::outcome).stream().findAny().orElse(Outcome.NONE);
  }

  /** Stores all of the change or none. After a failure this log is of no more use. */
  void write(List<Entry> puts, List<Entry> removals) {
    List<ProducerRecord<byte[], byte[]>> records = new ArrayList<>();
    removals.forEach(it -> records.add(record(it, null)));
    puts.forEach(it -> records.add(record(it, Json.write(it))));
    if (!records.isEmpty()) {
      commit(records);
      removals.forEach(it -> entries.remove(it.key()));
      puts.forEach(it -> entries.put(it.key(), it));
    }
  }

  private ProducerRecord<byte[], byte[]> record(Entry entry, byte @Nullable [] value) {
    return new ProducerRecord<>(partition.topic(), 0, entry.key().getBytes(UTF_8), value);
  }

  /** Returns the offset of the last record. */
  private long commit(List<ProducerRecord<byte[], byte[]>> records) {
    Producer<byte[], byte[]> producer =
        Objects.requireNonNull(writer, "this instance is not the sender");
    producer.beginTransaction();
    List<Future<RecordMetadata>> sent = records.stream().map(producer::send).toList();
    producer.commitTransaction();
    return Cluster.answer(sent.get(sent.size() - 1)).offset();
  }

  @Override
  public void close() {
    if (writer != null) {
      writer.close(Duration.ZERO);
    }
    reader.close(CloseOptions.timeout(Duration.ZERO));
    // Leaving the group lets another instance take over at once.
    member.close(CloseOptions.timeout(Duration.ofSeconds(1)));
  }
}
