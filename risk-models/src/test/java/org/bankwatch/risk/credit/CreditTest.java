package org.bankwatch.risk.credit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.bankwatch.risk.credit.DefaultTable.Point;
import org.junit.jupiter.api.Test;

class CreditTest {
  private static final DefaultTable TABLE =
      new DefaultTable(
          List.of(new Point(4, 0.001), new Point(0, 0.1), new Point(6, 0.001), new Point(8, 1e-4)));

  @Test
  void aProbabilityNeverReadsAsZero() {
    assertThat(DefaultProbability.of(0)).isEqualTo(0.5);
    assertThat(DefaultProbability.of(60)).isPositive().isLessThan(DefaultProbability.of(37));
  }

  @Test
  void spreadsAreInBasisPoints() {
    assertThat(Cds.defaultProbability(600)).isCloseTo(1 - Math.exp(-0.1), within(1e-15));
    assertThat(Cds.defaultProbability(6e-12)).isCloseTo(1e-15, withinPercentage(1e-10));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cds.defaultProbability(-5))
        .withMessageContaining("-5");
  }

  @Property(seed = "1", tries = 100)
  void correlationAgreesWithCommonsMath(@ForAll long seed) {
    Random random = new Random(seed);
    double[] x = random.doubles(50, 1, 9).toArray();
    double[] y = random.doubles(50, 20, 900).toArray();
    assertThat(Correlation.pearson(x, y).orElseThrow())
        .isCloseTo(new PearsonsCorrelation().correlation(x, y), within(1e-13));
  }

  @Test
  void aStaleSpreadOrTwoPairsHaveNoCorrelation() {
    assertThat(Correlation.pearson(new double[] {1, 2, 4}, new double[] {0.1, 0.1, 0.1})).isEmpty();
    assertThat(Correlation.pearson(new double[] {1, 2}, new double[] {3, 5})).isEmpty();
  }

  @Test
  void theTableIsGeometricBetweenPointsAndFlatOutside() {
    assertThat(TABLE.probability(2)).isCloseTo(0.01, within(1e-16));
    assertThat(TABLE.probability(4)).isEqualTo(0.001);
    assertThat(TABLE.probability(-3)).isEqualTo(0.1);
    assertThat(TABLE.probability(30)).isEqualTo(1e-4);
  }

  @Property(seed = "2")
  void mappedProbabilityNeverFallsAsDistanceFalls(
      @ForAll @DoubleRange(min = -2, max = 10) double distance,
      @ForAll @DoubleRange(min = 0, max = 3) double fall) {
    assertThat(TABLE.probability(distance - fall)).isBetween(TABLE.probability(distance), 0.1);
  }

  @Test
  void refusesATableThatRisesRepeatsOrIsInPercent() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new DefaultTable(List.of(new Point(1, 0.1), new Point(2, 0.2))))
        .withMessageContaining("0.2 at 2.0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new DefaultTable(List.of(new Point(1, 0.1), new Point(1, 0.05))))
        .withMessageContaining("twice");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Point(1, 15))
        .withMessageContaining("15");
  }
}
