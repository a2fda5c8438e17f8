package org.bankwatch.engine.indicator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Severity;
import org.junit.jupiter.api.Test;

class PreparedTest {
  private final Prepared<Integer> prepared = new Prepared<>();

  @Test
  void eachCloseGetsItsOwnResultOnceAndNoWorkIsDoneTwice() {
    AtomicInteger runs = new AtomicInteger();
    for (int day = 0; day < 200; day++) {
      int result = day;
      prepared.begin(
          close(day),
          () -> {
            runs.incrementAndGet();
            return result;
          });
    }

    for (int day = 0; day < 200; day++) {
      assertThat(prepared.take(close(day))).contains(day);
      assertThat(prepared.take(close(day))).isEmpty();
    }
    assertThat(runs).hasValue(200);
  }

  @Test
  void aFailureIsThrownAtItsOwnCloseAlone() {
    RuntimeException failure = new IllegalArgumentException("absurd");
    prepared.begin(close(1), () -> 1);
    prepared.begin(
        close(2),
        () -> {
          throw failure;
        });

    assertThat(prepared.take(close(1))).contains(1);
    assertThatThrownBy(() -> prepared.take(close(2))).isSameAs(failure);
  }

  private static Reading close(int day) {
    return new Reading(
        "A",
        "test",
        LocalDate.ofEpochDay(day),
        Instant.EPOCH,
        false,
        Reading.Status.OK,
        null,
        Severity.NONE,
        Figures.NONE,
        Reading.Fits.NONE,
        List.of(),
        0,
        true);
  }
}
