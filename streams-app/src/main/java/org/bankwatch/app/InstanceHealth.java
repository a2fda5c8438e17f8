package org.bankwatch.app;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.streams.KafkaStreams;
import org.bankwatch.app.cluster.LagMonitor;
import org.bankwatch.app.http.Health;
import org.bankwatch.app.metrics.Instance;
import org.bankwatch.app.topology.Ownership;
import org.bankwatch.app.view.OutputView;

/** How this instance is doing, for the health routes and the metrics. */
record InstanceHealth(
    KafkaStreams streams,
    LagMonitor input,
    OutputView view,
    Ownership ownership,
    Restoration restoration,
    Path stateDir,
    CompletableFuture<String> failure)
    implements Health, Instance {

  /** Well beyond the timeout of any transaction that could hold a restore up. */
  private static final Duration LONGEST_RESTORE_STALL = Duration.ofMinutes(2);

  @Override
  public List<String> notLive() {
    return failure.isDone() ? List.of(failure.join()) : List.of();
  }

  @Override
  public List<String> notReady() {
    List<String> problems = new ArrayList<>(notLive());
    DiskSpace.problem(stateDir).ifPresent(problems::add);
    input.problem().ifPresent(problems::add);
    KafkaStreams.State state = streams.state();
    if (state != KafkaStreams.State.RUNNING) {
      problems.add("Kafka Streams is " + state.name().toLowerCase(Locale.ROOT).replace('_', ' '));
      restoration.problem().ifPresent(problems::add);
    }
    view.problem().ifPresent(problems::add);
    if (!view.caughtUp()) {
      problems.add("the published readings are still being loaded");
    }
    return problems;
  }

  /** Kafka Streams has no limit of its own on a restore that gets nowhere. */
  void failIfRestoreIsStuck() {
    if (!input.outageLength().isZero() || streams.state() != KafkaStreams.State.REBALANCING) {
      restoration.excuse();
    } else if (restoration.stalledFor().compareTo(LONGEST_RESTORE_STALL) > 0) {
      failure.complete(
          "restoring the state from "
              + String.join(", ", restoration.changelogs())
              + " has stood still for two minutes. If a restart does not cure it, look for a"
              + " hanging transaction with kafka-transactions.sh find-hanging");
    }
  }

  @Override
  public boolean ready() {
    return notReady().isEmpty();
  }

  @Override
  public boolean ownsSymbol(String symbol) {
    return ownership.ownsSymbol(symbol);
  }

  @Override
  public boolean ownsSystem(String system) {
    return ownership.ownsSystem(system);
  }

  @Override
  public OptionalLong lagRecords() {
    return input.lagRecords();
  }

  @Override
  public OptionalDouble secondsBehind() {
    return input.secondsBehind();
  }

  @Override
  public OptionalLong systemDaysWaiting(String system) {
    return ownership.daysWaiting(system);
  }
}
