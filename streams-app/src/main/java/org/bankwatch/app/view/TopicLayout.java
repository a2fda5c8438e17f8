package org.bankwatch.app.view;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.TopicPartition;

/**
 * The output topics as the broker has them.
 *
 * @param ids changes when a topic is deleted and created again
 */
record TopicLayout(String ids, List<TopicPartition> partitions) {
  static TopicLayout of(Collection<TopicDescription> topics) {
    List<TopicDescription> sorted =
        topics.stream().sorted(Comparator.comparing(TopicDescription::name)).toList();
    return new TopicLayout(
        sorted.stream().map(it -> it.name() + "=" + it.topicId()).collect(Collectors.joining(" ")),
        sorted.stream()
            .flatMap(
                topic ->
                    IntStream.range(0, topic.partitions().size())
                        .mapToObj(number -> new TopicPartition(topic.name(), number)))
            .toList());
  }
}
