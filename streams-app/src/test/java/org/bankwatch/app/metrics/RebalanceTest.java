package org.bankwatch.app.metrics;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.kstream.Consumed;
import org.bankwatch.app.broker.EmbeddedBroker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RebalanceTest {
  private static final int PARTITIONS = 2;

  @TempDir Path folder;

  @Test
  void twentyRebalancesLeaveNoNaNAndNoNewSeries() throws Exception {
    Map<String, String> quick = Map.of("group.min.session.timeout.ms", "500");
    try (EmbeddedBroker broker = EmbeddedBroker.start(folder.resolve("kafka"), 0, quick);
        MonitorMetrics metrics = new MonitorMetrics(Duration.ofMinutes(5));
        KafkaStreams streams = streams(broker.bootstrapServers())) {
      metrics.bind(streams);
      streams.start();
      Set<String> first = settled(streams, metrics, 1).keySet();

      for (int round = 0; round < 10; round++) {
        streams.addStreamThread();
        settled(streams, metrics, 2);
        streams.removeStreamThread();
        assertThat(settled(streams, metrics, 1).keySet()).isEqualTo(first);
      }
      assertThat(settled(streams, metrics, 1))
          .containsEntry("bankwatch_streams_tasks{role=\"active\"}", (double) PARTITIONS)
          .containsEntry("bankwatch_streams_threads_failed", 0.0)
          .containsKey("bankwatch_streams_busy_ratio");
    }
  }

  private KafkaStreams streams(String servers) throws Exception {
    Properties config = new Properties();
    config.put("bootstrap.servers", servers);
    try (Admin admin = Admin.create(config)) {
      admin.createTopics(List.of(new NewTopic("in", PARTITIONS, (short) 1))).all().get();
    }
    config.put("application.id", "rebalances");
    config.put("state.dir", folder.resolve("state").toString());
    config.put("heartbeat.interval.ms", "50");
    config.put("session.timeout.ms", "1000");
    config.put("poll.ms", "10");
    config.put("fetch.max.wait.ms", "10");
    StreamsBuilder builder = new StreamsBuilder();
    builder.stream("in", Consumed.with(Serdes.Bytes(), Serdes.Bytes())).foreach((key, value) -> {});
    return new KafkaStreams(builder.build(), config);
  }

  /** Scrapes all through a rebalance, and returns the series of Streams once it is over. */
  private static Map<String, Double> settled(
      KafkaStreams streams, MonitorMetrics metrics, int threads) throws IOException {
    await()
        .atMost(Duration.ofMinutes(2))
        .pollInterval(Duration.ofMillis(20))
        .until(
            () ->
                scrape(metrics).containsKey("bankwatch_streams_state{state=\"running\"}")
                    && streams.metadataForLocalThreads().stream()
                            .filter(it -> it.activeTasks().size() == PARTITIONS / threads)
                            .count()
                        == threads);
    Map<String, Double> series = scrape(metrics);
    // The JVM's series come with its first collections, and a commit time with the first commit.
    series.keySet().removeIf(name -> name.matches("jvm_.*|.*_(commit_seconds|state\\{.*)"));
    return series;
  }

  private static Map<String, Double> scrape(MonitorMetrics metrics) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    metrics.writeTo(out);
    Map<String, Double> series = Floor.series(out.toString(UTF_8));
    assertThat(series.values()).allMatch(Double::isFinite);
    return series;
  }
}
