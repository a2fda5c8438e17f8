package org.bankwatch.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.engine.backtest.Backtest;
import org.bankwatch.engine.backtest.Results;
import org.bankwatch.engine.calendar.Weeks;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.scorecard.Sensitivity;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.SystemicReading;
import org.bankwatch.messages.Tick;
import org.junit.jupiter.api.Test;

/** The figures of a whole system, as simulated banks come, go, stand still and copy each other. */
class WholeSystemTest {
  private static SystemicReading.Aggregate last(Rig rig) {
    return wholes(rig).get(wholes(rig).size() - 1);
  }

  private static List<SystemicReading.Aggregate> wholes(Rig rig) {
    return rig.systemic.stream()
        .filter(SystemicReading.Aggregate.class::isInstance)
        .map(SystemicReading.Aggregate.class::cast)
        .toList();
  }

  /** The closes, with a marker in place of those that are not wanted. */
  private static List<Tick> without(List<Tick> closes, Predicate<Tick> missing) {
    return closes.stream()
        .map(it -> missing.test(it) ? Market.marker(it.symbol(), it.date()) : it)
        .toList();
  }

  @Test
  void membersJoinAfter240ClosesAndAreOutOnADayWithoutOne() {
    Market market = new Market(1, "A", "B", "C", "NEW");
    Rig rig = new Rig().add(market.allFacts());
    rig.send(without(market.days(20), it -> it.symbol().equals("NEW"))).send(market.days(229));
    assertThat(last(rig).figures().absence(Field.PORTFOLIO_DD)).contains(Absence.WARMING_UP);

    rig.send(market.days(10));
    assertThat(last(rig).figures().value(Field.MEMBERS)).isEqualTo(3);
    assertThat(rig.lastDaily("NEW").figures().absence(Field.SPILLOVER_TO))
        .contains(Absence.NOT_IN_MATRIX);
    assertThat(last(rig.send(market.days(1))).figures().value(Field.MEMBERS)).isEqualTo(4);

    rig.send(without(market.days(1), it -> List.of("A", "B").contains(it.symbol())));
    assertThat(last(rig).figures().absence(Field.PORTFOLIO_DD)).contains(Absence.TOO_FEW_MEMBERS);

    rig.send(market.days(15));
    assertThat(Field.OF_SYSTEMS).allMatch(last(rig).figures()::has);
    assertThat(rig.lastDaily("NEW").figures().value(Field.SPILLOVER_FROM)).isBetween(0.3, 0.75);
    assertThat(wholes(rig))
        .allSatisfy(
            day ->
                assertThat(Field.OF_SYSTEMS)
                    .allMatch(
                        it -> day.figures().has(it) || day.figures().absence(it).isPresent()));
    assertThat(wholes(rig).stream().filter(it -> it.spillovers() != null))
        .isNotEmpty()
        .allMatch(it -> it.date().equals(it.spillovers().weekEnd()))
        .extracting(it -> Weeks.of(it.date()))
        .doesNotHaveDuplicates();
  }

  @Test
  void identicalBanksHaveNoSpreadAndAConstantPriceIsLeftOut() {
    Market market = new Market(2, "A", "B", "C", "STILL");
    Rig rig = new Rig().add(market.instruments());
    for (int day = 0; day < 260; day++) {
      Tick first = market.days(1).get(0);
      Stream.of("A", "B", "C")
          .forEach(it -> rig.send(Market.close(it, market.day(), first.price())));
      rig.send(Market.close("STILL", market.day(), 7));
    }

    Figures figures = last(rig).figures();
    assertThat(figures.value(Field.MEMBERS)).isEqualTo(4);
    assertThat(figures.value(Field.PORTFOLIO_MEMBERS)).isEqualTo(3);
    assertThat(figures.has(Field.PORTFOLIO_LIABILITIES)).isFalse();
    assertThat(figures.value(Field.PORTFOLIO_DD))
        .isCloseTo(1 / rig.lastDaily("A").figures().value(Field.VOL_63D), within(1e-9));
    assertThat(figures.value(Field.DD_SPREAD)).isCloseTo(0, within(1e-9));
    assertThat(figures.value(Field.ABSORPTION_RATIO)).isCloseTo(1, within(1e-9));
    assertThat(figures.value(Field.SPILLOVER_INDEX)).isCloseTo(2 / 3.0, within(1e-9));
    double pd = rig.lastDaily("A").figures().value(Field.FAILURE_PD_1Y);
    assertThat(figures.value(Field.EXPECTED_FAILURES)).isCloseTo(3 * pd, within(1e-12));
    assertThat(figures.value(Field.JOINT_FAILURE_PD)).isBetween(0.8 * pd, pd);
    assertThat(rig.lastDaily("STILL").figures().absence(Field.SPILLOVER_TO))
        .contains(Absence.ILLIQUID);
  }

