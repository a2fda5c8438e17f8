package org.bankwatch.app.metrics;

import io.prometheus.metrics.model.snapshots.Labels;
import java.util.Locale;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.ThreadMetadata;

/**
 * The health of Kafka Streams, summed over threads. Its own metrics are labelled by thread and
 * task, so that each rebalance would leave a new set behind, and are NaN while idle.
 */
final class StreamsSeries {
  private static final String CLIENT = "stream-metrics";
  private static final String THREAD = "stream-thread-metrics";
  private static final String GROUP_MEMBER = "consumer-coordinator-metrics";
  private static final double MILLIS_PER_SECOND = 1000;

  private final KafkaStreams streams;

  private StreamsSeries(KafkaStreams streams) {
    this.streams = streams;
  }

  static void add(KafkaStreams streams, Gauges gauges) {
    KafkaStreams.State state = streams.state();
    gauges.put(Metric.STREAMS_STATE, Labels.of("state", state.name().toLowerCase(Locale.ROOT)), 1);
    if (state.isRunningOrRebalancing()) {
      StreamsSeries series = new StreamsSeries(streams);
      series.addTasks(gauges);
      series.addWork(gauges);
    }
  }

  private void addTasks(Gauges gauges) {
    Set<ThreadMetadata> threads = streams.metadataForLocalThreads();
    int active = threads.stream().mapToInt(it -> it.activeTasks().size()).sum();
    int standby = threads.stream().mapToInt(it -> it.standbyTasks().size()).sum();
    gauges.put(Metric.STREAMS_THREADS, Labels.EMPTY, threads.size());
    gauges.put(Metric.STREAMS_TASKS, Labels.of("role", "active"), active);
    gauges.put(Metric.STREAMS_TASKS, Labels.of("role", "standby"), standby);
  }

  private void addWork(Gauges gauges) {
    Labels none = Labels.EMPTY;
    gauges.put(Metric.STREAMS_THREADS_FAILED, none, values(CLIENT, "failed-stream-threads").sum());
    gauges.put(Metric.STREAMS_REBALANCES, none, values(GROUP_MEMBER, "rebalance-total").sum());
    values(THREAD, "commit-latency-avg")
        .max()
        .ifPresent(it -> gauges.put(Metric.STREAMS_COMMIT_SECONDS, none, it / MILLIS_PER_SECOND));
    values(THREAD, "poll-ratio")
        .min()
        .ifPresent(polling -> gauges.put(Metric.STREAMS_BUSY_RATIO, none, 1 - polling));
  }

  private DoubleStream values(String group, String name) {
    return streams.metrics().values().stream()
        .filter(it -> it.metricName().name().equals(name) && it.metricName().group().equals(group))
        .mapToDouble(it -> it.metricValue() instanceof Number n ? n.doubleValue() : Double.NaN)
        .filter(Double::isFinite);
  }
}
