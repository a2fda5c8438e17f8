package org.bankwatch.messages;

import java.util.Properties;
import java.util.Set;

/** The settings of a Kafka consumer that reads the topics from where it chooses, in no group. */
public final class ReaderSettings {
  private ReaderSettings() {}

  /** A copy of {@code client} with which only committed records are read. */
  public static Properties of(Properties client) {
    Properties settings = new Properties();
    // Closing waits for the fetch that is under way.
    settings.put("fetch.max.wait.ms", "100");
    settings.put("max.poll.records", "2000");
    settings.putAll(client);
    settings.keySet().removeAll(Set.of("group.id", "group.instance.id"));
    settings.put("isolation.level", "read_committed");
    settings.put("enable.auto.commit", "false");
    settings.put("allow.auto.create.topics", "false");
    settings.put("auto.offset.reset", "earliest");
    return settings;
  }
}
