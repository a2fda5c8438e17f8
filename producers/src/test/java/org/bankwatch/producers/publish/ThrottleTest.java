package org.bankwatch.producers.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A sender far faster than a simulated monitor, on a clock that the test moves. */
class ThrottleTest {
  private static final TopicPartition TICKS = new TopicPartition("ticks", 0);
  private static final TopicPartition INNER = new TopicPartition("inner", 0);
  private static final TopicPartition ABORTED = new TopicPartition("ticks", 1);
  private static final int RECORDS = 200_000;
  private static final int COMMIT_MILLIS = 250;

  private long millis;
  private long sent;
  private long passedOn;
  private long finished;
  private long longestQueue;
  private long aborted;

  /** Returns the seconds until all is sent. The second stage is the slow one. */
  private double send(int monitorRate, boolean trading) {
    Throttle throttle =
        new Throttle(
            () ->
                Optional.of(
                    new MonitorProgress(
                        Map.of(TICKS, passedOn, INNER, finished),
                        Map.of(TICKS, sent, ABORTED, aborted),
                        Map.of(INNER, passedOn),
                        trading)),
            () -> millis * 1_000_000,
            time -> {
              millis += time.toMillis();
              if (monitorRate > 0 && millis % COMMIT_MILLIS == 0) {
                finished = Math.min(passedOn, finished + monitorRate * COMMIT_MILLIS / 1_000);
                passedOn = sent;
              }
              return true;
            });
    while (sent < RECORDS) {
      int batch = (int) Math.min(throttle.batchSize(), RECORDS - sent);
      sent += batch;
      longestQueue = Math.max(longestQueue, sent - finished);
      throttle.sent(batch);
    }
    return millis / 1e3;
  }

  @ParameterizedTest
  @ValueSource(ints = {2_000, 5_000, 20_000})
  void besideTradingTheQueueStaysShortAndTheMonitorMostlyBusy(int rate) {
    double seconds = send(rate, true);

    assertThat((double) longestQueue / rate).isLessThan(2);
    assertThat(seconds).isLessThan(1.5 * RECORDS / rate + 5);
  }

  @Test
  void aPartitionThatEndsInAbortedRecordsIsNotWaitedFor() {
    aborted = 1_000;

    assertThat(send(5_000, true)).isBetween(30.0, 70.0);
  }

  @Test
  void aMonitorThatComesBackSetsThePaceAgain() {
    Iterator<Long> offsets =
        LongStream.concat(
                LongStream.generate(() -> 0).limit(101), LongStream.iterate(1, it -> it + 1))
            .iterator();
    Throttle throttle =
        new Throttle(
            () ->
                Optional.of(
                    new MonitorProgress(
                        Map.of(TICKS, offsets.next()), Map.of(TICKS, 500L), Map.of(), true)),
            () -> millis * 1_000_000,
            time -> {
              millis += time.toMillis();
              return true;
            });
    throttle.sent(2_000);
    assertThat(millis).isEqualTo(5_000);
    assertThat(throttle.batchSize()).isEqualTo(50_000);

    throttle.sent(2_000);

    assertThat(millis).isGreaterThan(20_000);
    assertThat(throttle.batchSize()).isLessThan(1_000);
  }

  @Test
  void aloneItRunsFurtherAhead() {
    send(5_000, false);

    assertThat(longestQueue / 5_000.0).isBetween(6.0, 12.0);
  }

  @Test
  void aMonitorThatIsOffIsWaitedForOnce() {
    assertThat(send(0, true)).isEqualTo(5);
  }

  @Test
  void aMonitorThatCannotBeSeenHoldsNothingBack() {
    Throttle throttle = new Throttle(Optional::empty, () -> 0, time -> fail("it waited"));

    throttle.sent(RECORDS);

    assertThat(throttle.batchSize()).isEqualTo(50_000);
  }
}
