package org.bankwatch.producers.publish;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Text;
import org.bankwatch.messages.Topics;
import org.bankwatch.messages.UnavailableException;
import org.jspecify.annotations.Nullable;

/** A Kafka cluster that has answered and has the monitor's input topics. */
public final class Broker {
  private static final Duration ANSWER_WITHIN = Duration.ofSeconds(12);
  private static final Duration TOPICS_WITHIN = Duration.ofSeconds(5);
  private static final Duration ASK_EVERY = Duration.ofMillis(250);
  private static final int BATCH_BYTES = 128 * 1024;

  private final Properties client;
  private final Topics topics;
  private String ticksTopicId = "";
  private List<TopicPartition> input = List.of();

  private Broker(Properties client, Topics topics) {
    this.client = client;
    this.topics = topics;
  }

  /** Never creates a topic: with a broker's default retention it would lose history. */
  public static Broker reach(Properties client, Topics topics) {
    Broker broker = new Broker(client, topics);
    Admin admin;
    try {
      admin = Admin.create(client);
    } catch (KafkaException e) {
      throw broker.unusable(e);
    }
    try {
      broker.awaitTopics(admin);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new UnavailableException("stopped while waiting for Kafka", e);
    } finally {
      admin.close(Duration.ZERO);
    }
    return broker;
  }

  private void awaitTopics(Admin admin) throws InterruptedException {
    long deadline = System.nanoTime() + TOPICS_WITHIN.toNanos();
    while (!hasTopics(admin)) {
      if (System.nanoTime() - deadline > 0) {
        throw new UnavailableException(
            "Kafka at %s lacks the topic %s or %s. Start 'bankwatch run' first, with the same --topic-prefix: it creates them"
                .formatted(servers(), topics.ticks(), topics.reference()));
      }
      Thread.sleep(ASK_EVERY.toMillis());
    }
  }

  private boolean hasTopics(Admin admin) throws InterruptedException {
    try {
      Map<String, TopicDescription> found =
          admin
              .describeTopics(
                  List.of(topics.ticks(), topics.reference()),
                  new DescribeTopicsOptions().timeoutMs((int) ANSWER_WITHIN.toMillis()))
              .allTopicNames()
              .get();
      input = partitionsOf(found);
      ticksTopicId = Objects.requireNonNull(found.get(topics.ticks())).topicId().toString();
      return true;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof UnknownTopicOrPartitionException) {
        return false;
      }
      throw new UnavailableException(
          e.getCause() instanceof TimeoutException
              ? "Kafka at %s did not answer within %d s. Is 'bankwatch run' or your broker up, and are the security settings right?"
                  .formatted(servers(), ANSWER_WITHIN.toSeconds())
              : "Kafka at " + servers() + " refused: " + Text.causeOf(e),
          e);
    }
  }

  static List<TopicPartition> partitionsOf(Map<String, TopicDescription> topics) {
    return topics.values().stream()
        .flatMap(
            topic ->
                topic.partitions().stream()
                    .map(it -> new TopicPartition(topic.name(), it.partition())))
        .toList();
  }

  /** Differs from that of an earlier topic of the same name. */
  public String ticksTopicId() {
    return ticksTopicId;
  }

  public Publisher publisher() {
    return new Publisher(
        topics, this::producer, reference()::facts, new MonitorGroup(client, topics, input));
  }

  public ReferenceTopic reference() {
    return new ReferenceTopic(client, topics.reference());
  }

  private Producer<String, byte[]> producer(@Nullable String transactionalId) {
    Properties settings = new Properties();
    settings.put(ProducerConfig.BATCH_SIZE_CONFIG, BATCH_BYTES);
    settings.put(ProducerConfig.COMPRESSION_TYPE_CONFIG, "lz4");
    settings.putAll(client);
    // These keep each symbol's ticks whole and in order, so a user's settings cannot undo them.
    settings.put(ProducerConfig.ACKS_CONFIG, "all");
    settings.put(ProducerConfig.ENABLE_IDEMPOTENCE_CONFIG, true);
    settings.put(ProducerConfig.PARTITIONER_IGNORE_KEYS_CONFIG, false);
    settings.remove(ProducerConfig.PARTITIONER_CLASS_CONFIG);
    settings.remove(ProducerConfig.TRANSACTIONAL_ID_CONFIG);
    if (transactionalId != null) {
      settings.put(ProducerConfig.TRANSACTIONAL_ID_CONFIG, transactionalId);
      // A transaction's first batch is often told to wait for the last commit. Batches sent behind
      // it would be refused as out of sequence, each with an error in the broker's log.
      settings.put(ProducerConfig.MAX_IN_FLIGHT_REQUESTS_PER_CONNECTION, 1);
      settings.computeIfPresent(ProducerConfig.CLIENT_ID_CONFIG, (key, id) -> id + "-days");
    }
    try {
      return new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer());
    } catch (KafkaException e) {
      throw unusable(e);
    }
  }

  private RuntimeException unusable(KafkaException problem) {
    String cause = Text.causeOf(problem);
    // A name that does not resolve may well do so once the broker's container is up.
    return cause.contains("resolvable")
        ? new UnavailableException("cannot find Kafka at " + servers() + ": " + cause, problem)
        : new BadInputException("the Kafka settings cannot be used: " + cause, problem);
  }

  private String servers() {
    return String.valueOf(client.get(ProducerConfig.BOOTSTRAP_SERVERS_CONFIG));
  }
}
