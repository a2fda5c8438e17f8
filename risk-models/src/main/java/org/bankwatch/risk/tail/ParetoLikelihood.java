package org.bankwatch.risk.tail;

import java.util.function.Consumer;
import org.bankwatch.risk.fitting.LogLikelihood;
import org.jspecify.annotations.Nullable;

/** The log-likelihood −Σ (ln σ + (1 + 1/ξ) ln(1 + ξ y / σ)) of excesses y, in (σ, ξ). */
final class ParetoLikelihood implements LogLikelihood {
  /** Below this |ξ y / σ| the closed forms cancel, and their series take over. */
  private static final double SERIES_LIMIT = 1e-3;

  private final double[] excesses;

  ParetoLikelihood(double[] excesses) {
    this.excesses = excesses;
  }

  @Override
  public double value(double[] point) {
    double scale = point[0];
    double shape = point[1];
    double sum = excesses.length * StrictMath.log(scale);
    for (double excess : excesses) {
      double y = excess / scale;
      sum += (1 + shape) * y * logRatio(shape * y);
    }
    return -sum;
  }

  @Override
  public Derivatives derivatives(double[] point, @Nullable Consumer<double[]> scores) {
    double scale = point[0];
    double shape = point[1];
    double[] gradient = new double[2];
    double[][] hessian = new double[2][2];
    for (double excess : excesses) {
      double y = excess / scale;
      double x = shape * y;
      double inverse = 1 / (1 + x);
      // The first and second derivative of ln(1 + x) / x.
      double first;
      double second;
      if (Math.abs(x) < SERIES_LIMIT) {
        first = -0.5 + x * (2.0 / 3 + x * (-0.75 + x * 0.8));
        second = 2.0 / 3 + x * (-1.5 + x * (2.4 - x * 10 / 3));
      } else {
        first = (inverse - logRatio(x)) / x;
        second = -(inverse * inverse + 2 * first) / x;
      }
      double byScale = (y - 1) * inverse / scale;
      double byShape = -y * (inverse + y * first);
      gradient[0] += byScale;
      gradient[1] += byShape;
      hessian[0][0] += (1 - y * (2 + x)) * inverse * inverse / (scale * scale);
      hessian[0][1] -= byScale * y * inverse;
      hessian[1][1] += y * y * (inverse * inverse - y * second);
      if (scores != null) {
        scores.accept(new double[] {byScale, byShape});
      }
    }
    hessian[1][0] = hessian[0][1];
    return new Derivatives(gradient, hessian);
  }

  private static double logRatio(double x) {
    return x == 0 ? 1 : StrictMath.log1p(x) / x;
  }
}
