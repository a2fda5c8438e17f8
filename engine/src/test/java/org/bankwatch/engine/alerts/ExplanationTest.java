package org.bankwatch.engine.alerts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.junit.jupiter.api.Test;

class ExplanationTest {
  private static Figures day(double simpleReturn, double volatility, double leverage, double dd) {
    return Figures.builder()
        .put(Field.RETURN, simpleReturn)
        .put(Field.GARCH_VOL, volatility)
        .put(Field.EQUITY_RATIO, 1 / leverage)
        .put(Field.DD, dd)
        .build();
  }

  /** The alert on the last of some days, which follow a calm month. */
  private static Alert after(Figures... days) {
    Desk desk = Desk.of("when: [{field: dd, below: 2}]");
    IntStream.range(0, 30).forEach(i -> desk.close(day(0, 0.2, 10, 5)));
    Stream.of(days).forEach(desk::close);
    return desk.last();
  }

  @Test
  void aCrashIsPutDownToThePrice() {
    Alert alert = after(day(-0.4, 1.5, 16, 0.61234));
    assertThat(alert.cause()).isEqualTo(Alert.Cause.PRICE);
    assertThat(alert.message())
        .isEqualTo(
            "A: Look. At the close, the distance-to-default is 0.612 (the limit is 2). In 5 trading days the price fell 40%, volatility went from 20% to 150%, market leverage went from 10 to 16.");
  }

  @Test
  void aJumpUpwardIsPutDownToVolatility() {
    Alert alert = after(day(0.2, 0.9, 8.5, 1));
    assertThat(alert.cause()).isEqualTo(Alert.Cause.VOLATILITY);
    assertThat(alert.message()).contains("the price rose 20%");
  }

  @Test
  void aNewBalanceSheetIsPutDownToLeverage() {
    assertThat(after(day(-0.01, 0.2, 30, 1)).cause()).isEqualTo(Alert.Cause.LEVERAGE);
  }

  @Test
  void aSlowSlideIsToldOverAMonth() {
    Figures[] slide = new Figures[21];
    Arrays.setAll(slide, i -> day(-0.02, 0.2, 10, i < 20 ? 3 : 1));
    assertThat(after(slide).message()).contains("In 21 trading days the price fell 35%");
  }

  @Test
  void noCauseIsNamedWhenNothingWorsened() {
    Alert alert = after(day(0.02, 0.15, 9, 1));
    assertThat(alert.cause()).isNull();
    assertThat(alert.message()).contains("No recent move explains it");
  }

  @Test
  void beforeTheFirstFitAMonthsVolatilityStandsIn() {
    Desk desk = Desk.of("when: [{field: vol_21d, above: 0.5}]");
    Figures flat = Desk.figures(Field.RETURN, 0);
    desk.close(flat.over(Desk.figures(Field.VOL_21D, 0.2)));
    desk.close(flat.over(Desk.figures(Field.VOL_21D, 0.6)));
    assertThat(desk.last().message()).endsWith("volatility went from 20% to 60%.");
  }

  @Test
  void aSuspectedChangeOfUnitGivesItsRatio() {
    Desk desk = Desk.of("when: [{field: unexplained_jump, below: 1}]");
    desk.closes(Field.UNEXPLAINED_JUMP, 0.0096);
    assertThat(desk.last().message())
        .contains("the price is 0.96% of the last one that was believed", "declare it");
  }

  @Test
  void aPageSaysWhatHappenedInPercentAndHowLikelyAFailureIs() {
    Desk desk =
        Desk.of(
            "when: [{field: return, below: -0.25}, {field: dd_drop_5d, above: 0.25}, {field: return, measure: peer_difference, below: -0.25}]");
    Figures crash =
        Figures.builder()
            .put(Field.RETURN, -0.371)
            .put(Field.DD_DROP_5D, 0.9962)
            .put(Field.FAILURE_PD_1Y, 0.314)
            .put(Field.FAILURE_CHANGE_5D, 100)
            .build();

    desk.close(crash, Desk.figures(Field.RETURN, -0.02));

    assertThat(desk.last().message())
        .isEqualTo(
            "A: Look. At the close, the price is down 37% on the day, the distance-to-default has dropped 99.6% within five trading days and"
                + " the day's return is 35 points below the other banks' median. The chance of failure within a year is 31%, against 0.31% five"
                + " trading days ago. In one trading day the price fell 37%.");
  }
}
