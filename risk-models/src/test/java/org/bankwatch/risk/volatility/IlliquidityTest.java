package org.bankwatch.risk.volatility;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IlliquidityTest {
  @Test
  void tenUnchangedClosesInARowAreIlliquidUntilThePriceMoves() {
    double[] returns = moving(100);
    Arrays.fill(returns, 80, 90, 0);
    assertThat(IntStream.rangeClosed(0, 100).filter(count -> Illiquidity.after(returns, count)))
        .containsExactly(90);
    assertThat(Illiquidity.throughout(returns)).isFalse();
  }

  @Test
  void overHalfOfTheLastQuarterIsIlliquid() {
    double[] returns = moving(200);
    IntStream.range(0, 32).forEach(i -> returns[199 - 2 * i] = 0);
    assertThat(Illiquidity.after(returns, 200)).isTrue();
    assertThat(Illiquidity.after(returns, 199)).isFalse();
  }

  @Test
  void aFewFlatDaysAtTheStartAreTooFewToTell() {
    assertThat(Illiquidity.after(new double[9], 9)).isFalse();
    assertThat(Illiquidity.throughout(new double[] {0, 0, 0.01})).isTrue();
    assertThat(Illiquidity.throughout(new double[] {0, 0.01})).isFalse();
  }

  private static double[] moving(int days) {
    return IntStream.range(0, days).mapToDouble(day -> day % 2 == 0 ? 0.01 : -0.01).toArray();
  }
}
