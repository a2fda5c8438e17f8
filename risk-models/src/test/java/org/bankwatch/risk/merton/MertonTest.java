package org.bankwatch.risk.merton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.bankwatch.risk.normal.Normal;
import org.bankwatch.risk.options.BlackScholes;
import org.bankwatch.testkit.Shared;
import org.junit.jupiter.api.Test;

class MertonTest {
  /** The reference was generated from known assets in 60-digit arithmetic. */
  @Test
  void recoversTheReferenceAssets() {
    assertThat(Shared.rows("reference/merton.csv"))
        .isNotEmpty()
        .allSatisfy(
            row -> {
              MertonSolution solution =
                  solve(
                      row.number("equity"),
                      row.number("equity_vol"),
                      row.number("debt"),
                      row.number("rate"));
              assertThat(solution.distanceToDefault()).isCloseTo(row.number("dd"), within(1e-7));
              assertThat(Normal.cdf(-solution.distanceToDefault()))
                  .isCloseTo(row.number("pd"), withinPercentage(1e-4));
              assertThat(solution.assets()).isCloseTo(row.number("assets"), withinPercentage(1e-7));
              assertThat(solution.assetVolatility())
                  .isCloseTo(row.number("asset_vol"), withinPercentage(1e-7));
            });
  }

  @Test
  void solvesABankWithAlmostNoEquity() {
    assertSatisfiesBothEquations(1, 2, 1_000, 0);
  }

  @Test
  void distanceToCapitalRaisesTheBarrier() {
    MertonSolution solution = solve(12, 0.3, 100, 0.02);
    double volatility = solution.assetVolatility();
    double expected =
        (Math.log(solution.assets() / (100 / 0.92)) + 0.02 - volatility * volatility / 2)
            / volatility;
    assertThat(solution.distanceToCapital()).isCloseTo(expected, within(1e-10));
  }

  @Test
  void anInfiniteDistanceIsAbsent() {
    assertThat(Merton.solve(10, 0, 100, 0.02)).isEmpty();
    assertThat(Merton.solve(10, 0.3, 0, 0.02)).isEmpty();
  }

  @Test
  void refusesInvalidInputWithItsValue() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solve(-3, 0.3, 100, 0))
        .withMessageContaining("-3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solve(3, 0.3, -7, 0))
        .withMessageContaining("-7");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solve(3, Double.NaN, 7, 0))
        .withMessageContaining("NaN");
  }

  @Property(seed = "1", tries = 5_000)
  void satisfiesBothEquations(
      @ForAll @DoubleRange(min = -14, max = 7) double logEquity,
      @ForAll @DoubleRange(min = 0.01, max = 15) double volatility,
      @ForAll @DoubleRange(min = -0.05, max = 2) double rate) {
    assertSatisfiesBothEquations(Math.exp(logEquity), volatility, 1, rate);
  }

  @Property(seed = "2")
  void doesNotDependOnTheMoneyUnit(
      @ForAll @DoubleRange(min = -14, max = 3) double logEquity,
      @ForAll @DoubleRange(min = 0.01, max = 8) double volatility,
      @ForAll @DoubleRange(min = -40, max = 40) double logUnit) {
    double equity = Math.exp(logEquity);
    double unit = Math.exp(logUnit);
    assertThat(solve(equity * unit, volatility, unit, 0.03).distanceToDefault())
        .isCloseTo(solve(equity, volatility, 1, 0.03).distanceToDefault(), within(1e-9));
  }

  @Property(seed = "3")
  void moreVolatilityIsNeverSafer(
      @ForAll @DoubleRange(min = -14, max = 3) double logEquity,
      @ForAll @DoubleRange(min = 0.01, max = 8) double volatility) {
    double equity = Math.exp(logEquity);
    assertThat(solve(equity, 1.01 * volatility, 1, 0).distanceToDefault())
        .isLessThan(solve(equity, volatility, 1, 0).distanceToDefault());
  }

  @Property(seed = "4", tries = 5_000)
  void absurdMagnitudesGiveAPlausibleAnswerOrNone(
      @ForAll @DoubleRange(min = -700, max = 700) double logEquity,
      @ForAll @DoubleRange(min = -50, max = 10) double logVolatility) {
    double equity = Math.exp(logEquity);
    double volatility = Math.exp(logVolatility);
    assertThat(Merton.solve(equity, volatility, 1, 0).stream())
        .allSatisfy(
            solution -> {
              assertThat(solution.assetVolatility()).isLessThanOrEqualTo(volatility * (1 + 1e-12));
              assertThat(solution.assets()).isBetween(equity * 0.999999, (equity + 1) * 1.000001);
            });
  }

  private static void assertSatisfiesBothEquations(
      double equity, double volatility, double debt, double rate) {
    MertonSolution solution = solve(equity, volatility, debt, rate);
    double assets = solution.assets();
    double sigma = solution.assetVolatility();
    double d1 = (Math.log(assets / debt) + rate) / sigma + sigma / 2;
    assertThat(BlackScholes.price(true, assets, debt, 1, rate, sigma))
        .isCloseTo(equity, withinPercentage(1e-6));
    assertThat(assets * Normal.cdf(d1) * sigma)
        .isCloseTo(volatility * equity, withinPercentage(1e-6));
  }

  private static MertonSolution solve(double equity, double volatility, double debt, double rate) {
    return Merton.solve(equity, volatility, debt, rate).orElseThrow();
  }
}
