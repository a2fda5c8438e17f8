package org.bankwatch.messages;

import java.util.Properties;
import java.util.Set;

/** Adapts a user's one set of Kafka settings to the many clients that share it. */
public final class ClientSettings {
  private static final int USUAL_REQUEST_TIMEOUT_MILLIS = 30_000;
  private static final int MOST_IN_FLIGHT = 5;

  private ClientSettings() {}

  /**
   * A copy without what would undo exactly-once delivery or the order of a key's records. A file
   * written for another application can then be used as it is.
   */
  public static Properties shared(Properties user) {
    Properties settings = new Properties();
    settings.putAll(user);
    settings
        .keySet()
        .removeAll(
            Set.of(
                "acks",
                "enable.idempotence",
                "retries",
                "transactional.id",
                "group.id",
                "enable.auto.commit",
                "isolation.level",
                "partitioner.class",
                "partitioner.ignore.keys"));
    if ("consumer".equalsIgnoreCase(settings.getProperty("group.protocol", "").strip())) {
      settings.remove("group.protocol");
    }
    String inFlight = "max.in.flight.requests.per.connection";
    if (number(settings, inFlight, 0) > MOST_IN_FLIGHT) {
      settings.remove(inFlight);
    }
    // An admin client refuses a call's timeout that is shorter than a request's.
    long call = number(settings, "default.api.timeout.ms", Long.MAX_VALUE);
    if (call < number(settings, "request.timeout.ms", USUAL_REQUEST_TIMEOUT_MILLIS)) {
      settings.put("request.timeout.ms", Long.toString(call));
    }
    return settings;
  }

  /** A setting's value. One that is no number is left for Kafka to refuse, by name. */
  public static long number(Properties settings, String key, long ifAbsent) {
    String text = String.valueOf(settings.get(key)).strip();
    return text.matches("\\d{1,18}") ? Long.parseLong(text) : ifAbsent;
  }

  /** A copy for a consumer in no group, which reads only committed records. */
  public static Properties reader(Properties client) {
    Properties settings = new Properties();
    // Closing waits for the fetch that is under way.
    settings.put("fetch.max.wait.ms", "100");
    settings.put("max.poll.records", "2000");
    settings.putAll(client);
    settings.keySet().removeAll(Set.of("group.id", "group.instance.id", "group.protocol"));
    settings.put("isolation.level", "read_committed");
    settings.put("enable.auto.commit", "false");
    settings.put("allow.auto.create.topics", "false");
    settings.put("auto.offset.reset", "earliest");
    return settings;
  }
}
