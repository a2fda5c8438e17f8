package org.bankwatch.producers.simulator;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Json;
import org.bankwatch.producers.publish.Publisher;
import org.bankwatch.producers.publish.ReferenceTopic;
import org.bankwatch.producers.publish.Reporter;
import org.bankwatch.producers.publish.Stop;
import org.bankwatch.producers.publish.Transactions;

/** Sends a scenario to Kafka: its history up to yesterday, then trades by the clock. */
public final class SimulatedFeed implements AutoCloseable {
  private static final String SCENARIO_LABEL = "bankwatch-scenario";
  private static final String TRADED_LABEL = "bankwatch-scenario-traded";
  private static final Duration CALM_BEFORE_CRASH = Duration.ofSeconds(5);
  private static final Duration BEAT = Duration.ofMillis(20);

  /** Days go in batches of about this many closes, as each batch waits once for its facts. */
  private static final int BATCH_CLOSES = 2_000;

  private final Scenario scenario;
  private final Simulation simulation;
  private final int instruments;
  private final Publisher publisher;
  private final ReferenceData sentEarlier;
  private final Transactions transactions;
  private final Clock clock;
  private final Reporter reporter;
  private final Stop stop;
  private long trades;

  public SimulatedFeed(
      Scenario scenario, Publisher publisher, Clock clock, Reporter reporter, Stop stop) {
    this.scenario = scenario;
    this.publisher = publisher;
    sentEarlier = publisher.reference();
    this.clock = clock;
    this.reporter = reporter;
    this.stop = stop;
    simulation = new Simulation(scenario);
    instruments = simulation.instruments().size();
    transactions = publisher.transactions("simulate", Scenario.SYSTEM);
  }

  /** The scenario that an earlier run began on these topics. Any other would contradict it. */
  public static Optional<Scenario> begun(ReferenceTopic reference) {
    return reference.label(SCENARIO_LABEL).map(json -> Json.read(json, Scenario.class));
  }

  /** Whether an earlier run got as far as live trades. */
  public static boolean hasTraded(ReferenceTopic reference) {
    return reference.label(TRADED_LABEL).isPresent();
  }

  /** Two trades a second for each instrument. */
  public double usualRate() {
    return 2.0 * instruments;
  }

  /** Sends every day before today, and returns their number. */
  public int sendHistory() {
    publisher.labelled(Cast.index(scenario), SCENARIO_LABEL, Json.write(scenario));
    publisher.facts(simulation.standingFacts(), sentEarlier);
    return catchUp();
  }

  private int catchUp() {
    int days = 0;
    while (isBehind() && !stop.isRequested()) {
      List<SimulatedDay> batch = new ArrayList<>();
      do {
        batch.add(simulation.nextDay());
      } while (isBehind() && batch.size() * instruments < BATCH_CLOSES);
      publisher.facts(batch.stream().flatMap(day -> day.facts().stream()).toList(), sentEarlier);
      for (SimulatedDay day : batch) {
        day.closes().forEach(transactions::replay);
        transactions.endOfDay();
        reporter.status(() -> "simulated history: through " + day.date());
      }
      days += batch.size();
    }
    transactions.commit();
    return days;
  }

  private boolean isBehind() {
    return simulation.nextDate().isBefore(LocalDate.ofInstant(clock.instant(), scenario.zone()));
  }

  /**
   * Trades until asked to stop, closing each day at midnight, and returns the number of trades.
   *
   * @param rate trades a second, over all instruments
   * @param resumed whether an earlier run {@link #hasTraded}, so that the crash must not be undone
   */
  public long trade(double rate, boolean resumed) {
    publisher.labelled(Cast.index(scenario), TRADED_LABEL, new byte[0]);
    Instant crashAt = resumed ? Instant.EPOCH : clock.instant().plus(CALM_BEFORE_CRASH);
    catchUp();
    while (!stop.isRequested()) {
      TradingDay today = simulation.nextTradingDay(crashAt);
      publisher.facts(today.day().openingFacts(), sentEarlier);
      tradeUntilClose(today, rate);
      if (!stop.isRequested()) {
        // Waiting for the facts also waits for the trades, which the closes must not overtake.
        publisher.facts(today.day().closingFacts(), sentEarlier);
        today.day().closes().forEach(transactions::send);
        transactions.endOfDay();
        catchUp();
      }
    }
    publisher.flush();
    return trades;
  }

  private void tradeUntilClose(TradingDay today, double rate) {
    double due = 0;
    long lastBeat = System.nanoTime();
    while (stop.pause(BEAT)) {
      Instant now = Instant.ofEpochMilli(clock.millis());
      if (now.isAfter(today.closes())) {
        return;
      }
      long beat = System.nanoTime();
      // After a stall, make up for a second at most.
      due += rate * Math.min(1, (beat - lastBeat) / 1e9);
      lastBeat = beat;
      for (; due >= 1; due--) {
        if (!now.isBefore(today.opens())) {
          publisher.trade(today.trade((int) (trades++ % instruments), now));
        }
      }
      publisher.check();
      reporter.status(() -> String.format(Locale.ROOT, "simulated trades: %,d", trades));
    }
  }

  @Override
  public void close() {
    transactions.close();
  }
}
