package org.bankwatch.producers.publish;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Tick;
import org.bankwatch.messages.Topics;
import org.jspecify.annotations.Nullable;

/** Sends facts and live trades. Every method throws once any send has failed. */
public final class Publisher implements AutoCloseable {
  interface Producers {
    Producer<String, byte[]> create(@Nullable String transactionalId);
  }

  private final Topics topics;
  private final Producers producers;
  private final Supplier<List<Fact>> onTopic;
  private final Channel channel;
  private final MonitorProgress.Source monitor;

  Publisher(
      Topics topics,
      Producers producers,
      Supplier<List<Fact>> onTopic,
      MonitorProgress.Source monitor) {
    this.monitor = monitor;
    this.onTopic = onTopic;
    this.topics = topics;
    this.producers = producers;
    channel = new Channel(producers.create(null));
  }

  /** What the reference topic says now. This reads all of it. */
  public ReferenceData reference() {
    return ReferenceData.of(onTopic.get());
  }

  /** Sends the facts that differ from the reference topic's, which is kept for good. */
  public List<Fact> facts(Collection<? extends Fact> facts) {
    return facts(facts, facts.isEmpty() ? new ReferenceData() : reference());
  }

  /**
   * Sends the facts that differ from {@code known}, leaving out any that a later one of them
   * replaces. Returns them once Kafka has them all, so that no tick sent later can overtake one.
   */
  public List<Fact> facts(Collection<? extends Fact> facts, ReferenceData known) {
    ReferenceData wanted = ReferenceData.of(facts);
    List<Fact> news = new ArrayList<>(new LinkedHashSet<>(facts));
    news.removeIf(fact -> known.holds(fact) || !wanted.holds(fact));
    news.forEach(fact -> channel.send(topics.reference(), fact.subject(), fact, List.of()));
    flush();
    return news;
  }

  /** Sends a fact with a label that the monitor ignores and {@link ReferenceTopic} finds again. */
  public void labelled(Fact fact, String name, byte[] label) {
    channel.send(topics.reference(), fact.subject(), fact, List.of(new RecordHeader(name, label)));
    flush();
  }

  /** Returns at once, unless Kafka is so far behind that the buffer is full. */
  public void trade(Tick tick) {
    channel.send(topics.ticks(), tick.symbol(), tick, List.of());
  }

  /** Waits until Kafka has all that was sent. */
  public void flush() {
    channel.call(Producer::flush);
  }

  /** Throws if a send has ever failed. */
  public void check() {
    channel.check();
  }

  public long unacknowledged() {
    return channel.unacknowledged();
  }

  /** How long records have been waiting without one acknowledgement. */
  public Duration stalledFor() {
    return channel.stalledFor();
  }

  /** Paces history by the monitor's progress. */
  public Throttle throttle(Stop stop) {
    return new Throttle(monitor::read, System::nanoTime, stop::pause);
  }

  /** Takes over from any other run of this command on this source, dead or alive. */
  public Transactions transactions(String command, String source) {
    UUID digest = UUID.nameUUIDFromBytes(source.getBytes(StandardCharsets.UTF_8));
    String id = topics.named(command + "-" + digest);
    return new Transactions(new Channel(producers.create(id)), topics.ticks());
  }

  /** Call {@link #flush} first to learn whether the last trades arrived. */
  @Override
  public void close() {
    monitor.close();
    channel.close();
  }
}
