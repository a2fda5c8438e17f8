package org.bankwatch.app;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InvalidTxnStateException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.streams.CloseOptions;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.errors.ProcessorStateException;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.bankwatch.app.cluster.CatchUp;
import org.bankwatch.app.cluster.Cluster;
import org.bankwatch.app.cluster.LagMonitor;
import org.bankwatch.app.cluster.ReferenceFollower;
import org.bankwatch.app.cluster.Threads;
import org.bankwatch.app.cluster.TopicSetup;
import org.bankwatch.app.cluster.TopicSpec;
import org.bankwatch.app.http.HttpServer;
import org.bankwatch.app.http.HttpSettings;
import org.bankwatch.app.metrics.MonitorMetrics;
import org.bankwatch.app.notify.Notifier;
import org.bankwatch.app.notify.NotifySettings;
import org.bankwatch.app.notify.Situations;
import org.bankwatch.app.topology.HeapBudget;
import org.bankwatch.app.topology.MonitorTopology;
import org.bankwatch.app.topology.Ownership;
import org.bankwatch.app.topology.RestingClients;
import org.bankwatch.app.topology.StreamsSettings;
import org.bankwatch.app.topology.Wiring;
import org.bankwatch.app.view.OutputView;
import org.bankwatch.messages.Text;
import org.bankwatch.messages.Topics;
import org.bankwatch.messages.UnavailableException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One running instance: the topology, the view of its output, the metrics and the HTTP server. */
public final class Monitor implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Monitor.class);
  private static final Duration STOP_PATIENCE = Duration.ofSeconds(15);
  private static final Duration STOP_PATIENCE_IN_OUTAGE = Duration.ofSeconds(1);
  private static final Duration WATCHDOG_INTERVAL = Duration.ofMillis(250);
  private static final Duration READY_POLL = Duration.ofMillis(50);

  private final Deque<AutoCloseable> parts;
  private final InstanceHealth health;
  private final int httpPort;

  private Monitor(Deque<AutoCloseable> parts, InstanceHealth health, int httpPort) {
    this.parts = parts;
    this.health = health;
    this.httpPort = httpPort;
  }

  /** Returns once the topics exist and everything has been started; see {@link #awaitReady}. */
  public static Monitor start(MonitorSettings settings) {
    return start(settings, NotifySettings.NOBODY);
  }

  public static Monitor start(MonitorSettings settings, NotifySettings notify) {
    Deque<AutoCloseable> parts = new ArrayDeque<>();
    try {
      return assemble(settings, notify, parts);
    } catch (KafkaException e) {
      closeAll(parts);
      String cause =
          e instanceof TimeoutException ? "Kafka has stopped answering" : Text.causeOf(e);
      throw new UnavailableException(
          DiskSpace.explain(
              "the monitor cannot start: " + cause + TopicSetup.advice(e), settings.stateDir()),
          e);
    } catch (RuntimeException e) {
      closeAll(parts);
      throw e;
    }
  }

  private static Monitor assemble(
      MonitorSettings settings, NotifySettings notify, Deque<AutoCloseable> parts) {
    Clock clock = Clock.systemUTC();
    Topics topics = settings.topics();
    CompletableFuture<String> failure = new CompletableFuture<>();
    Cluster cluster = keep(parts, Cluster.connect(settings.kafka()));
    int partitions = setUpTopics(cluster, settings, notify);
    // State left by another cluster, or by topics since deleted, must never be used.
    Path stateDir =
        keep(
                parts,
                FolderLock.firstFree(settings.stateDir().resolve(cluster.topicId(topics.ticks()))))
            .folder();

    ReferenceFollower facts =
        keep(parts, ReferenceFollower.start(cluster, topics.reference(), failure));
    facts.awaitAll();
    LagMonitor input =
        keep(
            parts,
            MonitorTopology.watchInput(cluster, topics, clock, settings.engine().stragglerWait()));
    MonitorMetrics metrics = keep(parts, new MonitorMetrics(settings.staleAfter()));
    OutputView view =
        keep(
            parts,
            OutputView.start(
                settings.kafka(),
                topics,
                facts.reference(),
                stateDir,
                clock,
                settings.staleAfter()));
    Ownership ownership = new Ownership(partitions);
    Wiring wiring =
        new Wiring(
            topics,
            facts.reference(),
            settings.rules(),
            settings.engine(),
            clock,
            facts,
            input,
            ownership,
            new HeapBudget(Runtime.getRuntime().maxMemory() / 4, partitions),
            metrics.pipeline());
    KafkaStreams streams = streams(settings, wiring, stateDir);
    parts.push(() -> stop(streams, input));
    Restoration restoration = new Restoration();
    streams.setGlobalStateRestoreListener(restoration);
    supervise(
        streams, input, cause -> failure.complete(DiskSpace.explain(cause, settings.stateDir())));

    Notifier notifier =
        keep(
            parts,
            new Notifier(settings.kafka(), topics, notify.destinations(), metrics.registry()));
    InstanceHealth health =
        new InstanceHealth(
            streams,
            input,
            view,
            ownership,
            restoration,
            new CatchUp(),
            new AttachedInputs(),
            notifier,
            settings.stateDir(),
            failure);
    parts.push(Threads.every(WATCHDOG_INTERVAL, "watchdog", health::look));
    metrics.bind(streams);
    metrics.report(view, health);
    HttpServer http = keep(parts, serve(settings.http(), wiring, health, metrics));
    String page = notify.pageUrl(settings.http().host(), http.port());
    notifier.start(
        new Situations(view, settings.staleAfter(), page, health::isLevel, health::isLevelSince));
    streams.start();
    return new Monitor(parts, health, http.port());
  }

  /** Returns the number of partitions that the ticks have. */
  private static int setUpTopics(Cluster cluster, MonitorSettings settings, NotifySettings notify) {
    MonitorSettings.Scale scale = settings.scale();
    Topics topics = settings.topics();
    List<TopicSpec> wanted =
        KafkaSetup.ownTopics(topics, scale.partitions(), !notify.destinations().isEmpty());
    TopicSetup.ensure(cluster, wanted, scale.replicationFactor());
    int partitions = cluster.partitions(topics.ticks()).size();
    TopicSetup.checkExisting(cluster, MonitorTopology.internalTopics(topics, partitions));
    return partitions;
  }

  private static HttpServer serve(
      HttpSettings http, Wiring wiring, InstanceHealth health, MonitorMetrics metrics) {
    return HttpServer.start(
        http,
        health.view(),
        wiring.reference(),
        wiring.rules(),
        wiring.settings(),
        health,
        metrics);
  }

  private static KafkaStreams streams(MonitorSettings settings, Wiring wiring, Path stateDir) {
    MonitorSettings.Scale scale = settings.scale();
    Properties config =
        StreamsSettings.of(settings.kafka(), settings.topics(), stateDir.resolve("streams"));
    config.putIfAbsent(StreamsConfig.NUM_STREAM_THREADS_CONFIG, scale.threads());
    config.putIfAbsent(StreamsConfig.NUM_STANDBY_REPLICAS_CONFIG, scale.standbys());
    if (scale.replicationFactor() != null) {
      config.putIfAbsent(
          StreamsConfig.REPLICATION_FACTOR_CONFIG, scale.replicationFactor().intValue());
    }
    try {
      return new KafkaStreams(MonitorTopology.build(wiring), config, new RestingClients());
    } catch (ProcessorStateException e) {
      String problem = "cannot keep state in " + stateDir + ": " + Text.causeOf(e);
      throw new UnavailableException(DiskSpace.explain(problem, settings.stateDir()), e);
    } catch (KafkaException | IllegalArgumentException e) {
      throw Cluster.refusal(e);
    }
  }

  private static void supervise(KafkaStreams streams, LagMonitor input, Consumer<String> fail) {
    streams.setUncaughtExceptionHandler(
        problem -> {
          if (problem.getCause() instanceof InvalidTxnStateException) {
            // The commit came after Kafka had given the transaction up, so the work is done again.
            return StreamThreadExceptionResponse.REPLACE_THREAD;
          }
          // A new thread would meet the same record or full disk, and look healthy meanwhile.
          fail.accept(
              "stream processing failed: " + Text.causeOf(problem) + TopicSetup.advice(problem));
          return StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
        });
    streams.setStateListener(
        (now, before) -> {
          input.processing(now == KafkaStreams.State.RUNNING);
          if (now == KafkaStreams.State.ERROR) {
            fail.accept("stream processing has stopped");
          }
        });
  }

  public int httpPort() {
    return httpPort;
  }

  public OutputView view() {
    return health.view();
  }

  /** Why the monitor cannot be relied on just now; empty when it is ready. */
  public List<String> problems() {
    return health.notReady();
  }

  /** How far it has got with a backlog; empty while it has none. */
  public Optional<CatchUp.Report> catchingUp() {
    return health.catchingUp();
  }

  public AttachedInputs attached() {
    return health.attached();
  }

  /** How long Kafka has not answered; zero while it does. */
  public Duration outageLength() {
    return health.input().outageLength();
  }

  /** Says whether it became ready in time, and throws if it has failed for good. */
  public boolean awaitReady(Duration patience) {
    long deadline = System.nanoTime() + patience.toNanos();
    while (!health.ready()) {
      if (health.failure().isDone()) {
        throw new UnavailableException(health.failure().join());
      } else if (System.nanoTime() - deadline > 0) {
        return false;
      }
      LockSupport.parkNanos(READY_POLL.toNanos());
    }
    return true;
  }

  /** Completes, with the cause, if the monitor fails for good. */
  public CompletableFuture<String> failure() {
    return health.failure().copy();
  }

  @Override
  public synchronized void close() {
    closeAll(parts);
  }

  /** Leaving the group lets another instance take over now, and not after the session timeout. */
  private static void stop(KafkaStreams streams, LagMonitor input) {
    // Without Kafka there is nothing to wait for: what was not committed will be done again.
    streams.close(
        CloseOptions.timeout(
                input.outageLength().isZero() ? STOP_PATIENCE : STOP_PATIENCE_IN_OUTAGE)
            .withGroupMembershipOperation(CloseOptions.GroupMembershipOperation.LEAVE_GROUP));
  }

  private static <T extends AutoCloseable> T keep(Deque<AutoCloseable> parts, T part) {
    parts.push(part);
    return part;
  }

  private static void closeAll(Deque<AutoCloseable> parts) {
    while (!parts.isEmpty()) {
      try {
        parts.pop().close();
      } catch (Exception e) {
        LOG.warn("A part of the monitor did not stop cleanly: {}", Text.causeOf(e));
      }
    }
  }
}
