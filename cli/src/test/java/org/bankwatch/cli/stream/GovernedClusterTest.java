package org.bankwatch.cli.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.StringReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclBindingFilter;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.apache.kafka.server.policy.CreateTopicPolicy;
import org.bankwatch.app.KafkaSetup;
import org.bankwatch.app.Monitor;
import org.bankwatch.app.MonitorSettings;
import org.bankwatch.app.broker.EmbeddedBroker;
import org.bankwatch.app.cluster.TopicSpec;
import org.bankwatch.app.notify.Destination;
import org.bankwatch.app.notify.NotifySettings;
import org.bankwatch.cli.Run;
import org.bankwatch.messages.ClientSettings;
import org.bankwatch.messages.Topics;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A broker with Kafka's own authorizer, and a policy on new topics like Confluent Cloud's. */
public class GovernedClusterTest {
  private static final String PLAIN =
      "org.apache.kafka.common.security.plain.PlainLoginModule required";

  /**
   * Each is valid for some Kafka client, and once stopped a command or is at odds with a default.
   */
  private static final String ANOTHER_APPLICATIONS_SETTINGS =
      """
      request.timeout.ms=30000
      heartbeat.interval.ms=12000
      acks=1
      retries=0
      enable.idempotence=false
      max.in.flight.requests.per.connection=10
      transactional.id=theirs
      client.id=theirs
      group.id=theirs
      group.protocol=consumer
      enable.auto.commit=true
      auto.offset.reset=latest
      isolation.level=read_uncommitted
      key.serializer=org.apache.kafka.common.serialization.LongSerializer
      value.deserializer=org.apache.kafka.common.serialization.LongDeserializer
      """;

  private static EmbeddedBroker broker;
  private static Admin admin;
  @TempDir private Path folder;

  /** The broker makes it by name. */
  public static final class LeastSegmentSize implements CreateTopicPolicy {
    @Override
    public void validate(RequestMetadata topic) {
      String size = topic.configs().get("segment.bytes");
      if (size != null && Long.parseLong(size) < 52_428_800) {
        throw new PolicyViolationException("segment.bytes of " + size + " is under the minimum");
      }
    }

    @Override
    public void configure(Map<String, ?> settings) {}

    @Override
    public void close() {}
  }

  @BeforeAll
  static void start(@TempDir Path data) {
    Map<String, String> settings = new HashMap<>();
    settings.put("listener.security.protocol.map", "CLIENTS:SASL_PLAINTEXT,CONTROLLER:PLAINTEXT");
    settings.put("sasl.enabled.mechanisms", "PLAIN");
    settings.put("sasl.mechanism.inter.broker.protocol", "PLAIN");
    settings.put(
        "listener.name.clients.plain.sasl.jaas.config",
        PLAIN
            + " username=admin password=p user_admin=p user_MONITOR=p user_PRODUCER=p user_SUBSCRIBER=p;");
    settings.put(
        "authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer");
    settings.put("super.users", "User:admin;User:ANONYMOUS");
    settings.put("create.topic.policy.class.name", LeastSegmentSize.class.getName());
    // The policy holds for Kafka's own topics too.
    settings.put("offsets.topic.segment.bytes", Integer.toString(100 << 20));
    settings.put("transaction.state.log.segment.bytes", Integer.toString(100 << 20));
    broker = EmbeddedBroker.start(data, 0, settings);
    admin = Admin.create(login("admin"));
  }

  @AfterAll
  static void stop() {
    admin.close();
    broker.close();
  }

  private static Properties login(Object user) {
    Properties settings = new Properties();
    settings.put("bootstrap.servers", broker.bootstrapServers());
    settings.put("security.protocol", "SASL_PLAINTEXT");
    settings.put("sasl.mechanism", "PLAIN");
    settings.put("sasl.jaas.config", PLAIN + " username=" + user + " password=p;");
    return settings;
  }

  private Path settingsFile(KafkaSetup.Principal user) throws IOException {
    StringBuilder text = new StringBuilder(ANOTHER_APPLICATIONS_SETTINGS);
    login(user).forEach((key, value) -> text.append(key + "=" + value + "\n"));
    return Files.writeString(folder.resolve(user + ".properties"), text);
  }

  private MonitorSettings monitor(Topics topics) throws IOException {
    MonitorSettings settings =
        MonitorSettings.local("", folder.resolve("state"), 0)
            .with(topics, new MonitorSettings.Scale(2, 1, null, 0));
    Properties file = new Properties();
    file.load(new StringReader(Files.readString(settingsFile(KafkaSetup.Principal.MONITOR))));
    settings.kafka().putAll(ClientSettings.shared(file));
    return settings;
  }

