package org.bankwatch.app;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Properties;
import org.bankwatch.app.http.HttpSettings;
import org.bankwatch.engine.Settings;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.messages.Topics;
import org.jspecify.annotations.Nullable;

/**
 * All that a monitor is started with.
 *
 * @param kafka client and Streams settings, {@code bootstrap.servers} among them
 * @param stateDir a cache of what Kafka holds; it may be deleted while the monitor is off
 * @param staleAfter how long a live feed may be silent in trading hours
 */
public record MonitorSettings(
    Properties kafka,
    Topics topics,
    Path stateDir,
    HttpSettings http,
    Rules rules,
    Settings engine,
    Scale scale,
    Duration staleAfter) {

  /**
   * How the work is spread.
   *
   * @param partitions for topics that have yet to be created
   * @param replicationFactor absent for the broker's default
   */
  public record Scale(
      int partitions, int threads, @Nullable Short replicationFactor, int standbys) {
    public static final Scale SINGLE = new Scale(1, 1, null, 0);
  }

  /** One partition and one thread, the default rules, and HTTP on loopback. */
  public static MonitorSettings local(String bootstrapServers, Path stateDir, int httpPort) {
    Properties kafka = new Properties();
    kafka.put("bootstrap.servers", bootstrapServers);
    return new MonitorSettings(
        kafka,
        Topics.DEFAULT,
        stateDir,
        new HttpSettings("127.0.0.1", httpPort, null),
        Rules.defaults(),
        Settings.DEFAULT,
        Scale.SINGLE,
        Duration.ofMinutes(5));
  }

  public MonitorSettings with(Topics newTopics, Scale newScale) {
    return new MonitorSettings(
        kafka, newTopics, stateDir, http, rules, engine, newScale, staleAfter);
  }

  public MonitorSettings with(Rules newRules, Settings newEngine, Duration newStaleAfter) {
    return new MonitorSettings(
        kafka, topics, stateDir, http, newRules, newEngine, scale, newStaleAfter);
  }

  /** Leaves out the Kafka settings, which may hold passwords. */
  @Override
  public String toString() {
    return "MonitorSettings[" + topics.prefix() + ", " + http + ", " + scale + "]";
  }
}
