package org.bankwatch.risk.normal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

class NormalTest {
  /** Expected values from R's pnorm. */
  @ParameterizedTest
  @CsvSource({
    "2, 0.977249868051821",
    "0, 0.5",
    "-1, 0.158655253931457",
    "-5, 2.86651571879194e-07",
    "-10, 7.61985302416053e-24",
    "-20, 2.75362411860623e-89",
    "-37, 5.72557122252458e-300",
  })
  void keepsRelativePrecisionInTheTail(double x, double expected) {
    assertThat(Normal.cdf(x)).isCloseTo(expected, withinPercentage(1e-10));
  }

  /**
   * Powell and Allen's Table 4, 2008 to 1994: DD, PD, CDD and CPD of the Swiss banks, then the
   * pool.
   */
  @ParameterizedTest
  @CsvSource({
    "0.94, 0.1729, 0.24, 0.4037, 0.68, 0.2486, 0.16, 0.4359",
    "1.86, 0.0315, 0.46, 0.3215, 1.87, 0.0305, 0.48, 0.3172",
    "4.06, 0.0000, 1.04, 0.1491, 4.66, 0.0000, 1.14, 0.1262",
    "3.72, 0.0001, 0.96, 0.1691, 4.12, 0.0000, 1.03, 0.1513",
    "5.46, 0.0000, 1.46, 0.0723, 5.28, 0.0000, 1.31, 0.0958",
    "4.04, 0.0000, 1.08, 0.1406, 3.60, 0.0002, 0.89, 0.1864",
    "2.25, 0.0123, 0.58, 0.2820, 2.15, 0.0160, 0.54, 0.2958",
    "1.99, 0.0231, 0.51, 0.3054, 1.84, 0.0332, 0.45, 0.3269",
    "2.35, 0.0094, 0.58, 0.2817, 1.88, 0.0302, 0.45, 0.3269",
    "2.68, 0.0036, 0.68, 0.2471, 1.93, 0.0266, 0.48, 0.3161",
    "2.54, 0.0055, 0.71, 0.2400, 1.95, 0.0257, 0.49, 0.3127",
    "1.58, 0.0576, 0.38, 0.3518, 1.55, 0.0606, 0.36, 0.3588",
    "2.70, 0.0034, 0.71, 0.2403, 2.12, 0.0170, 0.51, 0.3060",
    "4.29, 0.0000, 1.01, 0.1570, 3.16, 0.0008, 0.76, 0.2234",
    "4.27, 0.0000, 1.15, 0.1246, 2.99, 0.0014, 0.72, 0.2348",
  })
  void givesPowellAndAllensProbabilities(ArgumentsAccessor row) {
    for (int column = 0; column < 8; column += 2) {
      double distance = row.getDouble(column);
      // Distances are printed to two places and probabilities to four.
      assertThat(row.getDouble(column + 1))
          .isBetween(
              Normal.cdf(-distance - 0.005) - 0.00005, Normal.cdf(-distance + 0.005) + 0.00005);
    }
  }

  @Test
  void limits() {
    assertThat(Normal.cdf(Double.NEGATIVE_INFINITY)).isZero();
    assertThat(Normal.cdf(Double.POSITIVE_INFINITY)).isOne();
    assertThat(Normal.density(1e200)).isZero();
    assertThatIllegalArgumentException().isThrownBy(() -> Normal.cdf(Double.NaN));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Normal.quantile(1))
        .withMessageContaining("1.0");
  }

  @Property(seed = "1")
  void quantileInvertsTheDistribution(@ForAll @DoubleRange(min = -37, max = 3) @Scale(6) double x) {
    assertThat(Normal.quantile(Normal.cdf(x))).isCloseTo(x, within(1e-12));
  }

  @Property(seed = "2")
  void probabilityNeverFallsAsDistanceFalls(
      @ForAll @DoubleRange(min = -50, max = 50) @Scale(6) double distance,
      @ForAll @DoubleRange(min = 0, max = 0.1) @Scale(9) double fall) {
    assertThat(Normal.cdf(-(distance - fall))).isBetween(Normal.cdf(-distance), 1.0);
  }

  @Property(seed = "3")
  void betweenIsTheIntegralOfTheDensity(
      @ForAll @DoubleRange(min = -10, max = 10) double from,
      @ForAll @DoubleRange(min = -30, max = 0) double logWidth) {
    double width = Math.exp(logWidth);
    double integral =
        new GaussIntegratorFactory()
            .legendre(20, 0, width)
            .integrate(t -> Normal.density(from + t));
    assertThat(Normal.between(from, width)).isCloseTo(integral, withinPercentage(1e-9));
  }
}