  private static void allow(List<KafkaSetup.Grant> grants) throws Exception {
    List<AclBinding> acls = new ArrayList<>();
    for (KafkaSetup.Grant grant : grants) {
      for (AclOperation operation : grant.operations()) {
        acls.add(
            new AclBinding(
                grant.on(),
                new AccessControlEntry(
                    "User:" + grant.to(), "*", operation, AclPermissionType.ALLOW)));
      }
    }
    admin.createAcls(acls).all().get();
    await()
        .atMost(Stack.PATIENCE)
        .until(() -> admin.describeAcls(AclBindingFilter.ANY).values().get().containsAll(acls));
  }

  private static void create(List<TopicSpec> topics) throws Exception {
    admin
        .createTopics(
            topics.stream()
                .map(
                    it ->
                        new NewTopic(it.name(), it.partitions(), (short) 1).configs(it.settings()))
                .toList())
        .all()
        .get();
    await()
        .atMost(Stack.PATIENCE)
        .until(
            () ->
                admin
                    .listTopics()
                    .names()
                    .get()
                    .containsAll(topics.stream().map(TopicSpec::name).toList()));
  }

  @Test
  void withThePrintedTopicsAndAclsAloneEverythingWorks() throws Exception {
    Topics topics = new Topics("made");
    KafkaSetup setup = new KafkaSetup(topics, 2, null);
    allow(setup.grants());
    assertThatThrownBy(() -> Monitor.start(monitor(topics)))
        .hasMessageContaining("--print-kafka-setup");
    create(setup.allTopics());
    LocalDate yesterday = LocalDate.now(ZoneOffset.UTC).minusDays(1);
    Path prices =
        Files.writeString(
            folder.resolve("prices.csv"),
            "date,symbol,close\n" + yesterday.minusDays(1) + ",A,100\n" + yesterday + ",A,10\n");
    HttpServer receiver =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    CompletableFuture<String> page = new CompletableFuture<>();
    receiver.createContext(
        "/",
        exchange -> {
          page.complete(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
          exchange.sendResponseHeaders(200, -1);
          exchange.close();
        });
    receiver.start();
    NotifySettings notify =
        new NotifySettings(
            Destination.parse(
                List.of("http://127.0.0.1:" + receiver.getAddress().getPort()), Map.of(), null),
            null);

    try (Monitor monitor = Monitor.start(monitor(topics), notify)) {
      Run replay =
          Run.bankwatch(
              "replay",
              prices,
              "--calendar=daily",
              "--wait",
              "--topic-prefix=made",
              "--kafka-config",
              settingsFile(KafkaSetup.Principal.PRODUCER));
      assertThat(replay.exitCode()).as(replay.err()).isZero();
      Run tail =
          Run.bankwatch(
              "tail",
              "pd.daily",
              "--from-beginning",
              "--exit-at-end",
              "--topic-prefix=made",
              "--kafka-config",
              settingsFile(KafkaSetup.Principal.SUBSCRIBER));
      assertThat(tail.out().lines()).as(tail.err()).hasSize(2);
      assertThat(page).succeedsWithin(Stack.PATIENCE).asString().contains("firing");
      assertThat(monitor.problems()).isEmpty();
    } finally {
      receiver.stop(0);
    }
  }

  @Test
  void aMonitorThatMayCreateTopicsPassesThePolicyAndMakesThePrintedOnes() throws Exception {
    Topics topics = new Topics("own");
    KafkaSetup setup = new KafkaSetup(topics, 2, null);
    allow(setup.grants());
    ResourcePattern all = new ResourcePattern(ResourceType.TOPIC, "own.", PatternType.PREFIXED);
    allow(
        List.of(
            new KafkaSetup.Grant(KafkaSetup.Principal.MONITOR, all, List.of(AclOperation.CREATE))));

    MonitorSettings settings = monitor(topics);
    settings.kafka().remove("heartbeat.interval.ms");
    try (Monitor monitor = Monitor.start(settings)) {
      assertThat(monitor.awaitReady(Stack.PATIENCE)).isTrue();
    }

    List<String> made =
        admin.listTopics().names().get().stream().filter(it -> it.startsWith("own.")).toList();
    assertThat(admin.describeTopics(made).allTopicNames().get().values())
        .map(it -> it.name() + " " + it.partitions().size())
        .containsExactlyInAnyOrderElementsOf(
            setup.allTopics().stream()
                .filter(it -> !it.name().equals("own.notifications"))
                .map(it -> it.name() + " " + it.partitions())
                .toList());
  }

  @Test
  void aChangelogThatWouldExpireIsRefused() throws Exception {
    Topics topics = new Topics("wrong");
    KafkaSetup setup = new KafkaSetup(topics, 2, null);
    allow(setup.grants());
    create(
        setup.allTopics().stream()
            .map(
                it ->
                    it.name().endsWith("symbols-changelog")
                        ? new TopicSpec(it.name(), 2, Map.of(), Set.of())
                        : it)
            .toList());

    assertThatThrownBy(() -> Monitor.start(monitor(topics)))
        .hasMessageContaining(
            "wrong.monitor-symbols-changelog has cleanup.policy=delete and needs compact");
  }
}
