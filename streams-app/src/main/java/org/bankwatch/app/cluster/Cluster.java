package org.bankwatch.app.cluster;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.ClientSettings;
import org.bankwatch.messages.Text;
import org.bankwatch.messages.UnavailableException;

/** A connection to Kafka's admin interface. Its calls throw what Kafka answered, unwrapped. */
public final class Cluster implements AutoCloseable {
  private static final int CALL_TIMEOUT_MILLIS = 10_000;

  private final Properties client;
  private final Admin admin;

  private Cluster(Properties client, Admin admin) {
    this.client = client;
    this.admin = admin;
  }

  /** Connects, or says within seconds why it cannot. */
  public static Cluster connect(Properties client) {
    Properties settings = copyOf(client);
    String request = AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG;
    settings.putIfAbsent(request, CALL_TIMEOUT_MILLIS / 2);
    long call = Math.max(CALL_TIMEOUT_MILLIS, ClientSettings.number(settings, request, 0));
    settings.putIfAbsent(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, Long.toString(call));
    Cluster cluster = new Cluster(client, configured(() -> Admin.create(settings)));
    try {
      answer(cluster.admin.describeCluster().clusterId());
      return cluster;
    } catch (KafkaException e) {
      cluster.close();
      throw new UnavailableException(cluster.explain(e), e);
    }
  }

  /** Has a group notice a dead member this soon, unless the user's heartbeat is too slow for it. */
  public static void defaultSession(Properties settings, Duration timeout) {
    String heartbeat = ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG;
    settings.putIfAbsent(heartbeat, "1000");
    long millis = Math.max(timeout.toMillis(), 3 * ClientSettings.number(settings, heartbeat, 0));
    settings.putIfAbsent(ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG, Long.toString(millis));
  }

  /** Makes a client, and turns a refusal of its settings into a plain error. */
  public static <T> T configured(Supplier<T> client) {
    try {
      return client.get();
    } catch (KafkaException | IllegalArgumentException e) {
      throw refusal(e);
    }
  }

  /** A plain error for a client that could not be made. */
  public static RuntimeException refusal(RuntimeException e) {
    String cause = Text.causeOf(e);
    // A name that does not resolve may well do so once the broker's container is up.
    return cause.contains("resolvable")
        ? new UnavailableException("cannot find Kafka: " + cause, e)
        : new BadInputException("the Kafka settings cannot be used: " + cause, e);
  }

  public static Properties copyOf(Properties settings) {
    Properties copy = new Properties();
    copy.putAll(settings);
    return copy;
  }

  /** A consumer of committed records that belongs to no group. */
  public Consumer<byte[], byte[]> consumer() {
    return consumer(ClientSettings.reader(client));
  }

  /** The same for a topic that is mostly quiet. Close it without waiting. */
  Consumer<byte[], byte[]> patientConsumer() {
    Properties settings = ClientSettings.reader(client);
    settings.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, ConsumerConfig.DEFAULT_FETCH_MAX_WAIT_MS);
    return consumer(settings);
  }

  private static Consumer<byte[], byte[]> consumer(Properties settings) {
    return configured(
        () ->
            new KafkaConsumer<>(
                settings, new ByteArrayDeserializer(), new ByteArrayDeserializer()));
  }

  /** A sentence on a failed call. */
  public String explain(KafkaException problem) {
    String servers = String.valueOf(client.get(AdminClientConfig.BOOTSTRAP_SERVERS_CONFIG));
    return problem instanceof TimeoutException
        ? "Kafka does not answer at "
            + servers
            + "; check that it runs, and that the security settings are the listener's"
        : "Kafka at " + servers + " answered: " + Text.causeOf(problem);
  }

  public List<TopicPartition> partitions(String topic) {
    List<TopicPartition> partitions = new ArrayList<>();
    answer(admin.describeTopics(List.of(topic)).allTopicNames())
        .values()
        .forEach(
            description ->
                description
                    .partitions()
                    .forEach(it -> partitions.add(new TopicPartition(topic, it.partition()))));
    return partitions;
  }

  /** Differs between clusters, and between a topic and its re-creation. */
  public String topicId(String topic) {
    return answer(admin.describeTopics(List.of(topic)).allTopicNames())
        .values()
        .iterator()
        .next()
        .topicId()
        .toString();
  }

  /** Where each partition ends now, open transactions included. */
  Map<TopicPartition, Long> ends(Collection<TopicPartition> partitions) {
    return offsets(partitions, OffsetSpec.latest());
  }

  Map<TopicPartition, Long> offsets(Collection<TopicPartition> partitions, OffsetSpec which) {
    Map<TopicPartition, OffsetSpec> asked = new HashMap<>();
    partitions.forEach(partition -> asked.put(partition, which));
    Map<TopicPartition, Long> offsets = new HashMap<>();
    answer(admin.listOffsets(asked).all())
        .forEach((partition, info) -> offsets.put(partition, info.offset()));
    return offsets;
  }

  Admin admin() {
    return admin;
  }

  public static <T> T answer(Future<T> call) {
    try {
      return call.get();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof KafkaException failure ? failure : new KafkaException(e);
    } catch (InterruptedException e) {
      throw new InterruptException(e);
    }
  }

  @Override
  public void close() {
    admin.close(Duration.ZERO);
  }
}
