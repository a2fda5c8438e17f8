package org.bankwatch.app.cluster;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Topics;
import org.bankwatch.messages.UnavailableException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Creates the public topics, and refuses existing ones that would lose data. */
public final class TopicSetup {
  private static final Logger LOG = LoggerFactory.getLogger(TopicSetup.class);
  private static final long FOR_GOOD = -1;
  private static final long COMPACTED = -2;
  private static final String APPEND_TIME = "LogAppendTime";
  private static final int ATTEMPTS = 100;
  private static final Duration PAUSE = Duration.ofMillis(100);

  private TopicSetup() {}

  private record Wanted(String name, int partitions, long retentionMillis) {
    /** Retention goes by record time, so the broker stamps it: a record of 2008 would not last. */
    Map<String, String> settings() {
      if (retentionMillis == COMPACTED) {
        return Map.of(TopicConfig.CLEANUP_POLICY_CONFIG, TopicConfig.CLEANUP_POLICY_COMPACT);
      }
      Map<String, String> settings = new HashMap<>();
      settings.put(TopicConfig.CLEANUP_POLICY_CONFIG, TopicConfig.CLEANUP_POLICY_DELETE);
      settings.put(TopicConfig.MESSAGE_TIMESTAMP_TYPE_CONFIG, APPEND_TIME);
      settings.put(TopicConfig.RETENTION_MS_CONFIG, Long.toString(retentionMillis));
      if (retentionMillis == FOR_GOOD) {
        settings.put(TopicConfig.RETENTION_BYTES_CONFIG, Long.toString(FOR_GOOD));
      }
      return settings;
    }

    /** The settings that an existing topic must share; how long ticks are kept is the owner's. */
    Map<String, String> required() {
      Map<String, String> required = new TreeMap<>(settings());
      if (retentionMillis != FOR_GOOD) {
        required.remove(TopicConfig.RETENTION_MS_CONFIG);
      }
      return required;
    }
  }

  /**
   * Returns the number of partitions that the ticks topic has.
   *
   * @param replicas absent for the broker's default
   */
  public static int ensure(
      Cluster cluster, Topics topics, int partitions, @Nullable Short replicas) {
    List<Wanted> wanted =
        List.of(
            new Wanted(topics.ticks(), partitions, Duration.ofDays(30).toMillis()),
            new Wanted(topics.reference(), 1, FOR_GOOD),
            new Wanted(topics.live(), partitions, Duration.ofDays(1).toMillis()),
            new Wanted(topics.daily(), partitions, FOR_GOOD),
            new Wanted(topics.systemic(), 1, FOR_GOOD),
            new Wanted(topics.alerts(), 1, FOR_GOOD),
            new Wanted(topics.rejected(), 1, Duration.ofDays(90).toMillis()));
    ensure(cluster, wanted, replicas);
    return cluster.partitions(topics.ticks()).size();
  }

  /** For a topic of one partition that keeps the last record of each key. */
  public static void ensureCompacted(Cluster cluster, String topic, @Nullable Short replicas) {
    ensure(cluster, List.of(new Wanted(topic, 1, COMPACTED)), replicas);
  }

  private static void ensure(Cluster cluster, List<Wanted> wanted, @Nullable Short replicas) {
    try {
      create(cluster, wanted, replicas);
      for (int attempt = 1; ; attempt++) {
        try {
          check(cluster, wanted);
          wanted.forEach(topic -> cluster.partitions(topic.name()));
          return;
        } catch (UnknownTopicOrPartitionException e) {
          // A new topic takes a moment to reach every broker.
          if (attempt == ATTEMPTS) {
            throw e;
          }
          LockSupport.parkNanos(PAUSE.toNanos());
        }
      }
    } catch (KafkaException e) {
      throw new UnavailableException("cannot set up the topics: " + cluster.explain(e), e);
    }
  }

  private static void create(Cluster cluster, List<Wanted> wanted, @Nullable Short replicas) {
    Set<String> existing = Cluster.answer(cluster.admin().listTopics().names());
    List<NewTopic> missing =
        wanted.stream()
            .filter(topic -> !existing.contains(topic.name()))
            .map(
                topic ->
                    new NewTopic(
                            topic.name(),
                            Optional.of(topic.partitions()),
                            Optional.ofNullable(replicas))
                        .configs(topic.settings()))
            .toList();
    for (var creation : cluster.admin().createTopics(missing).values().values()) {
      try {
        Cluster.answer(creation);
      } catch (TopicExistsException e) {
        LOG.debug("Another instance was first: {}", e.getMessage());
      }
    }
  }

  private static void check(Cluster cluster, List<Wanted> wanted) {
    List<ConfigResource> resources = wanted.stream().map(TopicSetup::resource).toList();
    Map<ConfigResource, Config> actual =
        Cluster.answer(cluster.admin().describeConfigs(resources).all());
    List<String> mistakes = new ArrayList<>();
    for (Wanted topic : wanted) {
      Config config = Objects.requireNonNull(actual.get(resource(topic)));
      topic
          .required()
          .forEach(
              (key, value) -> {
                String found = config.get(key) == null ? value : config.get(key).value();
                if (!value.equals(found)) {
                  mistakes.add(topic.name() + " has " + key + "=" + found + " and needs " + value);
                }
              });
    }
    if (!mistakes.isEmpty()) {
      throw new BadInputException(
          "existing topics are set so that Kafka would delete or misdate their records: "
              + String.join("; ", mistakes)
              + ". Mend each with kafka-configs.sh --alter --topic NAME --add-config KEY=VALUE");
    }
  }

  private static ConfigResource resource(Wanted topic) {
    return new ConfigResource(ConfigResource.Type.TOPIC, topic.name());
  }
}
