package org.bankwatch.risk.volatility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class VolatilityTest {
  @Test
  void usesOnlyTheWindowAndDividesByOneLess() {
    double[] returns = {9, 0.01, 0.02, 0.03};
    assertThat(Volatility.annualised(returns, 3, 52))
        .isCloseTo(0.01 * Math.sqrt(52), within(1e-15));
  }

  @Test
  void aConstantPriceHasNoVolatilityAndNoLoss() {
    assertThat(Volatility.annualised(new double[21], 21, 252)).isZero();
    assertThat(TailLoss.var95(new double[250])).isZero();
    assertThat(Double.toString(TailLoss.cvar95(new double[250]))).isEqualTo("0.0");
  }

  @Test
  void hallMilesDistanceIsTheInverseOfYearlyVolatility() {
    assertThat(HallMiles.annualVolatility(0.0625 / 252)).isCloseTo(0.25, within(1e-15));
    assertThat(HallMiles.distanceToDefault(0.0625 / 252)).isCloseTo(4, within(1e-14));
  }

  @Test
  void refusesWhatItCannotMeasure() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Volatility.annualised(new double[20], 21, 252))
        .withMessageContaining("20");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Volatility.annualised(new double[] {0, Double.NaN}, 2, 252));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TailLoss.cvar95(new double[] {0, Double.NaN}));
    assertThatIllegalArgumentException().isThrownBy(() -> HallMiles.distanceToDefault(0));
  }

  @Property(seed = "1", tries = 300)
  void theTailIsWhatSortingGives(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 400) int count) {
    double[] returns = new Random(seed).ints(count, -50, 50).mapToDouble(i -> i / 100.0).toArray();
    double[] expected =
        Arrays.stream(returns).sorted().limit((long) Math.ceil(count / 20.0)).toArray();
    assertThat(TailLoss.worst(returns)).containsExactly(expected);
    assertThat(TailLoss.cvar95(returns))
        .isCloseTo(-Arrays.stream(expected).average().orElseThrow(), within(1e-14));
  }
}
