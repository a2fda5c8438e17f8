package org.bankwatch.risk.tail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.bankwatch.risk.fitting.FiniteDifferences;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.fitting.FitStatus;
import org.bankwatch.risk.normal.Normal;
import org.bankwatch.testkit.Shared;
import org.junit.jupiter.api.Test;

class TailTest {
  /** The financial index in Byström's Table 3. */
  private static final ParetoTail TABLE_3 = new ParetoTail(3764, 300, 1.30, 0.590, 0.0950);

  @Test
  void table3GivesThePapersProbability() {
    assertThat(TABLE_3.probability(3.09)).isCloseTo(0.0055, within(0.00005));
  }

  @Test
  void belowTheThresholdItIsNormalButNoLessThanTheTailsShare() {
    assertThat(TABLE_3.probability(0.5)).isEqualTo(Normal.cdf(-0.5));
    assertThat(new ParetoTail(1000, 80, 1.6, 0.5, 0).probability(1.5)).isEqualTo(0.08);
  }

  @Test
  void aTailWithANegativeShapeEnds() {
    ParetoTail bounded = new ParetoTail(1000, 80, 1.4, 0.5, -0.25);

    assertThat(bounded.probability(3.39)).isPositive();
    assertThat(bounded.probability(3.41)).isZero();
  }

  @Test
  void fitsTheReferenceResiduals() throws FitException {
    double[] residuals =
        Shared.rows("reference/residuals-JPM.csv").stream()
            .mapToDouble(row -> row.number("residual"))
            .toArray();
    Shared.Row expected = Shared.rows("reference/gpd.csv").get(0);

    ParetoTail tail = Tail.fit(residuals, true).tail();

    assertThat(tail.threshold()).isCloseTo(expected.number("threshold"), within(1e-9));
    assertThat(tail.scale()).isCloseTo(expected.number("scale"), within(1e-3));
    assertThat(tail.shape()).isCloseTo(expected.number("shape"), within(1e-3));
  }

  @Property(tries = 200, seed = "1")
  void probabilityNeverFallsAsDistanceFalls(
      @ForAll @DoubleRange(min = -1, max = 3) double threshold,
      @ForAll @DoubleRange(min = 0.05, max = 3) double scale,
      @ForAll @DoubleRange(min = -0.9, max = 2) double shape) {
    ParetoTail tail = new ParetoTail(1250, 100, threshold, scale, shape);

    double[] rising =
        IntStream.rangeClosed(-500, 2000)
            .mapToDouble(i -> tail.probability(threshold - i * Math.pow(i / 200.0, 4)))
            .toArray();

    assertThat(rising).isSorted();
    assertThat(Arrays.stream(rising)).allMatch(probability -> probability >= 0 && probability <= 1);
  }

  @Property(tries = 100, seed = "2")
  void derivativesMatchFiniteDifferences(
      @ForAll long seed,
      @ForAll @DoubleRange(min = 0.5, max = 2) double scale,
      @ForAll @DoubleRange(min = -0.1, max = 1) double shape) {
    ParetoLikelihood likelihood =
        new ParetoLikelihood(new Random(seed).doubles(50, 0, 3).toArray());

    FiniteDifferences.assertDerivativesMatch(likelihood, new double[] {scale, shape});
    FiniteDifferences.assertDerivativesMatch(likelihood, new double[] {scale, shape / 1000});
  }

  @Property(tries = 300, seed = "3")
  void thinAndFatTailsBothFit(
      @ForAll long seed,
      @ForAll @IntRange(min = 188, max = 1250) int days,
      @ForAll @DoubleRange(max = 2) double tailWeight,
      @ForAll boolean floor)
      throws FitException {
    Random random = new Random(seed);
    double[] residuals = new double[days];
    Arrays.setAll(
        residuals, t -> random.nextGaussian() * Math.exp(tailWeight * random.nextGaussian()));

    TailFit fit = Tail.fit(residuals, floor);

    assertThat(fit.logLikelihood()).isFinite();
    assertThat(fit.tail().exceedances()).isEqualTo(days * 8 / 100);
    assertThat(fit.tail().probability(3)).isBetween(0.0, 0.08);
  }

  @Test
  void theFloorMakesAThinTailExponentialAndSaysSo() throws FitException {
    double[] even = IntStream.range(0, 1000).mapToDouble(i -> i / 1000.0).toArray();

    TailFit floored = Tail.fit(even, true);

    assertThat(Tail.fit(even, false).tail().shape()).isNegative();
    assertThat(floored.status()).isEqualTo(FitStatus.ON_BOUND);
    assertThat(floored.tail().shape()).isZero();
    assertThat(floored.shape().hessianError()).isNull();
    assertThat(floored.tail().scale()).as("the mean excess").isCloseTo(0.0405, within(1e-9));
  }

  @Test
  void residualsWithNoTailAreRefusedWithTheirReason() {
    double[] broken = new Random(1).doubles(500).toArray();
    broken[3] = Double.NaN;

    assertThatThrownBy(() -> Tail.fit(new double[187], true)).hasMessageContaining("too few");
    assertThatThrownBy(() -> Tail.fit(new double[500], true)).hasMessageContaining("equal");
    assertThatThrownBy(() -> Tail.fit(broken, true)).hasMessageContaining("not a usable number");
  }
}
