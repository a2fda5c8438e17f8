package org.bankwatch.app.view;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.SystemicReading;
import org.bankwatch.messages.Text;
import org.bankwatch.messages.Topics;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The latest state and the history, filled together from the output topics' records. */
record ViewState(LatestState latest, HistoryStore history) implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(ViewState.class);

  static ViewState open(Path folder, String origin, LatestState empty) {
    ViewState state = new ViewState(empty, HistoryStore.open(folder, origin));
    try {
      state.history.restore(state.latest);
    } catch (RuntimeException e) {
      state.close();
      throw e;
    }
    return state;
  }

  /** Returns the latest day of the daily readings among them. */
  Optional<LocalDate> add(ConsumerRecords<String, byte[]> records, Topics topics) {
    Map<TopicPartition, Long> offsets = new HashMap<>();
    for (TopicPartition partition : records.partitions()) {
      List<ConsumerRecord<String, byte[]>> batch = records.records(partition);
      offsets.put(partition, batch.get(batch.size() - 1).offset() + 1);
      for (var record : partition.topic().equals(topics.live()) ? lastOfEachKey(batch) : batch) {
        try {
          add(record, topics);
        } catch (RocksStore.Failure e) {
          throw e;
        } catch (RuntimeException e) {
          LOG.warn(
              "Passed over offset {} of {}: {}",
              record.offset(),
              partition,
              Text.oneLine(e.getMessage()));
        }
      }
    }
    Optional<LocalDate> reached = history.lastPendingDay();
    history.commit(offsets);
    return reached;
  }

  private static Iterable<ConsumerRecord<String, byte[]>> lastOfEachKey(
      List<ConsumerRecord<String, byte[]>> records) {
    Map<String, ConsumerRecord<String, byte[]>> last = new HashMap<>();
    records.forEach(record -> last.put(record.key(), record));
    return last.values();
  }

  private void add(ConsumerRecord<String, byte[]> record, Topics topics) {
    byte[] json = Objects.requireNonNull(record.value(), "it has no value");
    if (record.topic().equals(topics.alerts())) {
      Alert alert = Json.read(json, Alert.class);
      requireWhole(alert);
      if (!latest.isOvertaken(alert)) {
        history.add(alert);
        latest.add(alert);
      }
    } else if (record.topic().equals(topics.systemic())) {
      SystemicReading reading = Json.read(json, SystemicReading.class);
      history.add(reading, json);
      latest.add(reading);
    } else {
      Reading reading = Json.read(json, Reading.class);
      // Throws for names that no instrument can have.
      LatestState.assumedSchedule(reading.symbol(), reading.system());
      Instant at = history.firstPublished(reading).orElse(Instant.ofEpochMilli(record.timestamp()));
      Published published = new Published(reading, at);
      history.add(published);
      if (reading.status() == Reading.Status.WITHDRAWN) {
        // Reading the record again after a crash does no harm, so the offsets can follow later.
        history.commit(Map.of());
        latest.withdraw(published, history.lastCloses(reading.symbol()));
      } else {
        latest.add(published);
      }
    }
  }

  /** A missing part would otherwise break every later listing. */
  private static void requireWhole(Alert alert) {
    if (Stream.of(
            alert.id(),
            alert.state(),
            alert.severity(),
            alert.rule(),
            alert.system(),
            alert.date(),
            alert.time(),
            alert.raisedOn())
        .anyMatch(Objects::isNull)) {
      throw new BadInputException("it is not a whole alert");
    }
  }

  @Override
  public void close() {
    history.close();
  }
}
