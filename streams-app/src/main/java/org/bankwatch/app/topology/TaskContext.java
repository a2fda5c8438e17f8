package org.bankwatch.app.topology;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.Punctuator;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.bankwatch.app.metrics.PipelineMeters;
import org.bankwatch.engine.state.Store;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Rejection;
import org.bankwatch.messages.SystemicReading;
import org.jspecify.annotations.Nullable;

/** One task's view of the topology: the record at hand, its store, and the way out. */
final class TaskContext {
  private final ProcessorContext<byte[], byte[]> context;
  private final Wiring wiring;
  private final Map<Sink, String> children = new EnumMap<>(Sink.class);
  private final CommitScheduler commits = CommitScheduler.ofThisThread();
  private final PunctuationBudget budget = PunctuationBudget.ofThisThread();
  private @Nullable KafkaStore store;
  private long factsKnownBelow;

  TaskContext(String processor, ProcessorContext<byte[], byte[]> context, Wiring wiring) {
    for (Sink sink : Sink.values()) {
      children.put(sink, sink.of(processor));
    }
    this.context = context;
    this.wiring = wiring;
    every(CommitScheduler.LOOK_EVERY, this::commitIfDue);
  }

  private void commitIfDue(long now) {
    if (commits.isDue(this, now)) {
      if (store != null) {
        // Streams would do it task by task, each time waiting for the broker.
        store.flushCache();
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
  void requestCommit() {
    commits.requestCommit();
  }

  /** Offers the task a short slice of time for work that no record brings, many times a second. */
  void scheduleWork(Consumer<BooleanSupplier> work) {
    PunctuationBudget.TaskSlice slice = budget.new TaskSlice();
    every(CommitScheduler.LOOK_EVERY, unused -> slice.run(work));
  }

  void begin(Record<byte[], byte[]> record) {
    commits.read(record.timestamp());
    budget.inputCame();
  }

  int partition() {
    return context.taskId().partition();
  }

  Store store(String name) {
    KafkaStore opened = context.getStateStore(name);
    store = opened;
    return opened;
  }

  /** Costs a call to the broker only when the input has grown since the last one. */
  void awaitEarlierFacts() {
    RecordMetadata record = context.recordMetadata().orElseThrow();
    if (record.offset() >= factsKnownBelow) {
      TopicPartition input = new TopicPartition(record.topic(), record.partition());
      factsKnownBelow = wiring.facts().awaitFactsBefore(input, record.offset());
    }
  }

  String origin() {
    RecordMetadata record = context.recordMetadata().orElseThrow();
    return record.topic() + "/" + record.partition() + "@" + record.offset();
  }

  /** Stamps the record with the wall clock, as retention goes by it. */
  void send(Sink sink, String key, byte[] value) {
    commits.sent();
    context.forward(new Record<>(utf8(key), value, wiring.clock().millis()), children.get(sink));
  }

  /** Sends a record on as it is, headers too, under another key. */
  void resend(Sink sink, String key, Record<byte[], byte[]> record) {
    commits.sent();
    commits.requestCommit();
    context.forward(record.withKey(utf8(key)), children.get(sink));
  }

  void publish(SystemicReading reading) {
    wiring.meters().published(PipelineMeters.Output.SYSTEMIC);
    send(Sink.SYSTEMIC, reading.system(), Json.write(reading));
  }

  void reject(Rejection rejection) {
    wiring.meters().rejected(rejection.reason());
    String key = rejection.symbol() == null ? rejection.origin() : rejection.symbol();
    send(Sink.REJECTED, key, Json.write(rejection));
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
