package org.bankwatch.benchmarks.load;

import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToIntFunction;
import org.bankwatch.engine.Delivery;
import org.bankwatch.engine.Model;
import org.bankwatch.engine.Settings;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.engine.calendar.Calendar;
import org.bankwatch.engine.indicator.SystemWeek;
import org.bankwatch.engine.prices.FileArrival;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.MemoryStore;
import org.bankwatch.engine.symbol.SymbolOutputs;
import org.bankwatch.engine.symbol.SymbolStage;
import org.bankwatch.engine.system.SystemOutputs;
import org.bankwatch.engine.system.SystemStage;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Rejection;
import org.bankwatch.messages.SystemicReading;
import org.bankwatch.messages.Tick;
import org.bankwatch.producers.simulator.Scenario;
import org.bankwatch.producers.simulator.SimulatedDay;
import org.bankwatch.producers.simulator.Simulation;

/**
 * The state of a monitor whose every model is fitted, made by the engine without Kafka. A replay
 * would give the same state, but take several times as long as the measurement.
 */
final class WarmBanks {
  /** A Friday that ends a month: its close is a week's end at which every bank refits. */
  static final LocalDate LIVE_DAY = LocalDate.of(2025, 2, 28);

  private static final LocalDate FIRST_DAY = LocalDate.of(2024, 3, 1);

  final List<Fact> facts = new ArrayList<>();
  final List<MemoryStore> symbolStores = new ArrayList<>();
  final MemoryStore systemStore = new MemoryStore();

  /** The last close of every instrument. */
  final List<Tick> closes;

  WarmBanks(int banks, int partitions, ToIntFunction<String> partitionOf) {
    Simulation simulation =
        new Simulation(
            new Scenario(
                1, banks, FIRST_DAY, LIVE_DAY.plusWeeks(52), Calendar.WEEKDAYS, ZoneOffset.UTC));
    facts.addAll(simulation.standingFacts());
    ReferenceData book = ReferenceData.of(facts);
    Clock clock = Clock.systemUTC();
    Sink sink = new Sink();
    List<SymbolStage> stages = new ArrayList<>();
    for (int partition = 0; partition < partitions; partition++) {
      symbolStores.add(new MemoryStore());
      stages.add(new SymbolStage(symbolStores.get(partition), book, Settings.DEFAULT, clock, sink));
    }
    SystemStage system =
        new SystemStage(
            Scenario.SYSTEM, systemStore, book, Rules.defaults(), Settings.DEFAULT, clock, sink);
    CompletableFuture<Void> dayBefore = CompletableFuture.completedFuture(null);
    List<Tick> last = List.of();
    while (simulation.nextDate().isBefore(LIVE_DAY)) {
      SimulatedDay day = simulation.nextDay();
      facts.addAll(day.facts());
      day.facts().forEach(book::add);
      last = day.closes();
      last.forEach(
          tick ->
              stages
                  .get(partitionOf.applyAsInt(tick.symbol()))
                  .onTick(tick, new FileArrival(tick, "simulated", clock.millis())));
      List<Delivery> deliveries = List.copyOf(sink.deliveries);
      sink.deliveries.clear();
      dayBefore.join();
      dayBefore =
          CompletableFuture.runAsync(
              () -> {
                deliveries.forEach(system::accept);
                system.work(() -> true);
              });
    }
    dayBefore.join();
    closes = last;
    if (sink.fitted < banks * 0.99) {
      throw new IllegalStateException("only " + sink.fitted + " of " + banks + " banks are warm");
    }
  }

  /** Passes deliveries on, and drops the history's results. */
  private static final class Sink implements SymbolOutputs, SystemOutputs {
    private final List<Delivery> deliveries = new ArrayList<>();
    private int fitted;

    @Override
    public void deliver(Delivery delivery) {
      deliveries.add(delivery);
    }

    @Override
    public void reject(Rejection rejection) {
      throw new IllegalStateException("simulated history was rejected: " + rejection.detail());
    }

    @Override
    public void publish(Reading reading) {
      if (reading.date().equals(LIVE_DAY.minusDays(1)) && reading.figures().has(Field.EVT_PD)) {
        fitted++;
      }
    }

    @Override
    public void publish(Alert alert) {}

    @Override
    public void publish(SystemicReading reading) {}

    @Override
    public void pass(SystemWeek week) {}

    @Override
    public void fitFailed(Model model) {}
  }
}
