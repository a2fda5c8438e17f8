package org.bankwatch.analysis.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Tick;
import org.junit.jupiter.api.Test;

class MonitorClosesTest {
  private static final Fact.Instrument BANK =
      Fact.Instrument.withDefaults(
          "A", null, null, null, null, null, null, null, null, null, null, null);

  private final List<String> warnings = new ArrayList<>();

  @Test
  void aDeclaredSplitOrDividendIsNotALoss() {
    PriceHistory history =
        history(
            closes(20.97, 10.55, 10),
            new Fact.Split("A", day(1), 2),
            new Fact.Dividend("A", day(2), 0.55));
    assertThat(history.returns())
        .containsExactly(new double[] {21.1 / 20.97 - 1, 0}, within(1e-12));
    assertThat(Objects.requireNonNull(history.last().marketCap()))
        .isCloseTo(100 * 20 / 20.97, within(1e-10));
    assertThat(warnings).isEmpty();
  }

  @Test
  void aCrashIsAReturn() {
    assertThat(history(closes(3.65, 0.21)).returns())
        .containsExactly(new double[] {0.21 / 3.65 - 1}, within(1e-12));
  }

  @Test
  void aSuspectedChangeOfUnitIsReportedAndIsNoReturn() {
    PriceHistory history = history(closes(609.6, 5.854, 5.872));
    assertThat(history.returns()).containsExactly(new double[] {5.872 / 5.854 - 1}, within(1e-12));
    assertThat(Objects.requireNonNull(history.last().marketCap()))
        .isCloseTo(100 * 5.872 / 5.854, within(1e-10));
    assertThat(warnings).singleElement().asString().contains("suspected change of unit");
  }

  @Test
  void correctionsReplaceAndWithdrawCloses() {
    PriceHistory history =
        history(
            closes(10, 17, 12, 13),
            new Fact.Correction("A", day(1), 11.0, null),
            new Fact.Correction("A", day(2), null, null));
    assertThat(history.closes())
        .extracting(PriceHistory.Close::price)
        .containsExactly(10.0, 11.0, 13.0);
  }

  @Test
  void aDayOfTradesClosesAtItsLastSoundOne() {
    List<Tick> ticks = new ArrayList<>(closes(490));
    ticks.add(Tick.trade("A", noon(day(1)), 492));
    ticks.add(Tick.trade("A", noon(day(1)).plusSeconds(1), 48_754.21));
    ticks.add(Tick.marker("A", day(1), noon(day(1)).plusSeconds(2)));
    assertThat(history(ticks).last().price()).isEqualTo(492);
    assertThat(warnings).hasSize(1);
  }

  @Test
  void aSeriesStartsAgainAfterAGapOfYears() {
    List<Tick> ticks = new ArrayList<>(closes(10, 11));
    ticks.add(Tick.marker("A", day(699), noon(day(699))));
    ticks.add(Tick.closing("A", day(700), noon(day(700)), 5, null));
    assertThat(history(ticks).dates()).containsExactly(day(700));
    assertThat(warnings).singleElement().asString().contains("only the later closes");
  }

  private PriceHistory history(List<Tick> ticks, Fact... facts) {
    List<Fact> all = new ArrayList<>(List.of(facts));
    all.add(0, BANK);
    MonitorCloses closes = new MonitorCloses(all, warnings::add);
    ticks.forEach(tick -> closes.tick(tick, "a test"));
    return new PriceHistory(BANK, Objects.requireNonNull(closes.finish().get("A")));
  }

  /** Only the first has a market cap. */
  private static List<Tick> closes(double... prices) {
    List<Tick> ticks = new ArrayList<>();
    for (int i = 0; i < prices.length; i++) {
      ticks.add(
          Tick.closing("A", day(i), noon(day(i)), prices[i], i == 0 ? Double.valueOf(100) : null));
    }
    return ticks;
  }

  private static LocalDate day(int index) {
    return LocalDate.of(2010, 1, 4).plusWeeks(index / 5).plusDays(index % 5);
  }

  private static Instant noon(LocalDate day) {
    return Instant.parse(day + "T12:00:00Z");
  }
}
