package org.bankwatch.producers.publish;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.apache.kafka.clients.producer.Callback;
import org.apache.kafka.clients.producer.MockProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Tick;
import org.bankwatch.messages.Topics;

/** A real publisher over Kafka's mock producers, which logs what a committed reader would see. */
public final class RecordingKafka implements Reporter {
  public final List<ProducerRecord<String, byte[]>> log = new CopyOnWriteArrayList<>();
  public final List<List<Tick>> transactions = new CopyOnWriteArrayList<>();
  public final List<String> transactionalIds = new CopyOnWriteArrayList<>();
  public final List<String> notes = new CopyOnWriteArrayList<>();

  /** Acknowledges only when flushed or told to. */
  public final MockProducer<String, byte[]> plain = new Plain();

  public final Publisher publisher =
      new Publisher(
          Topics.DEFAULT,
          id -> id == null ? plain : new Transactional(id),
          this::facts,
          Optional::empty);

  public List<Object> messages() {
    return log.stream().map(RecordingKafka::message).toList();
  }

  public List<Tick> ticks() {
    return messages().stream().filter(Tick.class::isInstance).map(Tick.class::cast).toList();
  }

  public List<Fact> facts() {
    return messages().stream().filter(Fact.class::isInstance).map(Fact.class::cast).toList();
  }

  private static Object message(ProducerRecord<String, byte[]> record) {
    return record.topic().equals(Topics.DEFAULT.ticks())
        ? Json.read(record.value(), Tick.class)
        : Json.read(record.value(), Fact.class);
  }

  @Override
  public void status(Supplier<String> line) {
    line.get();
  }

  @Override
  public void note(String line) {
    notes.add(line);
  }

  private final class Plain extends MockProducer<String, byte[]> {
    private final List<ProducerRecord<String, byte[]>> unflushed = new ArrayList<>();

    Plain() {
      super(false, null, new StringSerializer(), new ByteArraySerializer());
    }

    @Override
    public synchronized Future<RecordMetadata> send(
        ProducerRecord<String, byte[]> record, Callback callback) {
      unflushed.add(record);
      return super.send(record, callback);
    }

    @Override
    public synchronized void flush() {
      super.flush();
      log.addAll(unflushed);
      unflushed.clear();
    }
  }

  private final class Transactional extends MockProducer<String, byte[]> {
    Transactional(String id) {
      super(true, null, new StringSerializer(), new ByteArraySerializer());
      transactionalIds.add(id);
    }

    @Override
    public void commitTransaction() {
      super.commitTransaction();
      transactions.add(history().stream().map(it -> (Tick) message(it)).toList());
      log.addAll(history());
      clear();
    }
  }
}
