package org.bankwatch.risk.kmv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.stat.StatUtils;
import org.bankwatch.risk.options.BlackScholes;
import org.junit.jupiter.api.Test;

class KmvTest {
  /** Equity priced from known assets, at their own realised volatility, must lead back to them. */
  @Property(seed = "1", tries = 300)
  void recoversKnownAssets(
      @ForAll long seed,
      @ForAll @DoubleRange(min = -8, max = -0.5) double logVolatility,
      @ForAll @DoubleRange(min = -1, max = 12) double d2) {
    double[] path = walk(seed, Math.exp(logVolatility));
    double[] returns = new double[path.length - 1];
    Arrays.setAll(returns, i -> Math.log(path[i + 1] / path[i]));
    double sigma = Math.sqrt(252 * StatUtils.populationVariance(returns));
    double assets = 100 * Math.exp(d2 * sigma + sigma * sigma / 2 - 0.03);
    double[] equity =
        Arrays.stream(path)
            .map(level -> BlackScholes.price(true, assets * level / path[250], 100, 1, 0.03, sigma))
            .toArray();

    KmvSolution solution = Kmv.solve(equity, equity[250], 100, 0.03, 0.03).orElseThrow();

    assertThat(solution.assetVolatility()).isCloseTo(sigma, withinPercentage(1e-4));
    assertThat(solution.distanceToDefault()).isCloseTo(d2, within(1e-6));
  }

  @Property(seed = "2", tries = 300)
  void doesNotDependOnTheUnitsOfPriceAndMoney(
      @ForAll long seed,
      @ForAll @DoubleRange(min = -10, max = 2) double logEquity,
      @ForAll @DoubleRange(min = -30, max = 30) double logUnit) {
    double[] closes = walk(seed, 0.6);
    double equity = Math.exp(logEquity);
    double unit = Math.exp(logUnit);
    double[] rescaled = Arrays.stream(closes).map(close -> close / unit).toArray();
    KmvSolution plain = Kmv.solve(closes, equity, 1, 0, 0).orElseThrow();
    KmvSolution scaled = Kmv.solve(rescaled, equity * unit, unit, 0, 0).orElseThrow();
    assertThat(scaled.distanceToDefault()).isCloseTo(plain.distanceToDefault(), within(1e-6));
    assertThat(scaled.conditionalVolatility())
        .isCloseTo(plain.conditionalVolatility(), withinPercentage(1e-4));
  }

  @Property(seed = "3", tries = 1_000)
  void settlesAfterAnyCrash(
      @ForAll long seed,
      @ForAll @DoubleRange(min = -16, max = 5) double logEquity,
      @ForAll @DoubleRange(min = 0.01, max = 5) double volatility,
      @ForAll @DoubleRange(min = -12, max = 5) double lastReturn) {
    double[] closes = walk(seed, volatility);
    closes[250] *= Math.exp(lastReturn);
    assertThat(Kmv.solve(closes, Math.exp(logEquity), 1, 0.02, 0)).isPresent();
  }

  /** The widest of these paths are beyond the series, and are inverted day by day. */
  @Property(seed = "4", tries = 200)
  void interpolatedAssetsPriceBackToTheEquity(
      @ForAll @DoubleRange(min = 0.01, max = 30) double range,
      @ForAll @DoubleRange(min = -12, max = 2) double lowest,
      @ForAll @DoubleRange(min = -7, max = 1) double logVolatility) {
    double volatility = Math.exp(logVolatility);
    double[] logEquity = new double[100];
    Arrays.setAll(logEquity, i -> lowest + range * i / 99);
    double[] logAssets = new AssetPath(logEquity).logAssets(volatility);
    double tolerance = 1e-8 * (logAssets[99] - logAssets[0]);
    for (int i = 0; i < logEquity.length; i++) {
      assertThat(Math.exp(logEquity[i]))
          .isBetween(
              BlackScholes.price(true, Math.exp(logAssets[i] - tolerance), 1, 1, 0, volatility),
              BlackScholes.price(true, Math.exp(logAssets[i] + tolerance), 1, 1, 0, volatility));
    }
  }

  @Test
  void anInfiniteDistanceIsAbsent() {
    assertThat(Kmv.solve(new double[] {5, 5, 5, 5}, 10, 100, 0.02, 0)).isEmpty();
    assertThat(Kmv.solve(walk(1, 0.3), 10, 0, 0.02, 0)).isEmpty();
  }

  @Test
  void refusesInvalidInputWithItsValue() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Kmv.solve(new double[] {5, -6, 5}, 10, 100, 0, 0))
        .withMessageContaining("-6");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Kmv.solve(new double[] {5, 6}, 10, 100, 0, 0));
  }

  @Test
  void capitalIsTheBookRatioLessAndPlusTheTailDeviation() {
    KmvSolution solution = new KmvSolution(0.02, 4, 0.05, 1.6);
    assertThat(solution.realCapital(8, 100)).isCloseTo(0.03, within(1e-15));
    assertThat(solution.requiredCapital(8, 100)).isCloseTo(0.13, within(1e-15));
  }

  @Test
  void theDefaultPointCountsHalfOfLongTermDebt() {
    assertThat(Kmv.defaultPoint(60, 30)).isEqualTo(75);
  }

  private static double[] walk(long seed, double volatility) {
    Random random = new Random(seed);
    double[] levels = new double[Kmv.CLOSES];
    levels[0] = 1;
    for (int i = 1; i < levels.length; i++) {
      levels[i] = levels[i - 1] * Math.exp(volatility / Math.sqrt(252) * random.nextGaussian());
    }
    return levels;
  }
}
