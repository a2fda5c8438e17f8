package org.bankwatch.app.broker;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.errors.BrokerIdNotRegisteredException;
import org.apache.kafka.common.errors.UnsupportedVersionException;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.common.utils.internals.Exit;
import org.apache.kafka.metadata.storage.Formatter;
import org.bankwatch.app.DiskSpace;
import org.bankwatch.app.FolderLock;
import org.bankwatch.app.cluster.Cluster;
import org.bankwatch.messages.Text;
import org.bankwatch.messages.UnavailableException;

/** A real single-node KRaft broker. Its data survives a restart. */
public final class EmbeddedBroker implements AutoCloseable {
  private static final String LOGS = "logs";
  private static final Duration CONTROLLER_PATIENCE = Duration.ofMinutes(1);
  private static final Duration ASK_AGAIN = Duration.ofMillis(200);

  /**
   * Has every write on the disk before it is acknowledged. A transaction spans the files of many
   * partitions, and a power cut would otherwise keep some of them and lose others.
   */
  private static final Map<String, String> FLUSHING =
      Map.of(
          "log.flush.interval.messages",
          "1",
          // Each index entry dirties two mapped files, which the next flush then writes too.
          // With still fewer entries, a fetch would scan too far.
          "log.index.interval.bytes",
          Integer.toString(32 << 10));

  private final KafkaRaftServer server;
  private final FolderLock lock;
  private final Listeners listeners;

  private EmbeddedBroker(KafkaRaftServer server, FolderLock lock, Listeners listeners) {
    this.server = server;
    this.lock = lock;
    this.listeners = listeners;
  }

  /** Starts on a loopback port, or any free one for 0. A power cut loses nothing acknowledged. */
  public static EmbeddedBroker startDurable(Path dataDir, int port) {
    return start(dataDir, port, FLUSHING).onceLoaded();
  }

  /** The same for clients elsewhere. */
  public static EmbeddedBroker startDurable(Path dataDir, Listeners listeners) {
    return start(dataDir, listeners::claimed, FLUSHING).onceLoaded();
  }

  /** Starts a quicker broker, for data that need not outlast a power cut. */
  public static EmbeddedBroker start(Path dataDir, int port) {
    return start(dataDir, port, Map.of());
  }

  /**
   * Starts with other broker settings. The listener for clients is named {@code CLIENTS}, and a
   * {@code cluster.id} makes this node one of several.
   */
  public static EmbeddedBroker start(Path dataDir, int port, Map<String, String> overrides) {
    return start(dataDir, () -> Listeners.onLoopback(claim(port)), overrides);
  }

  /** The ports come after the lock: a second start in the same folder should hear of the folder. */
  private static EmbeddedBroker start(
      Path dataDir, Supplier<Listeners> ports, Map<String, String> overrides) {
    FolderLock lock = FolderLock.acquire(dataDir);
    try {
      Listeners listeners = ports.get();
      Path logs = dataDir.resolve(LOGS).toAbsolutePath();
      Properties settings = settings(logs);
      settings.putAll(listeners.settings(claim(0)));
      settings.putAll(overrides);
      explainHalts(dataDir);
      // Kafka's only hook closes its metrics, and adding it fails the start once SIGTERM has come.
      Exit.setShutdownHookAdder((name, hook) -> {});
      boolean alone = !overrides.containsKey("cluster.id");
      if (alone) {
        // Nobody could take over, and to be fenced would open the gap that forgetLastRun closes.
        settings.put("broker.session.timeout.ms", Integer.toString(Integer.MAX_VALUE));
      }
      if (!Files.exists(logs.resolve("meta.properties"))) {
        format(logs, settings);
      } else if (alone) {
        forgetLastRun(settings);
      }
      return new EmbeddedBroker(started(settings), lock, listeners);
    } catch (UnavailableException e) {
      lock.close();
      throw e;
    } catch (Exception e) {
      lock.close();
      throw new UnavailableException(
          DiskSpace.explain(
              "the embedded broker cannot start in " + dataDir + ": " + Text.causeOf(e), dataDir),
          e);
    }
  }

  /** A write that fails halfway can damage the only copy, so the broker is to be stopped first. */
  public static void requireRoom(Path dataDir) {
    String problem = DiskSpace.problem(dataDir.resolve(LOGS)).orElse(null);
    if (problem != null) {
      throw new UnavailableException("stopped to keep the broker's data sound: " + problem);
    }
  }

  public String bootstrapServers() {
    return listeners.addresses().get(0);
  }

  @Override
  public void close() {
    server.shutdown();
    server.awaitShutdown();
    lock.close();
  }

  /** A broker that is closed while it still reads its groups' offsets prints a stack trace. */
  private EmbeddedBroker onceLoaded() {
    Map<String, Object> client =
        Map.of("bootstrap.servers", bootstrapServers(), "retry.backoff.ms", 10);
    try (Admin admin = Admin.create(client)) {
      Cluster.answer(admin.listConsumerGroupOffsets("any").all());
      return this;
    } catch (KafkaException e) {
      close();
      throw new UnavailableException(
          "the broker cannot reach itself at " + bootstrapServers() + ": " + Text.causeOf(e), e);
    }
  }

