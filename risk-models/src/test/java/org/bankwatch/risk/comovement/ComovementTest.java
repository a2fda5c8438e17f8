package org.bankwatch.risk.comovement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.bankwatch.risk.merton.Merton;
import org.bankwatch.risk.volatility.Volatility;
import org.junit.jupiter.api.Test;

/** On simulated returns. The command line's tests hold the figures to the real reference values. */
class ComovementTest {
  private static final int DAYS = 250;

  private static double[][] banks(long seed, int count, double common) {
    Random random = new Random(seed);
    double[] factor = random.doubles(DAYS, -0.02, 0.02).toArray();
    double[][] returns = new double[count][DAYS];
    for (double[] bank : returns) {
      Arrays.setAll(bank, day -> common * factor[day] + 0.01 * random.nextGaussian());
    }
    return returns;
  }

  @Property(seed = "1", tries = 30)
  void loadingsAreThoseOfAFullDecomposition(
      @ForAll long seed, @ForAll @IntRange(min = 3, max = 70) int count) {
    double[][] returns = banks(seed, count, 0.6);
    returns[0] = Arrays.stream(returns[0]).map(it -> -it).toArray();
    EigenDecomposition full =
        new EigenDecomposition(
            new PearsonsCorrelation(MatrixUtils.createRealMatrix(returns).transpose())
                .getCorrelationMatrix());

    double[] loadings = PrincipalComponents.loadings(returns);

    assertThat(loadings[0]).as("a bank that moves against the rest").isZero();
    for (int bank = 1; bank < count; bank++) {
      double expected =
          Math.sqrt(full.getRealEigenvalue(0)) * Math.abs(full.getEigenvector(0).getEntry(bank));
      assertThat(loadings[bank]).isCloseTo(expected, within(1e-8));
    }
  }

  @Property(seed = "2", tries = 30)
  void spilloversBalanceAndIgnoreScale(
      @ForAll long seed, @ForAll @IntRange(min = 3, max = 12) int count) {
    double[][] returns = banks(seed, count, 1);
    SpilloverTable table = SpilloverTable.fit(returns).orElseThrow();
    returns[1] = Arrays.stream(returns[1]).map(it -> 1e3 * it + 5).toArray();

    assertThat(IntStream.range(0, count).mapToDouble(table::to).sum())
        .isCloseTo(count * index(table), within(1e-12));
    assertThat(table.from(1) + table.share(1, 1)).isCloseTo(1, within(1e-12));
    assertThat(SpilloverTable.fit(returns).orElseThrow().to(1))
        .isCloseTo(table.to(1), within(1e-10));
  }

  @Test
  void identicalBanksAreWhollyAbsorbedAndShareEverythingEqually() {
    double[] one = banks(3, 1, 1)[0];
    double[][] same = {one, one, one, one};

    assertThat(PrincipalComponents.absorptionRatio(same)).isCloseTo(1, within(1e-12));
    assertThat(PrincipalComponents.loadings(same)).containsOnly(0.99);
    assertThat(index(SpilloverTable.fit(same).orElseThrow())).isCloseTo(0.75, within(1e-9));
  }

  @Test
  void aSingularMatrixGivesTheLimitOfNearlySingularOnes() {
    double[][] returns = banks(4, 5, 1);
    double[] noise = banks(5, 1, 0)[0];
    Arrays.setAll(returns[4], day -> returns[0][day] + returns[1][day]);
    SpilloverTable singular = SpilloverTable.fit(returns).orElseThrow();
    Arrays.setAll(returns[4], day -> returns[4][day] + 1e-7 * noise[day]);

    assertThat(index(singular))
        .isCloseTo(index(SpilloverTable.fit(returns).orElseThrow()), within(1e-6));
  }

  @Test
  void aBankThatRepeatsAnotherADayLaterOnlyReceives() {
    double[][] returns = banks(6, 3, 0);
    Arrays.setAll(returns[2], day -> day == 0 ? 0 : returns[0][day - 1]);

    SpilloverTable table = SpilloverTable.fit(returns).orElseThrow();

    assertThat(table.share(2, 0)).isGreaterThan(0.95);
    assertThat(table.to(2)).isZero();
  }

  @Test
  void returnsThatAreForecastExactlyHaveNoTableAndConstantOnesAreRefused() {
    double[][] returns = banks(7, 3, 1);
    Arrays.setAll(returns[0], day -> day % 2 == 0 ? 0.01 : -0.01);
    assertThat(SpilloverTable.fit(returns)).isEmpty();

    Arrays.fill(returns[0], 0.01);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PrincipalComponents.absorptionRatio(returns))
        .withMessageContaining("must vary");
  }

  @Test
  void theSpreadOfIdenticalBanksIsZeroAndOfAPerfectHedgeUnknown() {
    double[] returns = Arrays.copyOf(banks(8, 1, 1)[0], PortfolioDistance.DAYS);
    double volatility =
        Volatility.annualised(
            Arrays.stream(returns).map(Math::log1p).toArray(), returns.length, 252);
    double own = Merton.solve(10, volatility, 90, 0.02).orElseThrow().distanceToDefault();
    PortfolioDistance.Holding bank = new PortfolioDistance.Holding(10, own, returns);
    PortfolioDistance.Holding hedge =
        new PortfolioDistance.Holding(10, own, Arrays.stream(returns).map(it -> -it).toArray());

    assertThat(
            PortfolioDistance.merton(List.of(bank, bank, bank), 270, 0.02).orElseThrow().spread())
        .isCloseTo(0, within(1e-9));
    assertThat(PortfolioDistance.fromPrices(List.of(bank, bank)).orElseThrow().portfolio())
        .isCloseTo(1 / volatility, within(1e-9));
    assertThat(PortfolioDistance.fromPrices(List.of(bank, hedge))).isEmpty();
    assertThat(PortfolioDistance.merton(List.of(bank, hedge), 180, 0.02)).isEmpty();
  }

  private static double index(SpilloverTable table) {
    return IntStream.range(0, table.size()).mapToDouble(table::from).sum() / table.size();
  }
}
