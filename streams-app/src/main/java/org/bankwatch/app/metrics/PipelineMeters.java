package org.bankwatch.app.metrics;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.bankwatch.engine.Model;
import org.bankwatch.engine.prices.TickReports;
import org.bankwatch.messages.Named;
import org.bankwatch.messages.Rejection;

/**
 * Counts the topology's work. Every series exists from the start, since Prometheus cannot see the
 * step from no series to one. Work done again after a crash is counted again.
 */
public final class PipelineMeters {
  private static final Duration[] LATENCY_BUCKETS =
      LongStream.of(5, 10, 25, 50, 100, 250, 500, 1_000, 2_500, 5_000, 15_000, 60_000, 300_000)
          .mapToObj(Duration::ofMillis)
          .toArray(Duration[]::new);

  private final Counter ticks;
  private final Counters ignored;
  private final Counters rejected;
  private final Counters failedFits;
  private final Counters published;
  private final Timer latency;

  /** The kinds of record on the output topics. */
  public enum Output implements Named {
    LIVE,
    DAILY,
    SYSTEMIC,
    ALERT
  }

  public PipelineMeters(MeterRegistry registry) {
    ticks = Counter.builder("bankwatch.ticks").description("Ticks read").register(registry);
    ignored =
        new Counters(
            registry,
            "bankwatch.ticks.ignored",
            "Valid ticks that moved no figure",
            "reason",
            TickReports.Ignored.values());
    rejected =
        new Counters(
            registry,
            "bankwatch.rejected",
            "Records sent to the rejected topic",
            "reason",
            Rejection.Reason.values());
    failedFits =
        new Counters(
            registry,
            "bankwatch.fit.failures",
            "Fits that failed, in history or today",
            "model",
            Model.values());
    published =
        new Counters(
            registry,
            "bankwatch.published",
            "Records sent to the output topics",
            "kind",
            Output.values());
    latency =
        Timer.builder("bankwatch.tick.latency")
            .description("From a tick's arrival in Kafka to its live reading")
            .serviceLevelObjectives(LATENCY_BUCKETS)
            .register(registry);
  }

  public void tick() {
    ticks.increment();
  }

  public void ignored(TickReports.Ignored reason) {
    ignored.increment(reason);
  }

  public void rejected(Rejection.Reason reason) {
    rejected.increment(reason);
  }

  public void fitFailed(Model model) {
    failedFits.increment(model);
  }

  public void published(Output kind) {
    published.increment(kind);
  }

  /** Records a tick's wait; a negative one, from a broker whose clock is ahead, counts as zero. */
  public void latency(long millis) {
    latency.record(Math.max(0, millis), TimeUnit.MILLISECONDS);
  }

  /** One counter for each value of a label, in the order of its constants. */
  private static final class Counters {
    private final List<Counter> counters;

    Counters(MeterRegistry registry, String name, String help, String label, Named[] values) {
      counters =
          Arrays.stream(values)
              .map(
                  it ->
                      Counter.builder(name)
                          .description(help)
                          .tag(label, it.wireName())
                          .register(registry))
              .toList();
    }

    void increment(Enum<?> value) {
      counters.get(value.ordinal()).increment();
    }
  }
}
