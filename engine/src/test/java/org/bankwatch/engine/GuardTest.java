package org.bankwatch.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bankwatch.engine.Market.at;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Rejection;
import org.bankwatch.messages.Severity;
import org.bankwatch.messages.Tick;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bad prints, changes of unit, splits, and the crashes that must not pass for any of them. */
class GuardTest {
  private final Market market = new Market(4, "A");

  /** A calm year that ends at this close. */
  private Rig endingAt(double close) {
    Market trial = new Market(4, "A");
    trial.days(300);
    market.scale("A", close / trial.price("A"));
    return new Rig().add(market.instruments()).send(market.days(300));
  }

  private double lastReturn(Rig rig) {
    return rig.lastDaily("A").figures().value(Field.RETURN);
  }

  @ParameterizedTest
  @ValueSource(doubles = {48754.21, 4.87, 49.2, 4920})
  void aBadPrintIsRejectedAndLeavesNoTrace(double print) {
    Rig rig = endingAt(495);
    LocalDate day = market.nextDay();
    Tick bad = Tick.trade("A", at(day, "11:00"), print);
    rig.send(
        Tick.trade("A", at(day, "10:00"), 492),
        bad,
        Tick.trade("A", at(day, "12:00"), 504),
        Market.marker("A", day));

    assertThat(rig.rejected)
        .singleElement()
        .extracting(Rejection::reason)
        .isEqualTo(Rejection.Reason.BAD_PRINT);
    assertThat(rig.rejected.get(0).original()).isEqualTo(Json.write(bad));
    assertThat(rig.raisedFrom(day)).isEmpty();
    assertThat(rig.live)
        .extracting(it -> it.figures().value(Field.PRICE))
        .containsExactly(492.0, 504.0);
    assertThat(lastReturn(rig)).isCloseTo(504.0 / 495 - 1, within(1e-12));
  }

  @Test
  void aBadPrintAsTheLastTradeDoesNotBecomeTheClose() {
    Rig rig = endingAt(495);
    LocalDate day = market.nextDay();
    rig.send(
        Tick.trade("A", at(day, "10:00"), 492),
        Tick.trade("A", at(day, "15:59"), 48754.21),
        Market.marker("A", day));

    assertThat(rig.lastDaily("A").figures().value(Field.PRICE)).isEqualTo(492);
    assertThat(rig.rejected).hasSize(1);
  }

  @Test
  void aBadCloseIsHeldAndTheNextReturnSkipsIt() {
    Rig rig = endingAt(492);
    LocalDate day = market.nextDay();
    rig.send(Market.close("A", day, 48754.21));
    assertThat(rig.lastDaily("A").figures().absence(Field.DD)).contains(Absence.SUSPECT_PRICE);

    rig.send(Market.close("A", market.nextDay(), 504));
    assertThat(rig.lastDaily("A").status()).isEqualTo(Reading.Status.OK);
    assertThat(lastReturn(rig)).isCloseTo(504.0 / 492 - 1, within(1e-12));
    assertThat(rig.raisedFrom(day)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"609.6, 5.854, 5.872, 100", "0.019, 2.51, 2.52, 0.008"})
  void aChangeOfUnitIsFlaggedUntilItIsDeclared(
      double old, double first, double second, double ratio) {
    Rig rig = endingAt(old);
    LocalDate day = market.nextDay();
    rig.send(Market.close("A", day, first), Market.close("A", market.nextDay(), second));

    assertThat(rig.rejected)
        .singleElement()
        .extracting(Rejection::detail)
        .asString()
        .contains("suspected change of unit", "Declare a split");
    assertThat(rig.lastDaily("A").status()).isEqualTo(Reading.Status.SUSPECT_PRICE);
    assertThat(lastReturn(rig)).isCloseTo(second / first - 1, within(1e-12));
    assertThat(rig.lastDaily("A").figures().has(Field.DD))
        .as("a DD only if the price rose")
        .isEqualTo(first > old);

    rig.add(new Fact.Split("A", day, ratio));
    assertThat(rig.lastDaily("A").figures().value(Field.GARCH_VOL)).isLessThan(0.5);
    assertThat(rig.lastDaily("A").status()).isEqualTo(Reading.Status.OK);
    assertThat(rig.lastDaily("A").revision()).isEqualTo(1);
    assertThat(rig.lastDaily("A").alertLevel()).isNotEqualTo(Severity.CRITICAL);
  }

  @Test
  void aFallTooDeepToBelieveStillPagesAndCanBeConfirmed() {
    Rig rig = endingAt(106);
    LocalDate day = market.nextDay();
    rig.send(Market.close("A", day, 0.4));
    assertThat(rig.lastDaily("A").alertLevel()).isEqualTo(Severity.CRITICAL);

    rig.add(new Fact.Correction("A", day, 0.4, null));
    assertThat(lastReturn(rig)).isCloseTo(0.4 / 106 - 1, within(1e-12));
    assertThat(rig.lastDaily("A").alertLevel()).isEqualTo(Severity.CRITICAL);
  }

  @Test
  void aDeclaredSplitIsNoReturn() {
    Rig rig = endingAt(20.97);
    LocalDate day = market.nextDay();
    rig.add(new Fact.Split("A", day, 2));
    rig.send(Tick.trade("A", at(day, "10:00"), 10.55), Market.close("A", day, 10.55));

    assertThat(lastReturn(rig)).isCloseTo(0.006, within(0.0005));
    assertThat(rig.lastDaily("A").figures().value(Field.MARKET_CAP))
        .isCloseTo(21.1 * Market.SHARES, within(1e-6));
    assertThat(rig.raisedFrom(day)).isEmpty();
  }

  @Test
  void aDividendIsPartOfTheReturn() {
    Rig rig = endingAt(50);
    LocalDate day = market.nextDay();
    rig.add(new Fact.Dividend("A", day, 5)).send(Market.close("A", day, 45));

    assertThat(lastReturn(rig)).isCloseTo(0, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"20.97, 10.55", "3.65, 0.21"})
  void aCrashIsAReturnAndACriticalAlert(double before, double after) {
    Rig rig = endingAt(before);
    rig.send(Market.close("A", market.nextDay(), after));

    assertThat(lastReturn(rig)).isCloseTo(after / before - 1, within(1e-12));
    assertThat(rig.lastDaily("A").alertLevel()).isEqualTo(Severity.CRITICAL);
    assertThat(rig.rejected).isEmpty();
  }

  @Test
  void aHeldFallThatNothingContradictsAlertsWithinSeconds() {
    Rig rig = endingAt(3.65);
    LocalDate day = market.nextDay();
    rig.setClock(at(day, "10:00"));
    rig.send(Tick.trade("A", at(day, "10:00"), 0.21));
    assertThat(rig.raisedFrom(day)).isEmpty();

    List.of(3, 1, 1).forEach(seconds -> rig.waitFor(Duration.ofSeconds(seconds)));
    assertThat(rig.raisedFrom(day)).extracting(Alert::severity).contains(Severity.CRITICAL);
  }

  @Test
  void aHeldFallAlertsOnTheTradeThatConfirmsIt() {
    Rig rig = endingAt(3.65);
    LocalDate day = market.nextDay();
    rig.send(
        Tick.trade("A", at(day, "10:00:00"), 0.21), Tick.trade("A", at(day, "10:00:00.1"), 0.2));

    assertThat(rig.raisedFrom(day)).isNotEmpty();
    assertThat(rig.rejected).isEmpty();
  }
}
