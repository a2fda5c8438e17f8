package org.bankwatch.risk.covar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class AssetGrowthTest {
  private static final double[] DAYS = {0, 10, 20, 30, 40};
  private static final double[] CAPS = {5, 5, 5, 5, 5};

  @Test
  void assetsAndEquityAreInterpolatedApartAndFlatOutsideTheReports() {
    BookValues books =
        new BookValues(new double[] {10, 30}, new double[] {100, 200}, new double[] {10, 40});
    assertThat(books.leverage(DAYS)).containsExactly(new double[] {10, 10, 6, 5, 5}, within(1e-14));
  }

  @Test
  void weeksOnEitherSideOfVanishingEquityAreLeftOutAndCounted() {
    BookValues books =
        new BookValues(new double[] {0, 40}, new double[] {100, 100}, new double[] {10.1, -10});
    AssetGrowth literal = AssetGrowth.of(DAYS, CAPS, books, AssetGrowth.Limits.NONE);
    assertThat(literal.leftOut()).isEqualTo(2);
    assertThat(literal.rates()[2]).isGreaterThan(100);
    AssetGrowth floored = AssetGrowth.of(DAYS, CAPS, books, AssetGrowth.Limits.USUAL);
    assertThat(floored.leftOut()).isEqualTo(3);
    assertThat(floored.rates()[2]).isNaN();
  }

  @Test
  void aRecapitalisationIsLeftOutButACrashIsNot() {
    BookValues books = new BookValues(new double[] {0}, new double[] {100}, new double[] {10});
    AssetGrowth growth =
        AssetGrowth.of(DAYS, new double[] {100, 1, 10, 20, 20}, books, AssetGrowth.Limits.USUAL);
    assertThat(growth.rates()).containsExactly(Double.NaN, -0.99, Double.NaN, 1, 0);
    assertThat(growth.leftOut()).isOne();
  }

  @Test
  void aHaltLeavesNoRateThatSpansSeveralWeeks() {
    BookValues books = new BookValues(new double[] {0}, new double[] {100}, new double[] {10});
    AssetGrowth growth =
        AssetGrowth.of(
            DAYS, new double[] {5, 5, Double.NaN, 1, 2}, books, AssetGrowth.Limits.USUAL);
    assertThat(growth.weights()).containsExactly(0, 50, 0, 0, 10);
    assertThat(growth.leftOut()).isZero();
  }
}
