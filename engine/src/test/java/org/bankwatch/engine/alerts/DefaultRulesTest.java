package org.bankwatch.engine.alerts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DefaultRulesTest {
  private static final int WARM = 300;

  /** The critical alerts raised, as "B0 crash_alone" with " live" after those of a day. */
  private static List<String> pages(List<Alert> alerts) {
    return raised(alerts)
        .filter(it -> it.severity() == Severity.CRITICAL)
        .map(it -> it.subject() + " " + it.rule() + (it.live() ? " live" : ""))
        .toList();
  }

  private static Stream<Alert> raised(List<Alert> alerts) {
    return alerts.stream().filter(it -> it.state() == Alert.State.RAISED);
  }

  private static Alert first(List<Alert> alerts, String rule) {
    return raised(alerts).filter(it -> it.rule().equals(rule)).findFirst().orElseThrow();
  }

  @Test
  void calmYearsRaiseNothing() {
    assertThat(new Market(4, 1).calm(750).run()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1, -0.15", "2, -0.15", "3, -0.15", "4, -0.2", "5, -0.2"})
  void aSharpDropWarnsOnTheTickThatCausesIt(long seed, double fall) {
    Market market = new Market(3, seed).calm(WARM).trade().trade(fall);
    Instant tick = market.now();
    List<Alert> alerts = market.linger().close().run();
    Alert alert = first(alerts, "sharp_dd_drop");
    assertThat(alert.live()).isTrue();
    assertThat(alert.time()).isEqualTo(tick);
    assertThat(pages(alerts)).isEmpty();
    assertThat(first(alerts, "volatility_spike").severity()).isEqualTo(Severity.WARNING);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 300, 0",
    "2, 300, 0",
    "3, 300, 0",
    "8, 300, 0",
    "4, 1, 0",
    "1, 100, 0",
    "4, 300, 30"
  })
  void aBankThatLosesFortyPercentAlonePagesDuringTheDay(int banks, int calmDays, int stillDays) {
    Market market = new Market(banks, banks).calm(calmDays).still(stillDays).trade(-0.4).linger();
    Instant lastTrade = market.now();
    List<Alert> alerts = market.close().run();
    assertThat(pages(alerts))
        .containsSubsequence("B0 crash_alone live", "B0 crash_alone")
        .allMatch(page -> page.startsWith("B0"));
    assertThat(first(alerts, "crash_alone").time()).isBefore(lastTrade);
    assertThat(first(alerts, "crash_alone").cause()).isEqualTo(Alert.Cause.PRICE);
  }

  @Test
  void itPagesEvenIfItsPeersStandFarBelowTheirHighs() {
    Market market = new Market(4, 1).calm(WARM).slide(100, 0, -0.006, -0.006, -0.006);
    assertThat(pages(market.trade(-0.4).linger().close().run())).contains("B0 crash_alone live");
  }

  @ParameterizedTest
  @CsvSource({"20.97, 10.55", "3.65, 0.21"})
  void anUndeclaredHalvingOrWorseIsACrash(double before, double after) {
    double fall = after / before - 1;
    assertThat(pages(new Market(1, 1).calm(1).slide(1, fall).run())).contains("B0 crash_alone");
    assertThat(pages(new Market(3, 1).calm(WARM).trade(fall).linger().close().run()))
        .contains("B0 crash_alone live", "B0 crash_alone");
  }

  @Test
  void aSlowSlidePagesForTheChanceOfFailureAtAClose() {
    List<Alert> alerts = new Market(3, 1).calm(WARM).slide(150, -0.007).run();

    assertThat(pages(alerts)).containsExactly("B0 failure_likely");
    assertThat(first(alerts, "failure_likely").message())
        .contains("the chance of failure within a year is 9");
  }

  @Test
  void aHalvedDistancePagesFromTheTickThatHalvesItThoughNoDayIsACrash() {
    Market market = new Market(8, 8).calm(WARM).slide(1, -0.14).trade().trade(-0.22);
    Instant tick = market.now();

    List<Alert> alerts = market.linger().close().run();

    assertThat(pages(alerts)).containsExactly("B0 severe_dd_drop live", "B0 severe_dd_drop");
    assertThat(first(alerts, "severe_dd_drop").time()).isBetween(tick, tick.plusSeconds(2));
  }

  @Test
  void aFallThatMayBeAChangeOfUnitStillPages() {
    assertThat(pages(new Market(3, 1).calm(30).slide(1, -0.99).calm(5).run()))
        .containsExactly("B0 price_collapse");
  }

  @Test
  void aTickBackAtTheOldPriceResolvesTheLiveAlerts() {
    Market market = new Market(4, 1).calm(WARM).trade(-0.4).linger().trade(1 / 0.6 - 1).linger();
    Instant lastTrade = market.now();
    List<Alert> alerts = market.close().calm(5).run();
    assertThat(raised(alerts).map(Alert::rule))
        .containsExactly("sharp_dd_drop", "severe_dd_drop", "crash_alone", "plunge_alone");
    assertThat(alerts).hasSize(8).allMatch(it -> it.live() && it.time().isBefore(lastTrade));
  }

  @ParameterizedTest
  @CsvSource({"3, 300", "4, 300", "12, 300", "5, 10"})
  void aGeneralCrashPagesOnceForTheSystem(int banks, int calmDays) {
    double[] falls = new double[banks];
    Arrays.setAll(falls, i -> -0.4 + 0.2 * i / (banks - 1));
    Market market = new Market(banks, banks).calm(calmDays).trade().trade(falls).linger().close();
    assertThat(pages(market.calm(60).run()))
        .containsExactly("default system_stress live", "default system_stress");
  }

  @Test
  void soDoesOneOfTwoBanks() {
    Market market = new Market(2, 1).calm(WARM).slide(1, -0.35, -0.25).calm(60);
    assertThat(pages(market.run())).containsExactly("default system_stress");
  }

  @Test
  void soDoesOneSpreadOverAWeek() {
    Market market = new Market(4, 1).calm(WARM).slide(5, -0.05, -0.06, -0.07, -0.08).calm(60);
    assertThat(pages(market.run())).containsExactly("default system_stress");
  }

  @Test
  void aBankThatFallsMuchFurtherThanTheRestPagesToo() {
    Market market = new Market(4, 1).calm(WARM).trade(-0.65, -0.25, -0.3, -0.35).linger().close();
    assertThat(pages(market.run()))
        .contains("B0 crash_alone live", "default system_stress")
        .noneMatch(page -> page.matches("B[1-3].*"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aRunOverSeveralDaysPagesOnce(int banks) {
    Market market = new Market(banks, 1).calm(WARM).slide(3, -0.2).calm(120);
    assertThat(pages(market.run())).containsExactly("B0 plunge_alone");
  }

  @Test
  void banksThatSinkTogetherEachPageInTheEnd() {
    Market market = new Market(3, 1).calm(WARM).slide(200, -0.009, -0.009, -0.009);
    assertThat(pages(market.run())).contains("B0 deep_loss", "B1 deep_loss", "B2 deep_loss");
  }

  @Test
  void aLongStormRaisesEachWarningOnceAndTheyEndAfterIt() {
    Market market = new Market(3, 1).calm(WARM);
    Random storm = new Random(1);
    for (int day = 0; day < 30; day++) {
      double swing = 0.12 + 0.04 * storm.nextDouble();
      market.slide(1, swing).slide(1, 1 / (1 + swing) - 1);
    }
    List<Alert> alerts = market.calm(150).run();
    assertThat(raised(alerts).map(Alert::rule))
        .containsExactlyInAnyOrder("low_dd", "sharp_dd_drop", "volatility_spike");
    assertThat(market.closes().subList(market.closes().size() - 3, market.closes().size()))
        .allMatch(close -> close.alertLevel() == Severity.NONE);
  }
}
