package org.bankwatch.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.engine.calibration.FailureInput;
import org.bankwatch.engine.calibration.FailureModel;
import org.bankwatch.engine.calibration.FailureModelFile;
import org.bankwatch.engine.calibration.Horizon;
import org.bankwatch.engine.prices.FileArrival;
import org.bankwatch.engine.symbol.SymbolStage;
import org.bankwatch.engine.system.SystemStage;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Tick;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The failure probability on simulated prices alone. */
class FailureProbabilityTest {
  private static final String PESSIMIST =
      FailureModelFile.write(FailureModel.BUILT_IN)
          .replaceAll("intercept: \\{value: [-0-9.]+", "intercept: {value: -4");

  private static double value(Reading reading, Field field) {
    return reading.figures().value(field);
  }

  @Property(tries = 6, seed = "1", shrinking = ShrinkingMode.OFF)
  void aLowerPriceNeverLowersItAndALongerHorizonIsNeverLower(@ForAll long seed) {
    Market market = new Market(seed, "A");
    Rig rig = new Rig().add(market.instruments()).send(market.days(260));
    LocalDate day = market.nextDay();
    for (int step = 0; step < 60; step++) {
      rig.send(
          Tick.trade(
              "A",
              Market.at(day, "10:00").plusSeconds(step),
              market.price("A") * 1.9 * Math.pow(0.93, step)));
    }

    assertThat(rig.live).hasSize(60);
    for (Horizon horizon : Horizon.ALL) {
      assertThat(rig.live)
          .extracting(it -> value(it, horizon.probability))
          .isSorted()
          .doesNotHaveDuplicates();
    }
    rig.live.forEach(
        reading ->
            assertThat(Horizon.ALL).extracting(it -> value(reading, it.probability)).isSorted());
  }

  @Test
  void eachReadingExplainsItsLevelAndItsWeek() {
    Market market = new Market(1, "A");
    Rig rig = new Rig().add(market.instruments()).send(market.days(260));
    double weekAgo = value(rig.lastDaily("A"), Field.FAILURE_PD_1Y);
    market.scale("A", 0.6);
    Reading now = rig.send(market.days(5)).lastDaily("A");
    double standingStill = FailureModel.BUILT_IN.hazard().probabilities(FailureInput.of(1, 0))[2];

    assertThat(value(now, Field.FAILURE_PD_1Y))
        .isCloseTo(
            standingStill
                * value(now, Field.FAILURE_FACTOR_DRAWDOWN)
                * value(now, Field.FAILURE_FACTOR_YEAR_LOSS),
            within(1e-12))
        .isCloseTo(
            weekAgo
                * value(now, Field.FAILURE_CHANGE_DRAWDOWN)
                * value(now, Field.FAILURE_CHANGE_YEAR_LOSS),
            within(1e-12))
        .isCloseTo(weekAgo * value(now, Field.FAILURE_CHANGE_5D), within(1e-12));
    assertThat(rig.daily.get(249).figures().absence(Field.FAILURE_PD_1Y))
        .contains(Absence.WARMING_UP);
    assertThat(rig.daily.get(250).figures().has(Field.FAILURE_PD_1Y)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"rise, 3", "change, 0.005"})
  void aChangeOfModelIsNoMarketMove(String measure, double limit, @TempDir Path folder)
      throws IOException {
    String rule =
        "rules: [{name: up, severity: critical, when: [{field: failure_pd_1y, measure: %s, days: 5, above: %s}]}]";
    Rules rules =
        Rules.parse("rules.yml", rule.formatted(measure, limit).getBytes(StandardCharsets.UTF_8));
    Market market = new Market(1, "A");
    List<Tick> history = market.days(260);
    Rig rig = new Rig().add(market.instruments());
    run(rig, rules, FailureModel.BUILT_IN, history);
    double before = value(rig.lastDaily("A"), Field.FAILURE_PD_1Y);
    FailureModel other =
        FailureModel.read(Files.writeString(folder.resolve("model.yml"), PESSIMIST));

    run(rig, rules, other, List.of(Market.close("A", market.nextDay(), market.price("A") * 1.05)));
    assertThat(value(rig.lastDaily("A"), Field.FAILURE_PD_1Y))
        .isGreaterThan(Math.max(10 * before, before + 0.01));
    assertThat(rig.alerts).isEmpty();

    run(rig, rules, other, List.of(Market.close("A", market.nextDay(), market.price("A") * 0.5)));
    assertThat(rig.alerts).hasSize(1);
  }

  /** A monitor that starts on the rig's stores. */
  private static void run(Rig rig, Rules rules, FailureModel model, List<Tick> ticks) {
    Settings settings =
        new Settings(Duration.ZERO, Duration.ZERO, 0, 1, Settings.ExtendedHours.DEFAULT, model);
    SystemStage system =
        new SystemStage(Market.SYSTEM, rig.systemStore, rig.book, rules, settings, rig, rig);
    SymbolStage symbols = new SymbolStage(rig.symbolStore, rig.book, settings, rig, rig);
    rig.intercept(system::accept);
    ticks.forEach(tick -> symbols.onTick(tick, new FileArrival(tick, "test", rig.millis())));
    system.work(() -> true);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "format: 1 | format: 2 | line 7: this release reads format 1",
        "drawdown: {value: | drawdown: {value: -1} # | line 9: it must not be negative",
        "year_loss: | leverage: | line 10: unknown setting",
        "to_day_91: | to_day_30: | line 15: 'to_day_30' is given twice",
        "value: -4 | value: NaN | line 13: 'NaN' is not a number",
        "value: -4 | value: -4000 | line 13: expected a number from -100 to 100",
        "weights: | weights: [ | line"
      })
  void aBadModelFileNamesTheLine(String good, String bad, String message, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("model.yml"), PESSIMIST.replace(good, bad));

    assertThatThrownBy(() -> FailureModel.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("model.yml, " + message);
  }
}
