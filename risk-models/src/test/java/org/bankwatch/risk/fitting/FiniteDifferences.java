package org.bankwatch.risk.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.bankwatch.risk.fitting.LogLikelihood.Derivatives;

/** Checks analytic derivatives against central differences. */
public final class FiniteDifferences {
  private static final double STEP = 1e-6;
  private static final double TOLERANCE = 1e-5;

  private FiniteDifferences() {}

  public static void assertDerivativesMatch(LogLikelihood likelihood, double[] point) {
    double[] scoreSum = new double[point.length];
    Derivatives analytic =
        likelihood.derivatives(
            point,
            score -> {
              for (int i = 0; i < score.length; i++) {
                scoreSum[i] += score[i];
              }
            });
    for (int i = 0; i < point.length; i++) {
      double[] up = point.clone();
      double[] down = point.clone();
      up[i] += STEP;
      down[i] -= STEP;
      double slope = (likelihood.value(up) - likelihood.value(down)) / (2 * STEP);
      assertClose(analytic.gradient()[i], slope, "gradient " + i);
      assertClose(scoreSum[i], slope, "scores " + i);
      double[] above = likelihood.derivatives(up, null).gradient();
      double[] below = likelihood.derivatives(down, null).gradient();
      for (int j = 0; j < point.length; j++) {
        assertClose(
            analytic.hessian()[i][j], (above[j] - below[j]) / (2 * STEP), "Hessian " + i + "," + j);
      }
    }
  }

  private static void assertClose(double analytic, double numeric, String what) {
    assertThat(analytic).as(what).isCloseTo(numeric, within(TOLERANCE * (1 + Math.abs(numeric))));
  }
}
