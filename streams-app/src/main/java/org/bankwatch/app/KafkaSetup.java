package org.bankwatch.app;

import static org.apache.kafka.common.acl.AclOperation.DELETE;
import static org.apache.kafka.common.acl.AclOperation.DESCRIBE;
import static org.apache.kafka.common.acl.AclOperation.DESCRIBE_CONFIGS;
import static org.apache.kafka.common.acl.AclOperation.READ;
import static org.apache.kafka.common.acl.AclOperation.WRITE;
import static org.apache.kafka.common.resource.ResourceType.GROUP;
import static org.apache.kafka.common.resource.ResourceType.TOPIC;
import static org.apache.kafka.common.resource.ResourceType.TRANSACTIONAL_ID;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.bankwatch.app.cluster.TopicSpec;
import org.bankwatch.app.notify.Notifier;
import org.bankwatch.app.topology.MonitorTopology;
import org.bankwatch.messages.Topics;
import org.jspecify.annotations.Nullable;

/**
 * What an administrator must make on a cluster where the monitor may not create topics.
 *
 * @param replicas absent for the broker's default
 */
public record KafkaSetup(Topics topics, int partitions, @Nullable Short replicas) {
  /** Who is granted something. Its name is that of a shell variable in the script. */
  public enum Principal {
    MONITOR,
    PRODUCER,
    SUBSCRIBER
  }

  /** Kafka takes Describe to follow from Read, Write and Delete. */
  public record Grant(Principal to, ResourcePattern on, List<AclOperation> operations) {}

  /** Those that the monitor creates itself if it may. */
  static List<TopicSpec> ownTopics(Topics topics, int partitions, boolean notifies) {
    List<TopicSpec> own = new ArrayList<>(TopicSpec.publicTopics(topics, partitions));
    if (notifies) {
      own.add(TopicSpec.compacted(Notifier.topic(topics), 1));
    }
    return own;
  }

  public List<TopicSpec> allTopics() {
    List<TopicSpec> all = ownTopics(topics, partitions, true);
    all.addAll(MonitorTopology.internalTopics(topics, partitions));
    return all;
  }

  public List<Grant> grants() {
    String monitor = MonitorTopology.applicationId(topics);
    List<Grant> grants = new ArrayList<>();
    grants.add(prefixed(Principal.MONITOR, TOPIC, topics.named(""), READ, WRITE, DESCRIBE_CONFIGS));
    grants.add(prefixed(Principal.MONITOR, TOPIC, monitor + "-by-", DELETE));
    grants.add(prefixed(Principal.MONITOR, GROUP, monitor, READ));
    grants.add(prefixed(Principal.MONITOR, TRANSACTIONAL_ID, topics.named(""), WRITE));
    grants.add(literal(Principal.PRODUCER, TOPIC, topics.ticks(), WRITE));
    grants.add(literal(Principal.PRODUCER, TOPIC, topics.reference(), READ, WRITE));
    for (String command : List.of("replay-", "folder-", "simulate-")) {
      grants.add(prefixed(Principal.PRODUCER, TRANSACTIONAL_ID, topics.named(command), WRITE));
    }
    // For replay, which follows the monitor's progress.
    grants.add(literal(Principal.PRODUCER, GROUP, monitor, DESCRIBE));
    grants.add(literal(Principal.PRODUCER, TOPIC, topics.live(), DESCRIBE));
    for (String topic :
        List.of(topics.ticks(), MonitorTopology.deliveriesTopic(topics), topics.daily())) {
      grants.add(literal(Principal.PRODUCER, TOPIC, topic, READ));
    }
    for (String topic :
        List.of(topics.live(), topics.daily(), topics.systemic(), topics.alerts())) {
      grants.add(literal(Principal.SUBSCRIBER, TOPIC, topic, READ));
    }
    return grants;
  }

  private static Grant prefixed(
      Principal to, ResourceType type, String start, AclOperation... may) {
    return new Grant(to, new ResourcePattern(type, start, PatternType.PREFIXED), List.of(may));
  }

  private static Grant literal(Principal to, ResourceType type, String name, AclOperation... may) {
    return new Grant(to, new ResourcePattern(type, name, PatternType.LITERAL), List.of(may));
  }

  /** A shell script of Kafka's own tools. A prefix has no character that needs quoting. */
  public String script() {
    Stream<String> head =
        """
        #!/bin/sh
        # The topics and ACLs of a Bankwatch monitor. Run it as an administrator, with these set:
        #   KAFKA       such as "--bootstrap-server kafka-1:9093 --command-config admin.properties"
        #   MONITOR     the principal of 'run', such as User:bankwatch
        #   PRODUCER    that of 'replay', 'feed' and 'simulate'
        #   SUBSCRIBER  that of a program which reads the results. It also needs Read on its own group
        set -eu
        """
            .lines();
    return Stream.of(
            head,
            Stream.of(""),
            allTopics().stream().map(this::command),
            Stream.of(""),
            grants().stream().map(KafkaSetup::command))
        .flatMap(lines -> lines)
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private String command(TopicSpec topic) {
    StringBuilder line = new StringBuilder("kafka-topics.sh $KAFKA --create --if-not-exists");
    line.append(" --topic ")
        .append(topic.name())
        .append(" --partitions ")
        .append(topic.partitions());
    line.append(replicas == null ? "" : " --replication-factor " + replicas);
    new TreeMap<>(topic.settings())
        .forEach((key, value) -> line.append(" --config " + key + "=" + value));
    return line.toString();
  }

  private static String command(Grant grant) {
    ResourcePattern on = grant.on();
    return "kafka-acls.sh $KAFKA --add --allow-principal \"$%s\" --%s %s --resource-pattern-type %s%s"
        .formatted(
            grant.to(),
            on.resourceType().name().toLowerCase(Locale.ROOT).replace('_', '-'),
            on.name(),
            on.patternType().name().toLowerCase(Locale.ROOT),
            grant.operations().stream()
                .map(it -> " --operation " + it.name().replace("_", ""))
                .collect(Collectors.joining()));
  }
}
