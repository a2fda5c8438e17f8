package org.bankwatch.app.metrics;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.jvm.JvmGcMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.FileDescriptorMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.core.instrument.config.MeterFilter;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.prometheus.metrics.model.snapshots.Labels;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.apache.kafka.streams.KafkaStreams;
import org.bankwatch.app.http.Scrape;
import org.bankwatch.app.view.OutputView;
import org.jspecify.annotations.Nullable;

/** Everything that one instance serves at /metrics. */
public final class MonitorMetrics implements Scrape, AutoCloseable {
  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final JvmGcMetrics garbageCollection = new JvmGcMetrics();
  private final PipelineMeters pipeline;
  private final Duration staleAfter;

  private volatile @Nullable KafkaStreams streams;
  private volatile @Nullable Sources sources;

  private record Sources(OutputView view, Instance instance) {}

  /** A feed counts as stopped after {@code staleAfter} of trading hours without a trade. */
  public MonitorMetrics(Duration staleAfter) {
    this.staleAfter = staleAfter;
    // These are NaN until the JVM has two samples; the CPU time counter says the same.
    registry.config().meterFilter(MeterFilter.deny(id -> id.getName().endsWith(".cpu.usage")));
    pipeline = new PipelineMeters(registry);
    garbageCollection.bindTo(registry);
    new JvmMemoryMetrics().bindTo(registry);
    new JvmThreadMetrics().bindTo(registry);
    new ProcessorMetrics().bindTo(registry);
    new FileDescriptorMetrics().bindTo(registry);
    new UptimeMetrics().bindTo(registry);
  }

  public MeterRegistry registry() {
    return registry;
  }

  public PipelineMeters pipeline() {
    return pipeline;
  }

  /** Reports the health of these streams, in place of any bound before. */
  public void bind(KafkaStreams newStreams) {
    streams = newStreams;
  }

  /** Reports the banks and systems in the view that the instance owns at each scrape. */
  public void report(OutputView view, Instance instance) {
    sources = new Sources(view, instance);
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    Gauges gauges = collect();
    out.write(registry.scrape().getBytes(StandardCharsets.UTF_8));
    gauges.writeTo(out);
  }

  private Gauges collect() {
    Gauges gauges = new Gauges();
    KafkaStreams bound = streams;
    if (bound != null) {
      StreamsSeries.add(bound, gauges);
    }
    Sources reported = sources;
    boolean ready = false;
    if (reported != null) {
      Instance instance = reported.instance();
      instance.lagRecords().ifPresent(it -> gauges.put(Metric.LAG_RECORDS, Labels.EMPTY, it));
      instance.secondsBehind().ifPresent(it -> gauges.put(Metric.LAG_SECONDS, Labels.EMPTY, it));
      ready = addView(reported, gauges) && instance.ready();
    }
    gauges.flag(Metric.READY, Labels.EMPTY, ready);
    return gauges;
  }

  /**
   * Old states must not be seen. A view passes through them while it is loaded or rebuilt, and
   * stays in one while it is cut off, where it would soon take every feed for stopped.
   */
  private boolean addView(Sources from, Gauges gauges) {
    OutputView view = from.view();
    if (!view.caughtUp() || from.instance().isCutOff()) {
      return false;
    }
    BoardSeries series =
        new BoardSeries(view.now(), view.banks(), view.activeAlerts(), view.systemic());
    if (!view.caughtUp()) {
      return false;
    }
    series.add(from.instance(), staleAfter, gauges);
    return true;
  }

  @Override
  public void close() {
    garbageCollection.close();
    registry.close();
  }
}
