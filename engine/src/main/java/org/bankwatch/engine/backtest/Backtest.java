package org.bankwatch.engine.backtest;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.bankwatch.engine.Delivery;
import org.bankwatch.engine.Settings;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.engine.indicator.SystemWeek;
import org.bankwatch.engine.indicator.covar.CrossSystemRisk;
import org.bankwatch.engine.prices.FileArrival;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.MemoryStore;
import org.bankwatch.engine.state.Store;
import org.bankwatch.engine.symbol.SymbolOutputs;
import org.bankwatch.engine.symbol.SymbolStage;
import org.bankwatch.engine.system.SystemOutputs;
import org.bankwatch.engine.system.SystemStage;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Rejection;
import org.bankwatch.messages.SystemicReading;
import org.bankwatch.messages.Tick;

/**
 * Runs ticks through the monitor's own stages. The system stage works on a thread of its own. The
 * caller's thread runs the symbol stage and hands the results over.
 */
public final class Backtest implements AutoCloseable {
  private final ReferenceData reference;
  private final Rules rules;
  private final Settings settings;
  private final Results results;

  /** It stands still, so that nothing depends on how fast the machine is. */
  private final Clock clock = Clock.fixed(Instant.now(), ZoneOffset.UTC);

  private final Conveyor toSystems = new Conveyor("backtest-systems");
  private final Queue<Runnable> toResults = new ConcurrentLinkedQueue<>();
  private final Store symbolStore = new MemoryStore();
  private final SymbolStage symbols;
  private final Systems systems;

  public Backtest(ReferenceData reference, Rules rules, Settings settings, Results results) {
    this.reference = reference;
    this.rules = rules;
    this.settings = settings;
    this.results = results;
    symbols = new SymbolStage(symbolStore, reference, settings, clock, new Symbols());
    systems = new Systems();
  }

  /**
   * Takes the next tick.
   *
   * @param origin its file and line, for a rejection
   */
  public void tick(Tick tick, String origin) {
    symbols.onTick(tick, new FileArrival(tick, origin, clock.millis()));
    handOver();
  }

  /** Stops waiting for silent members, and returns once all results have been handed over. */
  public void finish() {
    toSystems.add(systems::finish);
    toSystems.drain();
    handOver();
  }

  private void handOver() {
    for (Runnable next = toResults.poll(); next != null; next = toResults.poll()) {
      next.run();
    }
  }

  /** The state of the symbol stage, to be read after {@link #finish}. */
  public Store symbolStore() {
    return symbolStore;
  }

  /** The state of the system stages, to be read after {@link #finish}. */
  public Store systemStore() {
    return systems.store;
  }

  @Override
  public void close() {
    toSystems.close();
  }

  private final class Symbols implements SymbolOutputs {
    @Override
    public void deliver(Delivery delivery) {
      toSystems.add(() -> systems.accept(delivery));
    }

    @Override
    public void reject(Rejection rejection) {
      toSystems.add(() -> toResults.add(() -> results.rejected(rejection)));
    }
  }

  private final class Systems implements SystemOutputs {
    private final Store store = new MemoryStore();
    private final Map<String, SystemStage> stages = new TreeMap<>();
    private final Map<String, Instant> comparedAt = new TreeMap<>();
    private final CrossSystemRisk cross = new CrossSystemRisk(store, reference, this::publish);

    void accept(Delivery delivery) {
      SystemStage stage =
          stages.computeIfAbsent(
              delivery.system(),
              it -> new SystemStage(it, store, reference, rules, settings, clock, this));
      if (delivery instanceof Delivery.Live live) {
        compareByTradeTime(stage, live);
      }
      stage.accept(delivery);
      stage.work(() -> true);
    }

    /** Trade time stands in for the monitor's clock. After two seconds nothing more can change. */
    private void compareByTradeTime(SystemStage stage, Delivery.Live live) {
      Instant time = live.reading().time();
      long seconds =
          time.getEpochSecond() - comparedAt.getOrDefault(live.system(), time).getEpochSecond();
      for (int i = 0; i < Math.min(seconds, 2); i++) {
        stage.compareLive();
      }
      comparedAt.put(live.system(), time);
    }

    void finish() {
      stages.values().forEach(SystemStage::finish);
    }

    @Override
    public void publish(Reading reading) {
      toResults.add(() -> results.reading(reading));
    }

    @Override
    public void publish(Alert alert) {
      toResults.add(() -> results.alert(alert));
    }

    @Override
    public void publish(SystemicReading reading) {
      toResults.add(() -> results.systemic(reading));
    }

    @Override
    public void pass(SystemWeek week) {
      cross.onWeek(week);
    }
  }
}