  @Test
  void theMatrixHasTheFiftyLargest() {
    String[] symbols = IntStream.range(10, 62).mapToObj(it -> "B" + it).toArray(String[]::new);
    Market market = new Market(3, symbols);
    market.scale("B10", 1e-3);
    market.scale("B33", 1e-3);

    Rig rig = new Rig().add(market.instruments()).send(market.days(256));

    assertThat(last(rig).figures().value(Field.FAILURE_MEMBERS)).isEqualTo(52);
    assertThat(
            wholes(rig).stream()
                .map(SystemicReading.Aggregate::spillovers)
                .filter(Objects::nonNull))
        .isNotEmpty()
        .allSatisfy(
            table ->
                assertThat(table.banks())
                    .extracting(SystemicReading.Spillover::symbol)
                    .hasSize(50)
                    .doesNotContain("B10", "B33"));
  }

  @Test
  void aSystemRuleReadsTheFiguresInTheMonitorAndInTheSensitivityTable() {
    String yaml =
        "rules: [{name: as_one, scope: system, severity: warning, when: [{field: absorption_ratio, above: 0.7}]}]";
    Rules rules = Rules.parse("rules.yml", yaml.getBytes(StandardCharsets.UTF_8));
    Market market = new Market(5, "A", "B", "C");
    ReferenceData book = ReferenceData.of(market.instruments());
    Sensitivity sensitivity = new Sensitivity(book, rules, List.of());
    List<Alert> alerts = new ArrayList<>();
    Results collector =
        new Results() {
          @Override
          public void reading(Reading reading) {}

          @Override
          public void alert(Alert alert) {
            alerts.add(alert);
          }
        };

    try (Backtest backtest =
        new Backtest(book, rules, Settings.DEFAULT, Results.all(List.of(sensitivity, collector)))) {
      market.days(260).forEach(tick -> backtest.tick(tick, "test"));
      backtest.finish();
    }

    assertThat(alerts)
        .singleElement()
        .extracting(Alert::message)
        .asString()
        .contains("At the close, the absorption ratio is");
    assertThat(sensitivity.finish())
        .extracting(Sensitivity.Outcome::raised)
        .containsExactly(1, 1, 0);
    assertThatThrownBy(
            () ->
                Rules.parse(
                    "rules.yml",
                    yaml.replace("scope: system,", "").getBytes(StandardCharsets.UTF_8)))
        .hasMessageContaining("needs scope: system");
  }

  @Test
  void afterACorrectionTheFiguresAreThoseOfTheMendedPrices() {
    Market market = new Market(6, "A", "B", "C");
    List<Tick> closes = market.days(252);
    List<Tick> later = market.days(6);
    Tick wrong = closes.get(closes.size() - 30);
    Fact correction = new Fact.Correction(wrong.symbol(), wrong.date(), 1.2 * wrong.price(), null);

    Rig corrected = new Rig().add(market.instruments()).send(closes).add(correction).send(later);
    Rig mended = new Rig().add(market.instruments()).add(correction).send(closes).send(later);

    assertThat(last(corrected).figures()).isEqualTo(last(mended).figures());
  }
}
