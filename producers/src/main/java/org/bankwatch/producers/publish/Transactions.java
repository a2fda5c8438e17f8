package org.bankwatch.producers.publish;

import java.time.Duration;
import java.util.List;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.bankwatch.messages.Tick;

/**
 * Sends ticks so that the monitor sees all of a day's closes or none. Half a day would let a system
 * finish that day without the banks that were cut off.
 */
public final class Transactions implements AutoCloseable {
  private static final Duration COMMIT_EVERY = Duration.ofMillis(200);
  private static final List<Header> REPLAYED =
      List.of(new RecordHeader(Tick.REPLAY_HEADER, new byte[0]));

  private final Channel channel;
  private final String topic;
  private boolean open;
  private long openedAt;
  private boolean withinCloses;

  Transactions(Channel channel, String topic) {
    this.channel = channel;
    this.topic = topic;
    try {
      channel.call(Producer::initTransactions);
    } catch (RuntimeException e) {
      channel.close();
      throw e;
    }
  }

  /** Sends history, which the monitor passes over without complaint if it has it already. */
  public void replay(Tick tick) {
    send(tick, REPLAYED);
  }

  /** Sends news, which the monitor rejects visibly if the day is closed. */
  public void send(Tick tick) {
    send(tick, List.of());
  }

  private void send(Tick tick, List<Header> headers) {
    if (!open) {
      channel.call(Producer::beginTransaction);
      open = true;
      openedAt = System.nanoTime();
    }
    channel.send(topic, tick.symbol(), tick, headers);
    withinCloses |= tick.close();
    if (canCommit()) {
      commitIfDue();
    }
  }

  /** False from a day's first close to its {@link #endOfDay}. */
  public boolean canCommit() {
    return !withinCloses;
  }

  public void endOfDay() {
    withinCloses = false;
    commitIfDue();
  }

  public void commitIfDue() {
    if (open && System.nanoTime() - openedAt >= COMMIT_EVERY.toNanos()) {
      commit();
    }
  }

  public void commit() {
    if (withinCloses) {
      throw new IllegalStateException("a day's closes must stay in one transaction");
    }
    if (open) {
      channel.call(Producer::commitTransaction);
      open = false;
    }
  }

  /** Discards what was not committed. */
  @Override
  public void close() {
    channel.close();
  }
}
