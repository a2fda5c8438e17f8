package org.bankwatch.engine.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;
import org.bankwatch.engine.Market;
import org.bankwatch.engine.Rig;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Tick;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A fall alone pages as soon as enough peers have traded, with no help from the clock. */
class WitnessesTest {
  private static final LocalDate DAY = LocalDate.of(2024, 11, 27);
  private static final Instant NOON = DAY.atTime(12, 0).toInstant(ZoneOffset.UTC);

  private final Rig rig = new Rig();

  private void open(int banks) {
    for (int i = 0; i < banks; i++) {
      rig.add(
          Fact.Instrument.withDefaults(
              "B" + i,
              null,
              null,
              Market.SYSTEM,
              null,
              null,
              null,
              null,
              null,
              "weekdays",
              true,
              false));
    }
    IntStream.range(0, banks).forEach(i -> rig.send(Market.close("B" + i, DAY.minusDays(1), 100)));
  }

  /** The banks from {@code first} to {@code last} trade, so many milliseconds after noon. */
  private void trade(int first, int last, int millis, double price) {
    IntStream.rangeClosed(first, last)
        .forEach(i -> rig.send(Tick.trade("B" + i, NOON.plusMillis(millis), price)));
  }

  private List<String> paged() {
    return rig.raisedFrom(DAY).stream().map(it -> it.subject() + " " + it.rule()).toList();
  }

  @ParameterizedTest
  @CsvSource({"2, 1", "3, 2", "10, 5", "100, 20"})
  void theLastWitnessRaisesTheAlert(int banks, int needed) {
    open(banks);
    trade(0, 0, 0, 70);
    trade(1, needed - 1, 101, 99);
    assertThat(paged()).isEmpty();

    trade(needed, needed, 102, 99);

    assertThat(paged()).containsExactly("B0 crash_alone");
  }

  @Test
  void theFirstBankOfAGeneralCrashIsNotAlone() {
    open(100);
    IntStream.range(0, 100).forEach(i -> trade(i, i, i, 70));
    rig.waitFor(Duration.ofSeconds(1));
    rig.waitFor(Duration.ofSeconds(1));

    assertThat(paged()).containsExactly(Market.SYSTEM + " system_stress");
  }

  @ParameterizedTest
  @CsvSource({"1, 100", "5, 900"})
  void aGeneralCrashThatSpreadsWhileOthersTradeCalmlyPagesOnce(int first, int calmAt) {
    open(100);
    trade(0, first - 1, 0, 70);
    trade(10, 39, calmAt, 99);
    trade(first, 99, 950, 69);
    rig.waitFor(Duration.ofSeconds(1));
    rig.waitFor(Duration.ofSeconds(1));

    assertThat(paged()).containsExactly(Market.SYSTEM + " system_stress");
  }

  @Test
  void tradesFromBeforeTheFallAreNoWitnessesThoughTheyArriveAfterIt() {
    open(10);
    trade(0, 0, 500, 70);
    trade(1, 9, 0, 99);

    assertThat(paged()).isEmpty();
  }

  @Test
  void calmWitnessesDoNotOutvoteAMarketThatHasFallen() {
    open(100);
    rig.waitFor(Duration.ofSeconds(1));
    trade(0, 68, 0, 70);
    trade(69, 69, 2_500, 70);
    trade(70, 99, 2_700, 99);

    assertThat(paged()).isEmpty();
  }

  @Test
  void withoutWitnessesTwoComparisonsRaiseIt() {
    open(10);
    trade(0, 0, 0, 70);
    rig.waitFor(Duration.ofSeconds(1));
    assertThat(paged()).isEmpty();

    rig.waitFor(Duration.ofSeconds(1));

    assertThat(paged()).containsExactly("B0 crash_alone");
  }
}