  /** A broker that cannot write ends the whole process, so the last line must say why. */
  private static void explainHalts(Path dataDir) {
    Exit.Procedure halt =
        (status, unused) -> {
          String problem = "the embedded broker in " + dataDir + " has failed";
          System.err.println("bankwatch: " + DiskSpace.explain(problem, dataDir));
          Runtime.getRuntime().halt(Math.max(1, status));
        };
    Exit.setHaltProcedure(halt);
    Exit.setExitProcedure(halt);
  }

  private static KafkaRaftServer started(Properties settings) {
    KafkaRaftServer server =
        new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
    try {
      server.startup();
    } catch (RuntimeException e) {
      server.shutdown();
      throw e;
    }
    return server;
  }

  /**
   * Has the controller, by itself, drop the last run's registration. Otherwise the broker first
   * takes up its old leadership and then loses it. Kafka 4.4 takes a partition without a leader for
   * a deleted one and skips its transaction markers, so a transaction ended in that gap would hang,
   * or have its aborted records committed by the next.
   */
  private static void forgetLastRun(Properties settings)
      throws ExecutionException, InterruptedException {
    String voter = settings.getProperty("controller.quorum.voters");
    String address = voter.substring(voter.indexOf('@') + 1);
    Properties controllerOnly = new Properties();
    controllerOnly.putAll(settings);
    controllerOnly.put("process.roles", "controller");
    controllerOnly.put("listeners", Listeners.CONTROLLER + "://" + address);
    controllerOnly.remove("advertised.listeners");
    KafkaRaftServer controller = started(controllerOnly);
    try {
      unregister(Integer.parseInt(settings.getProperty("node.id")), address);
    } finally {
      controller.shutdown();
      controller.awaitShutdown();
    }
  }

  private static void unregister(int node, String controller)
      throws ExecutionException, InterruptedException {
    long deadline = System.nanoTime() + CONTROLLER_PATIENCE.toNanos();
    while (true) {
      try (Admin admin =
          Admin.create(Map.<String, Object>of("bootstrap.controllers", controller))) {
        admin.unregisterBroker(node).all().get();
        return;
      } catch (ExecutionException e) {
        if (e.getCause() instanceof BrokerIdNotRegisteredException) {
          return;
        }
        // That is what a controller answers until it has read its log, and a client then gives up.
        boolean starting = e.getCause() instanceof UnsupportedVersionException;
        if (!starting || System.nanoTime() - deadline > 0) {
          throw e;
        }
        Thread.sleep(ASK_AGAIN.toMillis());
      }
    }
  }

  private static int claim(int port) {
    String advice = "--kafka-port, or use a running broker with --bootstrap-servers";
    return Listeners.claim(Listeners.LOOPBACK, port, advice);
  }

  private static void format(Path logs, Properties settings) throws Exception {
    new Formatter()
        .setPrintStream(
            new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8))
        .setNodeId(Integer.parseInt(settings.getProperty("node.id")))
        .setClusterId(settings.getProperty("cluster.id", Uuid.randomUuid().toString()))
        .setControllerListenerName(Listeners.CONTROLLER)
        .setMetadataLogDirectory(logs.toString())
        .addDirectory(logs.toString())
        .run();
  }

  private static Properties settings(Path logs) {
    Properties settings = new Properties();
    settings.put("node.id", "1");
    settings.put("process.roles", "broker,controller");
    settings.put("log.dirs", logs.toString());
    // A topic made by accident would have the wrong retention.
    settings.put("auto.create.topics.enable", "false");
    // The monitor must find its place again however long it was off.
    settings.put("offsets.retention.minutes", Integer.toString(10 * 366 * 24 * 60));
    settings.put("offsets.topic.replication.factor", "1");
    settings.put("offsets.topic.num.partitions", "1");
    settings.put("transaction.state.log.replication.factor", "1");
    settings.put("transaction.state.log.min.isr", "1");
    settings.put("transaction.state.log.num.partitions", "1");
    settings.put("transaction.abort.timed.out.transaction.cleanup.interval.ms", "2000");
    // A transaction's first write waits this long whenever the one before is not quite complete.
    settings.put("add.partitions.to.txn.retry.backoff.ms", "5");
    settings.put("group.initial.rebalance.delay.ms", "0");
    settings.put("controlled.shutdown.enable", "false");
    // These empty records, flushed twice a second, only show other nodes that this one is alive.
    settings.put("metadata.max.idle.interval.ms", "0");
    // Kafka's defaults are sized for a server with thousands of partitions and clients.
    settings.put("log.cleaner.dedupe.buffer.size", Integer.toString(8 << 20));
    // A start reads the last segment of these two logs whole, as it is never compacted.
    settings.put("offsets.topic.segment.bytes", Integer.toString(8 << 20));
    settings.put("transaction.state.log.segment.bytes", Integer.toString(8 << 20));
    settings.put("background.threads", "2");
    settings.put("group.coordinator.threads", "1");
    settings.put("num.network.threads", "2");
    // Each flush holds one up, and fetches must not wait behind them.
    settings.put("num.io.threads", "8");
    return settings;
  }
}
