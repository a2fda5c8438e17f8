package org.bankwatch.risk.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.fitting.UsReturns;
import org.bankwatch.testkit.Shared;
import org.junit.jupiter.api.Test;

class DiagnosticsTest {
  @Test
  void matchesTheReference() throws FitException {
    List<Shared.Row> rows = Shared.rows("reference/diagnostics.csv");
    assertThat(rows).hasSize(20);
    for (Shared.Row row : rows) {
      double[] returns = UsReturns.simple(row.text("symbol"));
      double[] logs = Arrays.stream(UsReturns.closes(row.text("symbol"))).map(Math::log).toArray();
      Moments moments = Moments.of(returns);

      assertMatches(row, "returns", returns.length);
      assertMatches(row, "mean", moments.mean());
      assertMatches(row, "std", moments.deviation());
      assertMatches(row, "skewness", moments.skewness());
      assertMatches(row, "excess_kurtosis", moments.excessKurtosis());
      assertMatches(row, "ljung_box_12", LjungBox.of(returns, 12).statistic());
      assertMatches(row, "ljung_box_squared_12", LjungBox.ofSquares(returns, 12).statistic());
      assertMatches(row, "adf_log_price_5_lags", UnitRoot.dickeyFuller(logs, 5).statistic());
      assertMatches(
          row, "phillips_perron_log_price_5_lags", UnitRoot.phillipsPerron(logs, 5).statistic());
    }
  }

  @Test
  void eachTestRejectsATrueHypothesisAboutOneTimeInTwenty() throws FitException {
    Random random = new Random(7);
    int trials = 2000;
    double[] rejected = new double[3];
    for (int trial = 0; trial < trials; trial++) {
      double[] noise = IntStream.range(0, 300).mapToDouble(t -> random.nextGaussian()).toArray();
      double[] walk = noise.clone();
      for (int t = 1; t < walk.length; t++) {
        walk[t] += walk[t - 1];
      }
      UnitRootResult perron = UnitRoot.phillipsPerron(walk, 2);
      rejected[0] += LjungBox.of(noise, 12).pValue() < 0.05 ? 1.0 / trials : 0;
      rejected[1] += UnitRoot.dickeyFuller(walk, 2).pValue() < 0.05 ? 1.0 / trials : 0;
      rejected[2] += perron.statistic() < perron.critical5() ? 1.0 / trials : 0;
    }
    // Three binomial standard errors.
    assertThat(rejected).containsExactly(new double[] {0.05, 0.05, 0.05}, within(0.015));
  }

  @Test
  void unitRootPValuesAgreeWithTheCriticalValues() {
    UnitRootResult large = new UnitRootResult(0, 1_000_000, 0);

    assertThat(pValue(large.critical1())).isCloseTo(0.01, within(2e-4));
    assertThat(pValue(large.critical5())).isCloseTo(0.05, within(2e-4));
    assertThat(pValue(large.critical10())).isCloseTo(0.10, within(2e-4));
    assertThat(IntStream.range(-3000, 1000).mapToDouble(i -> pValue(i / 100.0)).toArray())
        .isSorted();
  }

  @Test
  void aSeriesWithNothingToTestIsRefusedWithItsReason() {
    double[] constant = IntStream.range(0, 100).mapToDouble(t -> 0.1).toArray();
    double[] line = IntStream.range(0, 100).asDoubleStream().toArray();

    assertThatThrownBy(() -> Moments.of(constant)).hasMessageContaining("constant");
    assertThatThrownBy(() -> LjungBox.of(new double[100], 12)).hasMessageContaining("constant");
    assertThatThrownBy(() -> LjungBox.of(new double[] {1, 2}, 12)).hasMessageContaining("too few");
    assertThatThrownBy(() -> UnitRoot.dickeyFuller(line, 5)).hasMessageContaining("regularly");
    assertThatThrownBy(() -> UnitRoot.phillipsPerron(line, 5)).hasMessageContaining("regularly");
  }

  private static double pValue(double statistic) {
    return new UnitRootResult(0, 1000, statistic).pValue();
  }

  private static void assertMatches(Shared.Row row, String column, double actual) {
    assertThat(actual)
        .as("%s %s", row.text("symbol"), column)
        .isCloseTo(row.number(column), withinPercentage(1e-4));
  }
}
