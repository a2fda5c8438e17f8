package org.bankwatch.cli.send;

import java.io.PrintWriter;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.bankwatch.app.Monitor;
import org.bankwatch.app.MonitorSettings;
import org.bankwatch.messages.UnavailableException;
import org.bankwatch.producers.publish.Broker;
import org.bankwatch.producers.publish.Publisher;
import org.bankwatch.producers.publish.Reporter;
import org.bankwatch.producers.simulator.Scenario;
import org.bankwatch.producers.simulator.SimulatedFeed;
import org.bankwatch.producers.simulator.Simulation;
import org.jspecify.annotations.Nullable;

/** Plays a scenario to a running monitor and prints what the monitor makes of it. */
record Demo(
    Scenario scenario,
    MonitorSettings settings,
    Monitor monitor,
    Running running,
    PrintWriter out) {
  /** Just after the crash has run its course. */
  private static final Duration FIRST_WATCHLIST = Duration.ofSeconds(15);

  private static final Duration WATCHLIST_EVERY = Duration.ofSeconds(30);

  /** The simulator's counts would only get between the alerts. */
  private record NotesOnly(Reporter reporter) implements Reporter {
    @Override
    public void status(Supplier<String> line) {}

    @Override
    public void note(String line) {
      reporter.note(line);
    }
  }

  void play(@Nullable Duration duration) {
    DemoBoard board =
        new DemoBoard(out, new Simulation(scenario).instruments(), scenario.crashDay());
    try (Publisher publisher = Broker.reach(settings.kafka(), settings.topics()).publisher();
        SimulatedFeed feed =
            new SimulatedFeed(
                scenario, publisher, Clock.systemUTC(), new NotesOnly(running), running.stop());
        DemoReader reader = new DemoReader(settings.kafka(), settings.topics(), board)) {
      running.note("Loading simulated history from " + scenario.firstDay() + " ...");
      if (feed.sendHistory() > 0) {
        awaitHistory(reader, board);
      }
      if (running.stop().isRequested()) {
        return;
      }
      board.printHistory();
      board.printWatchlist();
      out.println();
      out.println("Live simulated trading begins. Watch " + Scenario.FAILING_BANK + ".");
      out.flush();
      running.stopAfter(duration);
      watch(feed, reader, board);
    }
  }

  private void awaitHistory(DemoReader reader, DemoBoard board) {
    LocalDate last = scenario.crashDay().minusDays(1);
    while (board.reached().isBefore(last) && goesOn()) {
      reader.poll();
      running.status(
          () ->
              board.reached().isBefore(scenario.firstDay())
                  ? "the monitor is starting"
                  : "the monitor has reached " + board.reached());
    }
    reader.drain();
    running.clearStatus();
  }

  private void watch(SimulatedFeed feed, DemoReader reader, DemoBoard board) {
    CompletableFuture<Long> trading =
        CompletableFuture.supplyAsync(
            () -> feed.trade(feed.usualRate(), /* resumed= */ false),
            work -> new Thread(work, "bankwatch-simulator").start());
    try {
      long due = System.nanoTime() + FIRST_WATCHLIST.toNanos();
      while (!trading.isDone() && goesOn()) {
        reader.poll();
        if (System.nanoTime() - due > 0) {
          board.printWatchlist();
          due = System.nanoTime() + WATCHLIST_EVERY.toNanos();
        }
      }
    } finally {
      running.stop().request();
    }
    try {
      trading.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof UnavailableException cause ? cause : e;
    }
  }

  private boolean goesOn() {
    if (monitor.failure().isDone()) {
      throw new UnavailableException(monitor.failure().join());
    }
    return !running.stop().isRequested();
  }
}
