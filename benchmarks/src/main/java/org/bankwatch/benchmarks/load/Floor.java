package org.bankwatch.benchmarks.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.utils.Utils;
import org.bankwatch.app.Monitor;
import org.bankwatch.app.MonitorSettings;
import org.bankwatch.app.broker.EmbeddedBroker;
import org.bankwatch.app.cluster.Cluster;
import org.bankwatch.app.cluster.TopicSetup;
import org.bankwatch.app.cluster.TopicSpec;
import org.bankwatch.app.topology.MonitorTopology;
import org.bankwatch.engine.Settings;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Tick;
import org.bankwatch.messages.Topics;

/** A broker whose topics hold warmed banks, in a folder that is removed afterwards. */
final class Floor implements AutoCloseable {
  static final Topics TOPICS = Topics.DEFAULT;
  static final int PARTITIONS = 6;
  static final int THREADS = 2;
  static final Duration PATIENCE = Duration.ofMinutes(10);

  /** {@code -Dkafka.KEY=VALUE} gives the monitor a Kafka setting. */
  private static final String SETTING = "kafka.";

  /** {@code -Dunflushed=true} leaves flushing to the system, as a replicated cluster does. */
  private static final boolean UNFLUSHED = Boolean.getBoolean("unflushed");

  final Path folder = Files.createTempDirectory("bankwatch-load");
  final SimulatedTrades tape;
  final Admin admin;
  private final EmbeddedBroker broker =
      UNFLUSHED
          ? EmbeddedBroker.start(folder.resolve("kafka"), 0)
          : EmbeddedBroker.startDurable(folder.resolve("kafka"), 0);
  private final Producer<byte[], byte[]> producer;
  private final AtomicReference<Exception> failure = new AtomicReference<>();

  Floor(int banks) throws IOException, ExecutionException, InterruptedException {
    admin = Admin.create(client());
    try (Cluster cluster = Cluster.connect(client())) {
      TopicSetup.ensure(cluster, TopicSpec.publicTopics(TOPICS, PARTITIONS), null);
    }
    Map<String, Object> settings = new HashMap<>();
    settings.put("bootstrap.servers", broker.bootstrapServers());
    settings.put("batch.size", 64 << 10);
    settings.put("linger.ms", 10);
    settings.put("max.in.flight.requests.per.connection", 1);
    producer = new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer());
    String symbols = changelog("symbols");
    String systems = changelog("systems");
    List<Tick> closes = new ArrayList<>();
    WarmState.forEach(
        banks,
        it -> {
          switch (it.part()) {
            case FACT -> put(new ProducerRecord<>(TOPICS.reference(), it.value()));
            case SYMBOL_STORE ->
                put(new ProducerRecord<>(symbols, it.partition(), it.key(), it.value()));
            case SYSTEM_STORE ->
                put(new ProducerRecord<>(systems, it.partition(), it.key(), it.value()));
            case LAST_CLOSE -> closes.add(Json.read(it.value(), Tick.class));
          }
        });
    tape = new SimulatedTrades(closes);
    flush();
  }

  Properties client() {
    Properties client = new Properties();
    client.put("bootstrap.servers", broker.bootstrapServers());
    return client;
  }

  Monitor monitor() {
    MonitorSettings local =
        MonitorSettings.local(broker.bootstrapServers(), folder.resolve("state"), 0);
    System.getProperties().stringPropertyNames().stream()
        .filter(name -> name.startsWith(SETTING))
        .forEach(
            name -> local.kafka().put(name.substring(SETTING.length()), System.getProperty(name)));
    // The simulated day lies in the past, and must not close on the clock between two rounds.
    Settings engine =
        new Settings(
            Duration.ofDays(36_500),
            Settings.DEFAULT.stragglerWait(),
            0,
            Settings.DEFAULT.liveRate());
    Monitor monitor =
        Monitor.start(
            local
                .with(TOPICS, new MonitorSettings.Scale(PARTITIONS, THREADS, null, 0))
                .with(local.rules(), engine, local.staleAfter()));
    if (!monitor.awaitReady(PATIENCE)) {
      monitor.close();
      throw new IllegalStateException("the monitor is not ready: " + monitor.problems());
    }
    return monitor;
  }

  void send(Tick tick) {
    put(new ProducerRecord<>(TOPICS.ticks(), tick.symbol().getBytes(UTF_8), Json.write(tick)));
  }

  void flush() {
    producer.flush();
    if (failure.get() != null) {
      throw new IllegalStateException("a record was not sent", failure.get());
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The callback keeps a failure for flush.
  private void put(ProducerRecord<byte[], byte[]> record) {
    producer.send(record, (sent, problem) -> failure.compareAndSet(null, problem));
  }

  void createTopic(String name, Map<String, String> settings)
      throws ExecutionException, InterruptedException {
    admin
        .createTopics(List.of(new NewTopic(name, PARTITIONS, (short) 1).configs(settings)))
        .all()
        .get();
  }

  private String changelog(String store) throws ExecutionException, InterruptedException {
    String name = MonitorTopology.applicationId(TOPICS) + "-" + store + "-changelog";
    createTopic(name, MonitorTopology.CHANGELOG);
    return name;
  }

  @Override
  public void close() throws IOException {
    producer.close();
    admin.close();
    broker.close();
    Utils.delete(folder.toFile());
  }
}
