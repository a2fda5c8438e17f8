package org.bankwatch.app.topology;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Properties;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.streams.StreamsConfig;
import org.bankwatch.app.cluster.Cluster;
import org.bankwatch.messages.ClientSettings;
import org.bankwatch.messages.Topics;

/** The configuration of Kafka Streams. */
public final class StreamsSettings {
  private StreamsSettings() {}

  /** Defaults, then the user's settings, then those that the monitor's promises rest on. */
  public static Properties of(Properties user, Topics topics, Path stateDir) {
    Properties settings = new Properties();
    // The monitor asks for its own commits. Streams' would cost a transaction each even at rest.
    long timeout = ClientSettings.number(user, ProducerConfig.TRANSACTION_TIMEOUT_CONFIG, 10_000);
    settings.put(StreamsConfig.COMMIT_INTERVAL_MS_CONFIG, Math.min(timeout / 2, 5_000));
    settings.put(StreamsConfig.POLL_MS_CONFIG, CommitScheduler.LOOK_EVERY.toMillis());

    // Each task has one input, so has nothing to wait for. The check costs a tenth of a tick.
    settings.put(StreamsConfig.MAX_TASK_IDLE_MS_CONFIG, StreamsConfig.MAX_TASK_IDLE_MS_DISABLED);

    settings.put(StreamsConfig.ROCKSDB_CONFIG_SETTER_CLASS_CONFIG, SharedRocksMemory.class);
    settings.put(StreamsConfig.PROBING_REBALANCE_INTERVAL_MS_CONFIG, 60_000L);
    settings.put(StreamsConfig.MAX_WARMUP_REPLICAS_CONFIG, 16);

    settings.put(ProducerConfig.COMPRESSION_TYPE_CONFIG, "lz4");
    settings.put(ProducerConfig.BATCH_SIZE_CONFIG, 128 << 10);
    // A transaction's first batch is often refused until the one before is complete. Batches in
    // flight behind it would fail too, and the default back-off would be most of an alert's delay.
    settings.put(ProducerConfig.MAX_IN_FLIGHT_REQUESTS_PER_CONNECTION, 1);
    settings.put(StreamsConfig.producerPrefix(ProducerConfig.RETRY_BACKOFF_MS_CONFIG), 5);
    settings.putAll(user);
    Cluster.defaultSession(settings, Duration.ofSeconds(10));
    settings.put(StreamsConfig.APPLICATION_ID_CONFIG, MonitorTopology.applicationId(topics));
    settings.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
    settings.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
    settings.put(StreamsConfig.STATE_DIR_CONFIG, stateDir.toString());
    return settings;
  }
}
