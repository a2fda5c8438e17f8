package org.bankwatch.risk.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Consumer;
import org.bankwatch.risk.fitting.Maximiser.Maximum;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class MaximiserTest {
  /** Rosenbrock's valley upside down, with its top at (1, 1). */
  private static final class Ridge implements LogLikelihood {
    @Override
    public double value(double[] p) {
      return -Math.pow(1 - p[0], 2) - 100 * Math.pow(p[1] - p[0] * p[0], 2);
    }

    @Override
    public Derivatives derivatives(double[] p, @Nullable Consumer<double[]> scores) {
      double gap = p[1] - p[0] * p[0];
      return new Derivatives(
          new double[] {2 * (1 - p[0]) + 400 * p[0] * gap, -200 * gap},
          new double[][] {{-2 + 400 * gap - 800 * p[0] * p[0], 400 * p[0]}, {400 * p[0], -200}});
    }
  }

  @Test
  void followsACurvedRidgeFromWhereItIsNotConcave() throws FitException {
    Maximum top = climb(new Region(new double[] {-5, -5}, new double[] {5, 5}), -1, 4);

    assertThat(top.point()).containsExactly(new double[] {1, 1}, within(1e-7));
    assertThat(top.status()).isEqualTo(FitStatus.CONVERGED);
  }

  @Test
  void endsExactlyOnABoundThatBinds() throws FitException {
    Maximum top = climb(new Region(new double[] {-5, -5}, new double[] {0.5, 5}), -9, 9);

    assertThat(top.point()[0]).isEqualTo(0.5);
    assertThat(top.point()[1]).isCloseTo(0.25, within(1e-9));
    assertThat(top.status()).isEqualTo(FitStatus.ON_BOUND);
  }

  @Test
  void keepsAGarchPairsSumToOne() throws FitException {
    Maximum top = climb(new Region(new double[] {0, 0}, new double[] {1, 1}, 0), 0, 0);

    assertThat(top.point()[0] + top.point()[1]).isEqualTo(1);
    double[] gradient = new Ridge().derivatives(top.point(), null).gradient();
    assertThat(gradient[0]).isPositive().isCloseTo(gradient[1], within(1e-7));
    assertThat(top.status()).isEqualTo(FitStatus.IGARCH);
  }

  @Test
  void aClimbThatFailsGivesNoParameters() {
    Region region = new Region(new double[] {-5, -5}, new double[] {5, 5});

    assertThatThrownBy(() -> climb(region, Double.NaN, 0))
        .isInstanceOf(FitException.class)
        .hasMessageContaining("did not converge");
  }

  private static Maximum climb(Region region, double... start) throws FitException {
    Maximiser maximiser = new Maximiser(new Ridge(), region, 1e-10);
    maximiser.climbFrom(start);
    return maximiser.best();
  }
}
