package org.bankwatch.producers.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import org.bankwatch.datasets.dataset.Dataset;
import org.bankwatch.datasets.dataset.DateRange;
import org.bankwatch.datasets.dataset.ReadOptions;
import org.bankwatch.engine.scorecard.KnownEvent;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Tick;
import org.bankwatch.producers.publish.RecordingKafka;
import org.bankwatch.producers.publish.Reporter;
import org.bankwatch.producers.publish.Stop;
import org.bankwatch.producers.simulator.Scenario;
import org.bankwatch.producers.simulator.SimulatedDataset;
import org.bankwatch.producers.simulator.SimulatedHistory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayTest {
  private static final LocalDate END = LocalDate.of(2024, 6, 28);
  private static final SimulatedHistory HISTORY = SimulatedHistory.of(3, 2, 60, END);
  private static final int INSTRUMENTS = 7;
  private static final double FLAT_OUT = Double.POSITIVE_INFINITY;
  private static Dataset dataset;

  private final RecordingKafka kafka = new RecordingKafka();
  private final Stop stop = new Stop();

  @BeforeAll
  static void writeDataset(@TempDir Path folder) throws IOException {
    SimulatedDataset.write(HISTORY.scenario(), END, folder, day -> {});
    dataset = Dataset.open(folder, ReadOptions.DEFAULT);
  }

  private Replay.Sent replay(DateRange range, double speed) {
    return new Replay(dataset, "test", range, speed).run(kafka.publisher, kafka, stop);
  }

  @Test
  void aSimulatedDatasetArrivesAsItWasSimulatedWithFactsFirst() {
    Replay.Sent sent = replay(DateRange.ALL, FLAT_OUT);

    int facts = HISTORY.facts().size();
    assertThat(sent).isEqualTo(new Replay.Sent(facts, 60 * INSTRUMENTS, 60, END, true));
    assertThat(kafka.messages().subList(0, facts))
        .containsExactlyInAnyOrderElementsOf(HISTORY.facts());
    assertThat(kafka.ticks()).containsExactlyInAnyOrderElementsOf(HISTORY.ticks());
    assertThat(dataset.warnings()).isEmpty();
    assertThat(dataset.events())
        .extracting(KnownEvent::date)
        .containsExactly(HISTORY.scenario().crashDay());
  }

  @Test
  void aSecondReplaySendsNoFactAgain() {
    replay(new DateRange(END.minusYears(1), END.minusDays(20)), FLAT_OUT);
    replay(DateRange.ALL, FLAT_OUT);

    assertThat(replay(DateRange.ALL, FLAT_OUT).facts()).isZero();
    assertThat(kafka.facts()).containsExactlyInAnyOrderElementsOf(HISTORY.facts());
  }

  @Test
  void recordsAreKeyedAndMarkedAndCarryNoEventTimeStamp() {
    replay(DateRange.ALL, FLAT_OUT);

    List<Object> messages = kafka.messages();
    for (int i = 0; i < messages.size(); i++) {
      var record = kafka.log.get(i);
      Object message = messages.get(i);
      assertThat(record.timestamp()).isNull();
      assertThat(record.key())
          .isEqualTo(message instanceof Tick tick ? tick.symbol() : ((Fact) message).subject());
      assertThat(record.headers().lastHeader(Tick.REPLAY_HEADER) != null)
          .isEqualTo(message instanceof Tick);
    }
  }

  @Test
  void aRangeKeepsEarlierFactsAndLeavesOutLaterOnes() {
    DateRange range = new DateRange(LocalDate.of(2024, 4, 22), LocalDate.of(2024, 4, 26));
    replay(range, FLAT_OUT);

    assertThat(kafka.ticks()).hasSize(5 * INSTRUMENTS).allMatch(it -> range.contains(it.date()));
    assertThat(kafka.facts())
        .containsExactlyInAnyOrderElementsOf(
            HISTORY.facts().stream().filter(it -> !it.effective().isAfter(range.to())).toList())
        .filteredOn(Fact.BalanceSheet.class::isInstance)
        .as("March's quarter is over, but not yet reported")
        .extracting(it -> ((Fact.BalanceSheet) it).periodEnd())
        .containsOnly(LocalDate.of(2023, 12, 31));
  }

  @Test
  void aPacedReplayWaitsBetweenDaysAndCommitsWholeDays() {
    long start = System.nanoTime();
    replay(new DateRange(END.minusDays(3), END), 86_400 * 4);

    assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThan(Duration.ofMillis(740));
    assertThat(kafka.transactions)
        .hasSizeGreaterThan(1)
        .allMatch(ticks -> ticks.size() % INSTRUMENTS == 0);
  }

  @Test
  void stoppingEndsAtADaysEndAndSaysSo() {
    Reporter stopsAtOnce =
        new Reporter() {
          @Override
          public void status(Supplier<String> line) {
            stop.request();
          }

          @Override
          public void note(String line) {}
        };
    Replay.Sent sent =
        new Replay(dataset, "test", DateRange.ALL, FLAT_OUT)
            .run(kafka.publisher, stopsAtOnce, stop);

    assertThat(sent.whole()).isFalse();
    assertThat(sent.days()).isLessThan(60);
    assertThat(kafka.ticks()).hasSize(sent.days() * INSTRUMENTS);
  }

  @Test
  void datesOutsideTheDatasetAreRefused() {
    assertThatThrownBy(() -> replay(DateRange.of(END.plusDays(1), null), FLAT_OUT))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("to 2024-06-28");
  }

  @Test
  void theSimulatorNeverWritesOverOtherFiles(@TempDir Path folder) throws IOException {
    Scenario scenario = Scenario.ending(1, 1, 2, END);
    SimulatedDataset.write(scenario, END, folder, day -> {});
    assertThatThrownBy(() -> SimulatedDataset.write(scenario, END, folder, day -> {}))
        .hasMessageContaining("new or empty folder");
  }
}
