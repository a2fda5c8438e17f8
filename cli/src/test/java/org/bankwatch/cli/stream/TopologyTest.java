package org.bankwatch.cli.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.TopologyDescription;
import org.apache.kafka.streams.TopologyTestDriver;
import org.bankwatch.app.cluster.Backlog;
import org.bankwatch.app.metrics.PipelineMeters;
import org.bankwatch.app.topology.HeapBudget;
import org.bankwatch.app.topology.MonitorTopology;
import org.bankwatch.app.topology.Ownership;
import org.bankwatch.app.topology.StreamsSettings;
import org.bankwatch.app.topology.Wiring;
import org.bankwatch.engine.Settings;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.engine.backtest.Backtest;
import org.bankwatch.engine.backtest.Results;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Rejection;
import org.bankwatch.messages.SystemicReading;
import org.bankwatch.messages.Tick;
import org.bankwatch.messages.Topics;
import org.bankwatch.producers.simulator.Scenario;
import org.bankwatch.producers.simulator.SimulatedHistory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The production topology without a broker, on simulated data. */
class TopologyTest {
  private static final Topics TOPICS = Topics.DEFAULT;
  private static final SimulatedHistory HISTORY =
      SimulatedHistory.of(7, 3, 300, LocalDate.of(2024, 6, 28));
  private static final ReferenceData REFERENCE = ReferenceData.of(HISTORY.facts());
  private static final long AMPLE_HEAP = 1L << 30;

  @TempDir private Path folder;

  /** The clock never ends a day, so the input alone decides. */
  private static final class NothingDone implements Backlog {
    @Override
    public Instant ticksDoneAt(int partition) {
      return Instant.EPOCH;
    }

    @Override
    public Instant deliveriesDoneAt(int partition) {
      return Instant.EPOCH;
    }
  }

  private static final class Expected implements Results {
    private final List<String> readings = new ArrayList<>();
    private final List<String> alerts = new ArrayList<>();
    private final List<String> systemic = new ArrayList<>();

    @Override
    public void reading(Reading reading) {
      readings.add(json(reading));
    }

    @Override
    public void alert(Alert alert) {
      alerts.add(json(alert));
    }

    @Override
    public void systemic(SystemicReading reading) {
      systemic.add(json(reading));
    }
  }

  private static Topology topology(long heapBytes) {
    return MonitorTopology.build(
        new Wiring(
            TOPICS,
            REFERENCE,
            Rules.defaults(),
            Settings.DEFAULT,
            Clock.systemUTC(),
            (input, offset) -> Long.MAX_VALUE,
            new NothingDone(),
            new Ownership(1),
            new HeapBudget(heapBytes, 1),
            new PipelineMeters(new SimpleMeterRegistry())));
  }

  private TopologyTestDriver driver(long heapBytes) {
    Properties settings = StreamsSettings.of(new Properties(), TOPICS, folder);
    return new TopologyTestDriver(topology(heapBytes), settings);
  }

  @ParameterizedTest(name = "with {0} bytes for decoded state")
  @ValueSource(longs = {AMPLE_HEAP, 0})
  void closesGiveTheBacktestsReadingsAndAlerts(long heapBytes) {
    Expected expected = new Expected();
    try (Backtest backtest =
        new Backtest(REFERENCE, Rules.defaults(), Settings.DEFAULT, expected)) {
      HISTORY.ticks().forEach(tick -> backtest.tick(tick, "simulated"));
      backtest.finish();
    }
    assertThat(expected.alerts).anyMatch(it -> it.contains(Scenario.FAILING_BANK));

    try (TopologyTestDriver driver = driver(heapBytes)) {
      HISTORY.ticks().forEach(it -> send(driver, TOPICS.ticks(), it.symbol(), Json.write(it)));
      // A day's end that outlasts its record's time goes on by the clock.
      List<String> readings = new ArrayList<>();
      await()
          .pollInSameThread()
          .atMost(Stack.PATIENCE)
          .until(
              () -> {
                driver.advanceWallClockTime(Duration.ofSeconds(1));
                List<String> more = read(driver, TOPICS.daily());
                readings.addAll(more);
                return more.isEmpty() && readings.size() >= expected.readings.size();
              });

      assertThat(readings).isEqualTo(expected.readings);
      assertThat(read(driver, TOPICS.alerts())).isEqualTo(expected.alerts);
      assertThat(read(driver, TOPICS.systemic())).isEqualTo(expected.systemic);
      assertThat(read(driver, TOPICS.rejected())).isEmpty();
    }
  }

  @Test
  void corruptBytesAreRejectedWholeAndStopNothing() {
    byte[] corrupt = {(byte) 0xff, 0, '{'};
    Tick close = HISTORY.ticks().get(0);
    try (TopologyTestDriver driver = driver(AMPLE_HEAP)) {
      send(driver, TOPICS.ticks(), close.symbol(), corrupt);
      send(driver, TOPICS.reference(), close.symbol(), corrupt);
      HISTORY
          .days()
          .get(0)
          .closes()
          .forEach(it -> send(driver, TOPICS.ticks(), it.symbol(), Json.write(it)));
      driver.advanceWallClockTime(Duration.ofSeconds(1));

      assertThat(read(driver, TOPICS.rejected()))
          .map(it -> Json.read(it.getBytes(UTF_8), Rejection.class))
          .allMatch(it -> it.reason() == Rejection.Reason.MALFORMED)
          .allMatch(it -> Arrays.equals(it.original(), corrupt))
          .extracting(Rejection::origin)
          .containsExactly(TOPICS.ticks() + "/0@0", TOPICS.reference() + "/0@0");
      assertThat(read(driver, TOPICS.daily())).isNotEmpty();
    }
  }

  /** Task ids, and so the folders and changelogs of stored state, follow from these. */
  @Test
  void theStagesKeepTheirNumbersTopicsAndStores() {
    List<String> stages = new ArrayList<>();
    for (TopologyDescription.Subtopology stage : topology(AMPLE_HEAP).describe().subtopologies()) {
      Set<String> names = new TreeSet<>();
      for (TopologyDescription.Node node : stage.nodes()) {
        if (node instanceof TopologyDescription.Source source) {
          names.addAll(source.topicSet());
        } else if (node instanceof TopologyDescription.Processor processor) {
          names.addAll(processor.stores());
        }
      }
      stages.add(stage.id() + " " + names);
    }

    assertThat(stages)
        .containsExactly(
            "0 [bankwatch.ticks, symbols]",
            "1 [by-system-repartition, systems]",
            "2 [by-week-repartition, cross-system]",
            "3 [bankwatch.reference]");
  }

  private static void send(TopologyTestDriver driver, String topic, String key, byte[] value) {
    driver
        .createInputTopic(topic, new StringSerializer(), new ByteArraySerializer())
        .pipeInput(key, value);
  }

  private static List<String> read(TopologyTestDriver driver, String topic) {
    return driver
        .createOutputTopic(topic, new StringDeserializer(), new StringDeserializer())
        .readValuesToList();
  }

  private static String json(Object message) {
    return new String(Json.write(message), UTF_8);
  }
}
