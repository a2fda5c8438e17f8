package org.bankwatch.producers.publish;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.InvalidProducerEpochException;
import org.apache.kafka.common.errors.ProducerFencedException;
import org.apache.kafka.common.header.Header;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Text;
import org.bankwatch.messages.UnavailableException;
import org.jspecify.annotations.Nullable;

/** One Kafka producer, whose first failure in the background fails every later call. */
final class Channel implements AutoCloseable {
  private static final Duration CLOSE_WITHIN = Duration.ofSeconds(2);

  private final Producer<String, byte[]> producer;
  private final AtomicReference<@Nullable Exception> failure = new AtomicReference<>();
  private final AtomicLong unacknowledged = new AtomicLong();
  private volatile long waitingSince;

  Channel(Producer<String, byte[]> producer) {
    this.producer = producer;
  }

  /** Blocks while the buffer is full. The stamp is the wall clock, as retention goes by it. */
  void send(String topic, String key, Object message, List<Header> headers) {
    ProducerRecord<String, byte[]> record =
        new ProducerRecord<>(topic, null, key, Json.write(message), headers);
    if (unacknowledged.getAndIncrement() == 0) {
      waitingSince = System.nanoTime();
    }
    call(it -> sendWithCallback(record));
  }

  @SuppressWarnings("FutureReturnValueIgnored")
  private void sendWithCallback(ProducerRecord<String, byte[]> record) {
    producer.send(record, this::completed);
  }

  private void completed(@Nullable RecordMetadata unused, @Nullable Exception problem) {
    if (problem == null) {
      waitingSince = System.nanoTime();
      unacknowledged.decrementAndGet();
    } else {
      failure.compareAndSet(null, problem);
    }
  }

  void call(Consumer<Producer<String, byte[]>> action) {
    check();
    try {
      action.accept(producer);
    } catch (KafkaException | IllegalStateException e) {
      failure.compareAndSet(null, e);
    }
    check();
  }

  void check() {
    Exception problem = failure.get();
    if (problem != null) {
      long missing = unacknowledged.get();
      String count = missing == 0 ? "" : " (" + missing + " records not acknowledged)";
      throw new UnavailableException(
          "sending to Kafka failed" + count + ": " + explain(problem), problem);
    }
  }

  private static String explain(Exception problem) {
    for (Throwable it = problem; it != null; it = it.getCause()) {
      if (it instanceof ProducerFencedException || it instanceof InvalidProducerEpochException) {
        return "another run of the same command took over, or the transaction timed out";
      } else if (it instanceof InterruptException) {
        return "stopped while waiting for the broker";
      }
    }
    return Text.causeOf(problem);
  }

  long unacknowledged() {
    return unacknowledged.get();
  }

  Duration stalledFor() {
    return Duration.ofNanos(unacknowledged.get() == 0 ? 0 : System.nanoTime() - waitingSince);
  }

  /** Closing also aborts an open transaction, which would otherwise hold up every reader. */
  @Override
  public void close() {
    boolean interrupted = Thread.interrupted();
    try {
      producer.close(CLOSE_WITHIN);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
