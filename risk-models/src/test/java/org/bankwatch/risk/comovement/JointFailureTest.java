package org.bankwatch.risk.comovement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.bankwatch.risk.normal.Normal;
import org.bankwatch.testkit.Shared;
import org.junit.jupiter.api.Test;

class JointFailureTest {
  @Test
  void agreesWithTheReference() {
    assertThat(Shared.rows("reference/joint-failure.csv"))
        .isNotEmpty()
        .allSatisfy(
            row ->
                assertThat(
                        JointFailure.twoOrMore(
                            numbers(row.text("pds")), numbers(row.text("loadings"))))
                    .isCloseTo(row.number("joint_failure_pd"), withinPercentage(1e-5)));
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  /**
   * Equal banks are the steepest case, and their number of failures is binomial given the factor.
   */
  @Property(seed = "1", tries = 150)
  void agreesWithAFineGridOnEqualBanks(
      @ForAll @IntRange(min = 2, max = 2_000) int count,
      @ForAll @DoubleRange(min = -20, max = -0.1) double logPd,
      @ForAll @DoubleRange(min = 0, max = 0.99) double loading) {
    double threshold = Normal.quantile(Math.exp(logPd));
    double step = 0.01;
    double expected = 0;
    for (int node = -1_400; node < 900; node++) {
      double fails =
          Normal.cdf((threshold - loading * node * step) / Math.sqrt(1 - loading * loading));
      expected += step * Normal.density(node * step) * RegularizedBeta.value(fails, 2, count - 1);
    }
    double[] pds = new double[count];
    double[] loadings = new double[count];
    Arrays.fill(pds, Math.exp(logPd));
    Arrays.fill(loadings, loading);

    assertThat(JointFailure.twoOrMore(pds, loadings)).isCloseTo(expected, withinPercentage(1e-5));
  }

  @Test
  void theLimitsAreExact() {
    double[] loadings = {0.9, 0.5};
    assertThat(JointFailure.twoOrMore(new double[] {1, 0.03}, loadings))
        .isCloseTo(0.03, withinPercentage(1e-7));
    assertThat(JointFailure.twoOrMore(new double[] {1, 1}, loadings))
        .isCloseTo(1, withinPercentage(1e-7));
    assertThat(JointFailure.twoOrMore(new double[] {0, 0.5}, loadings)).isZero();
    assertThat(JointFailure.twoOrMore(new double[] {1e-40, 1e-30}, new double[2]))
        .isCloseTo(1e-70, withinPercentage(1e-7));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> JointFailure.twoOrMore(new double[] {Double.NaN, 0}, loadings));
  }
}
