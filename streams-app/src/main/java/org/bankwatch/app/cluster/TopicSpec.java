package org.bankwatch.app.cluster;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.common.config.TopicConfig;
import org.bankwatch.messages.Topics;

/**
 * A topic as the monitor needs it.
 *
 * @param required the settings that an existing topic must share, or it would lose data
 */
public record TopicSpec(
    String name, int partitions, Map<String, String> settings, Set<String> required) {
  private static final String POLICY = TopicConfig.CLEANUP_POLICY_CONFIG;
  private static final String DELETE = TopicConfig.CLEANUP_POLICY_DELETE;
  private static final String RETENTION = TopicConfig.RETENTION_MS_CONFIG;
  private static final String UNLIMITED = "-1";

  // Retention goes by record time, so the broker stamps it: a record of 2008 would not last.
  private static final String STAMP = TopicConfig.MESSAGE_TIMESTAMP_TYPE_CONFIG;
  private static final String BY_BROKER = "LogAppendTime";

  /** Those that users read and write. */
  public static List<TopicSpec> publicTopics(Topics topics, int partitions) {
    return List.of(
        expiring(topics.ticks(), partitions, 30),
        lasting(topics.reference(), 1),
        expiring(topics.live(), partitions, 1),
        lasting(topics.daily(), partitions),
        lasting(topics.systemic(), 1),
        lasting(topics.alerts(), 1),
        expiring(topics.rejected(), 1, 90));
  }

  /** How long its records are kept is the owner's to change. */
  private static TopicSpec expiring(String name, int partitions, int days) {
    String millis = Long.toString(Duration.ofDays(days).toMillis());
    return new TopicSpec(
        name,
        partitions,
        Map.of(POLICY, DELETE, STAMP, BY_BROKER, RETENTION, millis),
        Set.of(POLICY, STAMP));
  }

  private static TopicSpec lasting(String name, int partitions) {
    Map<String, String> settings =
        Map.of(
            POLICY,
            DELETE,
            STAMP,
            BY_BROKER,
            RETENTION,
            UNLIMITED,
            TopicConfig.RETENTION_BYTES_CONFIG,
            UNLIMITED);
    return new TopicSpec(name, partitions, settings, settings.keySet());
  }

  public static TopicSpec compacted(String name, int partitions) {
    return new TopicSpec(
        name, partitions, Map.of(POLICY, TopicConfig.CLEANUP_POLICY_COMPACT), Set.of(POLICY));
  }

  /** Streams deletes its records once they are processed. */
  public static TopicSpec repartition(String name, int partitions) {
    return new TopicSpec(
        name, partitions, Map.of(POLICY, DELETE, RETENTION, UNLIMITED), Set.of(POLICY));
  }
}
