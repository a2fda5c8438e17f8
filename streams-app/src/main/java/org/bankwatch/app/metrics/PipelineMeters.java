package org.bankwatch.app.metrics;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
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

  public PipelineMeters(MeterRegistry registry) {
    ticks = Counter.builder("bankwatch.ticks").description("Ticks read").register(registry);
    ignored =
        new Counters(
            registry,
            "bankwatch.ticks.ignored",
            "Valid ticks that moved no figure",
            "reason",
            List.of("outside_hours", "out_of_order", "repeat"));
    rejected =
        new Counters(
            registry,
            "bankwatch.rejected",
            "Records sent to the rejected topic",
            "reason",
            Arrays.stream(Rejection.Reason.values()).map(Rejection.Reason::wireName).toList());
    failedFits =
        new Counters(
            registry,
            "bankwatch.fit.failures",
            "Fits that failed, in history or today",
            "model",
            List.of("garch", "garch_m", "tail"));
    published =
        new Counters(
            registry,
            "bankwatch.published",
            "Records sent to the output topics",
            "kind",
            List.of("live", "daily", "systemic", "alert"));
    latency =
        Timer.builder("bankwatch.tick.latency")
            .description("From a tick's arrival in Kafka to its live reading")
            .serviceLevelObjectives(LATENCY_BUCKETS)
            .register(registry);
  }

  public void tick() {
    ticks.increment();
  }

  /** Counts a tick that was {@code outside_hours}, {@code out_of_order} or a {@code repeat}. */
  public void ignored(String reason) {
    ignored.increment(reason);
  }

  public void rejected(Rejection.Reason reason) {
    rejected.increment(reason.wireName());
  }

  /** Counts a failed fit of {@code garch}, {@code garch_m} or {@code tail}. */
  public void fitFailed(String model) {
    failedFits.increment(model);
  }

  /** Counts a {@code live}, {@code daily}, {@code systemic} or {@code alert} record. */
  public void published(String kind) {
    published.increment(kind);
  }

  /** Records a tick's wait; a negative one, from a broker whose clock is ahead, counts as zero. */
  public void latency(long millis) {
    latency.record(Math.max(0, millis), TimeUnit.MILLISECONDS);
  }

  /** One counter for each value of a label. */
  private static final class Counters {
    private final String name;
    private final Map<String, Counter> byValue;

    Counters(MeterRegistry registry, String name, String help, String label, List<String> values) {
      this.name = name;
      this.byValue =
          values.stream()
              .collect(
                  Collectors.toUnmodifiableMap(
                      value -> value,
                      value ->
                          Counter.builder(name)
                              .description(help)
                              .tag(label, value)
                              .register(registry)));
    }

    void increment(String value) {
      Counter counter = byValue.get(value);
      if (counter == null) {
        throw new IllegalArgumentException(name + " does not count " + value);
      }
      counter.increment();
    }
  }
}
