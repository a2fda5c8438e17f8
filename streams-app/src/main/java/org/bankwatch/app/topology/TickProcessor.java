package org.bankwatch.app.topology;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.bankwatch.engine.Delivery;
import org.bankwatch.engine.Model;
import org.bankwatch.engine.prices.Arrival;
import org.bankwatch.engine.symbol.SymbolOutputs;
import org.bankwatch.engine.symbol.SymbolStage;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Rejection;
import org.bankwatch.messages.Tick;

/** Runs the symbol stage on one partition of the ticks. */
final class TickProcessor implements Processor<byte[], byte[], byte[], byte[]>, SymbolOutputs {
  private static final Duration CLOCK_INTERVAL = Duration.ofMillis(250);
  private static final long BEHIND_MILLIS = 1_000;

  private final Wiring wiring;
  private TaskContext task;
  private SymbolStage symbols;

  private final Set<String> owned = new HashSet<>();
  private final Queue<String> toReview = new ArrayDeque<>();
  private final Queue<String> toClock = new ArrayDeque<>();
  private long bookVersion;
  private long oldestArrival;
  private long lookedAt;
  private boolean behind;

  TickProcessor(Wiring wiring) {
    this.wiring = wiring;
  }

  @Override
  public void init(ProcessorContext<byte[], byte[]> context) {
    task = new TaskContext(MonitorTopology.SYMBOL_STAGE, context, wiring);
    symbols =
        new SymbolStage(
            task.store(MonitorTopology.SYMBOL_STORE),
            wiring.reference(),
            wiring.settings(),
            wiring.clock(),
            this);
    bookVersion = -1;
    oldestArrival = Long.MAX_VALUE;
    wiring.ownership().takeSymbols(this, task.partition());
    task.scheduleWork(this::work);
  }

  @Override
  public void process(Record<byte[], byte[]> record) {
    task.begin(record);
    Tick tick;
    try {
      tick = Json.read(TaskContext.bytesOf(record), Tick.class);
    } catch (BadInputException e) {
      wiring.meters().tick();
      task.rejectMalformed(record, String.valueOf(e.getMessage()));
      return;
    }
    if (owned.contains(tick.symbol()) || isHere(tick.symbol())) {
      wiring.meters().tick();
      oldestArrival = Math.min(oldestArrival, record.timestamp());
      symbols.onTick(tick, new FromKafka(record, task));
    } else {
      // Sent without a key, or by a client that hashes keys in another way.
      task.resend(Sink.TICKS, tick.symbol(), record);
    }
  }

  @Override
  public void close() {
    wiring.ownership().release(this);
  }

  private boolean isHere(String symbol) {
    return wiring.ownership().partitionOf(symbol) == task.partition();
  }

  /** Works for a bounded time, so that many closes or rebuilds at once cannot stall a commit. */
  private void work(BooleanSupplier hasTime) {
    long now = wiring.clock().millis();
    if (now - lookedAt >= CLOCK_INTERVAL.toMillis()) {
      look(now);
    }
    if (!toReview.isEmpty()) {
      // One in any case, so that a busy clock cannot keep a correction waiting.
      symbols.onNewFacts(toReview.remove());
    }
    if (!toClock.isEmpty()) {
      Instant doneAt = wiring.backlog().ticksDoneAt(task.partition());
      do {
        symbols.onClock(toClock.remove(), doneAt, behind);
      } while (!toClock.isEmpty() && hasTime.getAsBoolean());
    }
    while (!toReview.isEmpty() && hasTime.getAsBoolean()) {
      symbols.onNewFacts(toReview.remove());
    }
  }

  private void look(long now) {
    lookedAt = now;
    behind = oldestArrival < now - CLOCK_INTERVAL.toMillis() - BEHIND_MILLIS;
    oldestArrival = Long.MAX_VALUE;
    if (toReview.isEmpty() && bookVersion != wiring.reference().version()) {
      bookVersion = wiring.reference().version();
      List<String> here =
          wiring.reference().instruments().stream()
              .map(Fact.Instrument::symbol)
              .filter(this::isHere)
              .toList();
      owned.addAll(here);
      toReview.addAll(here);
    }
    if (toClock.isEmpty()) {
      toClock.addAll(owned);
    }
  }

  @Override
  public void deliver(Delivery delivery) {
    task.send(Sink.ONWARD, delivery.system(), Delivery.CODEC.encode(delivery));
  }

  @Override
  public void requestCommit() {
    task.requestCommit();
  }

  @Override
  public void reject(Rejection rejection) {
    task.reject(rejection);
  }

  @Override
  public void ignored(Ignored reason) {
    wiring.meters().ignored(reason);
  }

  @Override
  public void fitFailed(Model model) {
    wiring.meters().fitFailed(model);
  }

  private record FromKafka(Record<byte[], byte[]> record, TaskContext task) implements Arrival {
    @Override
    public String origin() {
      return task.origin();
    }

    @Override
    public byte[] bytes() {
      return record.value();
    }

    @Override
    public long millis() {
      return record.timestamp();
    }

    @Override
    public boolean isReplayed() {
      return record.headers().lastHeader(Tick.REPLAY_HEADER) != null;
    }

    @Override
    public void awaitEarlierFacts() {
      task.awaitEarlierFacts();
    }
  }
}
