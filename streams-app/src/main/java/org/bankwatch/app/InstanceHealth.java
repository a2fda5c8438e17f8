package org.bankwatch.app;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.streams.KafkaStreams;
import org.bankwatch.app.cluster.CatchUp;
import org.bankwatch.app.cluster.LagMonitor;
import org.bankwatch.app.http.Health;
import org.bankwatch.app.metrics.Instance;
import org.bankwatch.app.notify.DestinationStatus;
import org.bankwatch.app.notify.Notifier;
import org.bankwatch.app.topology.Ownership;
import org.bankwatch.app.view.OutputView;

/** How this instance is doing, for the health routes and the metrics. */
record InstanceHealth(
    KafkaStreams streams,
    LagMonitor input,
    OutputView view,
    Ownership ownership,
    Restoration restoration,
    CatchUp catchUp,
    AttachedInputs attached,
    Notifier notifier,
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

  @Override
  public List<String> inputProblems() {
    return attached.problems();
  }

  @Override
  public Optional<CatchUp.Report> catchingUp() {
    return catchUp.report();
  }

  @Override
  public List<DestinationStatus> notifications() {
    return notifier.statuses();
  }

  boolean isLevel() {
    return ready() && catchingUp().isEmpty();
  }

  /** Whether all input from before then has been processed, and the view shows what came of it. */
  boolean isLevelSince(Instant time) {
    double elapsed = Duration.between(time, view.now()).toMillis() / 1e3;
    return isLevel()
        && view.levelAt().isAfter(time)
        && input.secondsBehind().orElse(elapsed) < elapsed;
  }

  /** Keeps up what changes with time alone. */
  void look() {
    failIfRestoreIsStuck();
    input
        .work()
        .ifPresent(
            it ->
                catchUp.update(
                    it,
                    view.lastClose(),
                    !input.hasProcessed(attached.historySentAt()),
                    view.now()));
  }

  /** Kafka Streams has no limit of its own on a restore that gets nowhere. */
  private void failIfRestoreIsStuck() {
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
  public boolean isCutOff() {
    return !input.outageLength().isZero();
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
