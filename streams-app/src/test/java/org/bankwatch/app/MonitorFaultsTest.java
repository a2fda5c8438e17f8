package org.bankwatch.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.bankwatch.app.broker.EmbeddedBroker;
import org.bankwatch.app.cluster.Cluster;
import org.bankwatch.app.cluster.TopicSetup;
import org.bankwatch.app.cluster.TopicSpec;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Topics;
import org.bankwatch.messages.UnavailableException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The faults that need no second process. The others are in {@code benchmarks/run faults}. */
class MonitorFaultsTest {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private static EmbeddedBroker broker;
  private static Path brokerFolder;

  @BeforeAll
  static void startBroker(@TempDir Path folder) {
    brokerFolder = folder;
    broker = EmbeddedBroker.start(folder, 0);
  }

  @AfterAll
  static void stopBroker() {
    broker.close();
  }

  @Test
  void refusesTopicsThatWouldLoseHistoryAndNamesEachSetting(@TempDir Path state) throws Exception {
    Topics topics = new Topics("careless");
    MonitorSettings settings = settings(topics, state, 0);
    try (Admin admin = Admin.create(settings.kafka())) {
      NewTopic daily = new NewTopic(topics.daily(), 1, (short) 1);
      NewTopic ticks =
          new NewTopic(topics.ticks(), 1, (short) 1).configs(Map.of("cleanup.policy", "compact"));
      admin.createTopics(List.of(daily, ticks)).all().get();
    }

    assertThatThrownBy(() -> Monitor.start(settings))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(
            "careless.pd.daily has retention.ms=604800000 and needs -1",
            "careless.ticks has cleanup.policy=compact and needs delete",
            "careless.ticks has message.timestamp.type=CreateTime and needs LogAppendTime");
  }

  @Test
  void namesAnAddressAtWhichNoKafkaAnswers(@TempDir Path state) throws IOException {
    try (ServerSocket silent = takePort()) {
      String address = "127.0.0.1:" + silent.getLocalPort();
      MonitorSettings settings = MonitorSettings.local(address, state, 0);
      settings.kafka().putAll(Map.of("default.api.timeout.ms", "300", "request.timeout.ms", "300"));

      assertThatThrownBy(() -> Monitor.start(settings))
          .isInstanceOf(UnavailableException.class)
          .hasMessageContaining("Kafka does not answer at " + address);
    }
  }

  @Test
  void namesATakenHttpPortAndLeavesNothingRunning(@TempDir Path state) throws IOException {
    try (ServerSocket taken = takePort()) {
      MonitorSettings settings = settings(new Topics("crowded"), state, taken.getLocalPort());
      List<String> before = ownThreads();

      assertThatThrownBy(() -> Monitor.start(settings))
          .isInstanceOf(UnavailableException.class)
          .hasMessageContaining("port " + taken.getLocalPort());
      await().atMost(PATIENCE).untilAsserted(() -> assertThat(ownThreads()).isSubsetOf(before));
    }
  }

  @Test
  void namesAStateFolderThatCannotBeMade(@TempDir Path folder) throws IOException {
    Path file = Files.createFile(folder.resolve("a-file"));

    assertThatThrownBy(() -> Monitor.start(settings(new Topics("homeless"), file, 0)))
        .isInstanceOf(UnavailableException.class)
        .hasMessageContaining("cannot write to the folder " + file);
  }

  @Test
  void brokerRefusesATakenPortAndLetsGoOfItsFolder(@TempDir Path folder) throws IOException {
    try (ServerSocket taken = takePort()) {
      assertThatThrownBy(() -> EmbeddedBroker.start(folder, taken.getLocalPort()))
          .isInstanceOf(UnavailableException.class)
          .hasMessageContainingAll("port " + taken.getLocalPort(), "--kafka-port");
    }
    try (FolderLock lock = FolderLock.acquire(folder)) {
      assertThat(lock.folder()).isEqualTo(folder);
    }
  }

  @Test
  void brokerRefusesAFolderInUse() {
    assertThatThrownBy(() -> EmbeddedBroker.start(brokerFolder, 0))
        .isInstanceOf(UnavailableException.class)
        .hasMessageContaining("another Bankwatch is using the folder " + brokerFolder);
  }

  @Test
  void brokerKeepsItsRecordsAcrossARestart() throws Exception {
    Topics topics = new Topics("lasting");
    try (Cluster cluster = Cluster.connect(client());
        Producer<String, String> producer =
            new KafkaProducer<>(client(), new StringSerializer(), new StringSerializer())) {
      TopicSetup.ensure(cluster, TopicSpec.publicTopics(topics, 1), null);
      producer.send(new ProducerRecord<>(topics.daily(), "kept")).get();
    }

    broker.close();
    broker = EmbeddedBroker.start(brokerFolder, 0);

    List<String> found = new ArrayList<>();
    try (Cluster cluster = Cluster.connect(client());
        Consumer<byte[], byte[]> consumer = cluster.consumer()) {
      consumer.assign(cluster.partitions(topics.daily()));
      consumer
          .poll(PATIENCE)
          .forEach(it -> found.add(new String(it.value(), StandardCharsets.UTF_8)));
    }
    assertThat(found).containsExactly("kept");
  }

  private static MonitorSettings settings(Topics topics, Path state, int httpPort) {
    return MonitorSettings.local(broker.bootstrapServers(), state, httpPort)
        .with(topics, MonitorSettings.Scale.SINGLE);
  }

  private static Properties client() {
    Properties client = new Properties();
    client.put("bootstrap.servers", broker.bootstrapServers());
    return client;
  }

  private static ServerSocket takePort() throws IOException {
    return new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  }

  private static List<String> ownThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .map(Thread::getName)
        .filter(name -> name.startsWith("bankwatch-") || name.startsWith("crowded"))
        .toList();
  }
}
