package org.bankwatch.app.cluster;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.InvalidConfigurationException;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Text;
import org.bankwatch.messages.UnavailableException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Creates topics, and refuses existing ones that would lose data. */
public final class TopicSetup {
  private static final String ADVICE =
      "'bankwatch run --print-kafka-setup', with the same options, gives the topics and ACLs that the monitor needs";

  private static final Logger LOG = LoggerFactory.getLogger(TopicSetup.class);
  private static final int ATTEMPTS = 100;
  private static final Duration PAUSE = Duration.ofMillis(100);

  private TopicSetup() {}

  /**
   * Creates those that are missing, and checks all.
   *
   * @param replicas absent for the broker's default
   */
  public static void ensure(Cluster cluster, List<TopicSpec> wanted, @Nullable Short replicas) {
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
      throw new UnavailableException(
          "cannot set up the topics: " + cluster.explain(e) + advice(e), e);
    }
  }

  /** For Streams' own topics, of which it checks only the partitions. */
  public static void checkExisting(Cluster cluster, List<TopicSpec> wanted) {
    Set<String> existing = Cluster.answer(cluster.admin().listTopics().names());
    try {
      check(cluster, wanted.stream().filter(it -> existing.contains(it.name())).toList());
    } catch (UnknownTopicOrPartitionException e) {
      LOG.debug("Another instance is making them: {}", e.getMessage());
    }
  }

  /** A sentence to add, if the failure is Kafka's refusal by its ACLs or its policy on topics. */
  public static String advice(Throwable failure) {
    for (Throwable it = failure; it != null; it = it.getCause()) {
      if (it instanceof AuthorizationException
          || it instanceof PolicyViolationException
          || it instanceof InvalidConfigurationException) {
        return (Text.causeOf(failure).endsWith(".") ? " " : ". ") + ADVICE;
      }
    }
    return "";
  }

  private static void create(Cluster cluster, List<TopicSpec> wanted, @Nullable Short replicas) {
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

  private static void check(Cluster cluster, List<TopicSpec> wanted) {
    List<ConfigResource> resources = wanted.stream().map(TopicSetup::resource).toList();
    Map<ConfigResource, Config> actual =
        Cluster.answer(cluster.admin().describeConfigs(resources).all());
    List<String> mistakes = new ArrayList<>();
    for (TopicSpec topic : wanted) {
      Config config = Objects.requireNonNull(actual.get(resource(topic)));
      for (String key : new TreeSet<>(topic.required())) {
        String value = topic.settings().get(key);
        ConfigEntry found = config.get(key);
        if (found != null && !Objects.equals(value, found.value())) {
          mistakes.add(topic.name() + " has " + key + "=" + found.value() + " and needs " + value);
        }
      }
    }
    if (!mistakes.isEmpty()) {
      throw new BadInputException(
          "existing topics are set so that Kafka would delete or misdate their records: "
              + String.join("; ", mistakes)
              + ". Mend each with kafka-configs.sh --alter --topic NAME --add-config KEY=VALUE");
    }
  }

  private static ConfigResource resource(TopicSpec topic) {
    return new ConfigResource(ConfigResource.Type.TOPIC, topic.name());
  }
}
