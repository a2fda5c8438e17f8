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
import org.bankwatch.app.topology.Outgoing.Route;
import org.bankwatch.engine.Delivery;
import org.bankwatch.engine.Model;
import org.bankwatch.engine.symbol.Arrival;
import org.bankwatch.engine.symbol.SymbolOutputs;
import org.bankwatch.engine.symbol.SymbolStage;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Rejection;
import org.bankwatch.messages.Tick;

/** Runs the symbol stage on one partition of the ticks. */
final class TickProcessor implements Processor<byte[], byte[], byte[], Outgoing>, SymbolOutputs {
  private static final Duration CLOCK_INTERVAL = Duration.ofMillis(250);
  private static final long BEHIND_MILLIS = 1_000;

  private final Wiring wiring;
  private TaskContext stage;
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
  public void init(ProcessorContext<byte[], Outgoing> context) {
    stage = new TaskContext(context, wiring);
    symbols =
        new SymbolStage(
            stage.store(MonitorTopology.SYMBOL_STORE),
            wiring.book(),
            wiring.settings(),
            wiring.clock(),
            this);
    bookVersion = -1;
    oldestArrival = Long.MAX_VALUE;
    wiring.ownership().takeSymbols(this, stage.partition());
    stage.takeTurns(this::onTurn);
  }

  @Override
  public void process(Record<byte[], byte[]> record) {
    stage.begin(record);
    Tick tick;
    try {
      tick = Json.read(TaskContext.bytesOf(record), Tick.class);
    } catch (BadInputException e) {
      wiring.meters().tick();
      stage.rejectMalformed(record, String.valueOf(e.getMessage()));
      return;
    }
    if (owned.contains(tick.symbol()) || isHere(tick.symbol())) {
      wiring.meters().tick();
      oldestArrival = Math.min(oldestArrival, record.timestamp());
      symbols.onTick(tick, new FromKafka(record, stage));
    } else {
      // Sent without a key, or by a client that hashes keys in another way.
      stage.resend(Route.TICKS, tick.symbol(), record);
    }
  }

  @Override
  public void close() {
    wiring.ownership().release(this);
    if (stage != null) {
      stage.close();
    }
  }

  private boolean isHere(String symbol) {
    return wiring.ownership().partitionOf(symbol) == stage.partition();
  }

  /** Works for a bounded time, so that many closes or rebuilds at once cannot stall a commit. */
  private void onTurn(BooleanSupplier hasTime) {
    long now = wiring.clock().millis();
    if (now - lookedAt >= CLOCK_INTERVAL.toMillis()) {
      look(now);
    }
    if (!toReview.isEmpty()) {
      // One in any case, so that a busy clock cannot keep a correction waiting.
      symbols.onNewFacts(toReview.remove());
    }
    if (!toClock.isEmpty()) {
      Instant doneAt = wiring.backlog().ticksDoneAt(stage.partition());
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
    if (toReview.isEmpty() && bookVersion != wiring.book().version()) {
      bookVersion = wiring.book().version();
      List<String> here =
          wiring.book().instruments().stream()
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
    stage.send(Route.ONWARD, delivery.system(), MonitorTopology.DELIVERIES.encode(delivery));
  }

  @Override
  public void hurry() {
    stage.hurry();
  }

  @Override
  public void reject(Rejection rejection) {
    stage.reject(rejection);
  }

  @Override
  public void ignored(Ignored reason) {
    wiring.meters().ignored(reason);
  }

  @Override
  public void fitFailed(Model model) {
    wiring.meters().fitFailed(model);
  }

  private record FromKafka(Record<byte[], byte[]> record, TaskContext stage) implements Arrival {
    @Override
    public String origin() {
      return stage.origin();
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
      stage.awaitEarlierFacts();
    }
  }
}
