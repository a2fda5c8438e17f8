package org.bankwatch.app.broker;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.errors.BrokerIdNotRegisteredException;
import org.apache.kafka.common.errors.UnsupportedVersionException;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.common.utils.internals.Exit;
import org.apache.kafka.metadata.storage.Formatter;
import org.bankwatch.app.DiskSpace;
import org.bankwatch.app.FolderLock;
import org.bankwatch.messages.Text;
import org.bankwatch.messages.UnavailableException;

/** A real single-node KRaft broker on loopback. Its data survives a restart. */
public final class EmbeddedBroker implements AutoCloseable {
  private static final String HOST = "127.0.0.1";
  private static final String CONTROLLER = "CONTROLLER";
  private static final Duration CONTROLLER_PATIENCE = Duration.ofMinutes(1);
  private static final Duration ASK_AGAIN = Duration.ofMillis(200);

  private final KafkaRaftServer server;
  private final FolderLock lock;
  private final int port;

  private EmbeddedBroker(KafkaRaftServer server, FolderLock lock, int port) {
    this.server = server;
    this.lock = lock;
    this.port = port;
  }

  /**
   * Starts a broker that has every write on the disk before it acknowledges it. A transaction spans
   * the files of many partitions, and a power cut would otherwise keep some of them and lose
   * others.
   */
  public static EmbeddedBroker startDurable(Path dataDir, int port) {
    return start(dataDir, port, Map.of("log.flush.interval.messages", "1"));
  }

  /**
   * Starts on {@code port}, or on any free one for 0, for data that need not outlast a power cut.
   */
  public static EmbeddedBroker start(Path dataDir, int port) {
    return start(dataDir, port, Map.of());
  }

  /**
   * Starts with other broker settings. The listener for clients is named {@code CLIENTS}, and a
   * {@code cluster.id} makes this node one of several.
   */
  public static EmbeddedBroker start(Path dataDir, int port, Map<String, String> overrides) {
    FolderLock lock = FolderLock.acquire(dataDir);
    try {
      int clientPort = claim(port);
      Path logs = dataDir.resolve("logs").toAbsolutePath();
      Properties settings = settings(logs, clientPort, claim(0));
      settings.putAll(overrides);
      explainHalts(dataDir);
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
      return new EmbeddedBroker(started(settings), lock, clientPort);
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

  public String bootstrapServers() {
    return HOST + ":" + port;
  }

  @Override
  public void close() {
    server.shutdown();
    server.awaitShutdown();
    lock.close();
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
    controllerOnly.put("listeners", CONTROLLER + "://" + address);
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
    try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException | IllegalArgumentException e) {
      throw new UnavailableException(
          "the embedded broker cannot listen on port "
              + port
              + " ("
              + e.getMessage()
              + "); choose another with --kafka-port, or use a running broker with"
              + " --bootstrap-servers",
          e);
    }
  }

  private static void format(Path logs, Properties settings) throws Exception {
    new Formatter()
        .setPrintStream(
            new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8))
        .setNodeId(Integer.parseInt(settings.getProperty("node.id")))
        .setClusterId(settings.getProperty("cluster.id", Uuid.randomUuid().toString()))
        .setControllerListenerName(CONTROLLER)
        .setMetadataLogDirectory(logs.toString())
        .addDirectory(logs.toString())
        .run();
  }

  private static Properties settings(Path logs, int port, int controllerPort) {
    Properties settings = new Properties();
    String controller = HOST + ":" + controllerPort;
    settings.put("node.id", "1");
    settings.put("process.roles", "broker,controller");
    settings.put("log.dirs", logs.toString());
    settings.put("listeners", "CLIENTS://" + HOST + ":" + port + ",CONTROLLER://" + controller);
    settings.put("listener.security.protocol.map", "CLIENTS:PLAINTEXT,CONTROLLER:PLAINTEXT");
    settings.put("inter.broker.listener.name", "CLIENTS");
    settings.put("controller.listener.names", CONTROLLER);
    settings.put("controller.quorum.voters", "1@" + controller);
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
    settings.put("background.threads", "2");
    settings.put("group.coordinator.threads", "1");
    settings.put("num.network.threads", "2");
    settings.put("num.io.threads", "4");
    return settings;
  }
}
