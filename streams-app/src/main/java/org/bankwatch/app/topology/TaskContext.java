package org.bankwatch.app.topology;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.Punctuator;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.apache.kafka.streams.state.KeyValueStore;
import org.bankwatch.app.metrics.PipelineMeters;
import org.bankwatch.app.topology.Outgoing.Route;
import org.bankwatch.engine.state.Store;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Rejection;
import org.bankwatch.messages.SystemicReading;
import org.jspecify.annotations.Nullable;

/** One task's view of the topology: the record at hand, its store, and the way out. */
final class TaskContext {
  private final ProcessorContext<byte[], Outgoing> context;
  private final Wiring wiring;
  private final CommitScheduler pace = CommitScheduler.ofThisThread();
  private final PunctuationBudget turns = PunctuationBudget.ofThisThread();
  private @Nullable KafkaStore store;
  private long factsKnownBelow;

  TaskContext(ProcessorContext<byte[], Outgoing> context, Wiring wiring) {
    this.context = context;
    this.wiring = wiring;
    every(CommitScheduler.LOOK_EVERY, this::commitIfDue);
  }

  private void commitIfDue(long now) {
    if (pace.isDue(this, now)) {
      if (store != null) {
        store.sendWrites();
      }
      context.commit();
    }
  }

  /**
   * By the wall clock, as stream time stands still exactly when the market closes. All tasks keep
   * one beat, since Streams halves its batch of records at each.
   */
  private void every(Duration interval, Punctuator action) {
    context.schedule(Instant.EPOCH, interval, PunctuationType.WALL_CLOCK_TIME, action);
  }

  /** Has what was sent committed at once. */
  void hurry() {
    pace.hurry();
  }

  /** Offers the task a short turn for work that no record brings, many times a second. */
  void takeTurns(Consumer<BooleanSupplier> work) {
    PunctuationBudget.Player player = turns.new Player();
    every(CommitScheduler.LOOK_EVERY, unused -> player.take(work));
  }

  void begin(Record<byte[], byte[]> record) {
    pace.read(record.timestamp());
    turns.inputCame();
  }

  int partition() {
    return context.taskId().partition();
  }

  Store store(String name) {
    KeyValueStore<byte[], byte[]> bytes = context.getStateStore(name);
    store = new KafkaStore(bytes, wiring.heap());
    return store;
  }

  void close() {
    if (store != null) {
      store.release();
    }
  }

  /** Costs a call to the broker only when the input has grown since the last one. */
  void awaitEarlierFacts() {
    RecordMetadata record = context.recordMetadata().orElseThrow();
    if (record.offset() >= factsKnownBelow) {
      TopicPartition input = new TopicPartition(record.topic(), record.partition());
      factsKnownBelow = wiring.facts().awaitFactsBefore(input);
    }
  }

  String origin() {
    RecordMetadata record = context.recordMetadata().orElseThrow();
    return record.topic() + "/" + record.partition() + "@" + record.offset();
  }

  /** Stamps the record with the wall clock, as retention goes by it. */
  void send(Route route, String key, byte[] value) {
    pace.sent();
    context.forward(new Record<>(utf8(key), new Outgoing(route, value), wiring.clock().millis()));
  }

  /** Sends a record on as it is, headers too, under another key. */
  void resend(Route route, String key, Record<byte[], byte[]> record) {
    pace.sent();
    pace.hurry();
    context.forward(record.withKey(utf8(key)).withValue(new Outgoing(route, record.value())));
  }

  void publish(SystemicReading reading) {
    wiring.meters().published(PipelineMeters.Output.SYSTEMIC);
    send(Route.SYSTEMIC, reading.system(), Json.write(reading));
  }

  void reject(Rejection rejection) {
    wiring.meters().rejected(rejection.reason());
    String key = rejection.symbol() == null ? rejection.origin() : rejection.symbol();
    send(Route.REJECTED, key, Json.write(rejection));
  }

  void rejectMalformed(Record<byte[], byte[]> record, String detail) {
    reject(
        Rejection.of(
            Rejection.Reason.MALFORMED,
            detail,
            null,
            origin(),
            wiring.clock().instant(),
            bytesOf(record)));
  }

  static byte[] bytesOf(Record<byte[], byte[]> record) {
    return record.value() == null ? new byte[0] : record.value();
  }

  private static byte[] utf8(String key) {
    return key.getBytes(StandardCharsets.UTF_8);
  }
}
