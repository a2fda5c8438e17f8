package org.bankwatch.risk.garchm;

import java.util.Arrays;
import java.util.function.Consumer;
import org.bankwatch.risk.fitting.LogLikelihood;
import org.bankwatch.risk.fitting.LogSum;
import org.jspecify.annotations.Nullable;

/**
 * The bivariate log-likelihood, less a constant, in one series' (ω, α, β) alone. That series'
 * shocks and the other's standardised residuals are held as they are. It costs a tenth of the
 * whole.
 *
 * <p>Roots and divisions are most of that. They stand in loops of their own, in which no day waits
 * for another, so that the compiler can work on several days at once.
 */
final class OneVarianceLikelihood implements LogLikelihood {
  private final double[] shocks;
  private final double[] otherResiduals;
  private final double rho;
  private final double precision;

  // One value a day, at the point last asked for, as its derivatives are mostly wanted next.
  private double[] filteredAt = {};
  private final double[] variances;

  /** The same but for rounding, on which the last digits of every later fit depend. */
  private final double[] variancesForSlopes;

  private final double[] terms;
  private final double[] slopes;
  private final double[] curvatures;

  OneVarianceLikelihood(double[] shocks, double[] otherResiduals, double rho) {
    this.shocks = shocks;
    this.otherResiduals = otherResiduals;
    this.rho = rho;
    this.precision = 1 / (1 - rho * rho);
    variances = new double[shocks.length];
    variancesForSlopes = new double[shocks.length];
    terms = new double[shocks.length];
    slopes = new double[shocks.length];
    curvatures = new double[shocks.length];
  }

  @Override
  public double value(double[] point) {
    filter(point);
    return -0.5 * (LogSum.of(variances) + precision * squaredSurprises());
  }

  private double squaredSurprises() {
    for (int t = 0; t < shocks.length; t++) {
      double surprise = shocks[t] / Math.sqrt(variances[t]) - rho * otherResiduals[t];
      terms[t] = surprise * surprise;
    }
    double squares = 0;
    for (double term : terms) {
      squares += term;
    }
    return squares;
  }

  private void filter(double[] point) {
    if (Arrays.equals(point, filteredAt)) {
      return;
    }
    filteredAt = point.clone();
    double omega = point[0], alpha = point[1], beta = point[2];
    double h = 1;
    double forSlopes = 1;
    for (int t = 0; t < shocks.length; t++) {
      double shock = shocks[t];
      variances[t] = h;
      variancesForSlopes[t] = forSlopes;
      h = omega + alpha * shock * shock + beta * h;
      forSlopes = omega + alpha * (shock * shock) + beta * forSlopes;
    }
  }

  /** The first and second derivative of each day's log-likelihood by its variance. */
  private void findSlopes() {
    for (int t = 0; t < shocks.length; t++) {
      double inverse = 1 / variancesForSlopes[t];
      double z = shocks[t] * Math.sqrt(inverse);
      double own = precision * z * z;
      double shared = precision * z * rho * otherResiduals[t];
      slopes[t] = 0.5 * (own - shared - 1) * inverse;
      curvatures[t] = (0.5 - own + 0.75 * shared) * inverse * inverse;
    }
  }

  /** A suffix names what a quantity is differentiated by: W for ω, A for α, B for β. */
  @Override
  public Derivatives derivatives(double[] point, @Nullable Consumer<double[]> scores) {
    double beta = point[2];
    filter(point);
    findSlopes();
    double hW = 0, hA = 0, hB = 0, hWb = 0, hAb = 0, hBb = 0;
    double w = 0, a = 0, b = 0, ww = 0, wa = 0, wb = 0, aa = 0, ab = 0, bb = 0;
    for (int t = 0; t < shocks.length; t++) {
      double byH = slopes[t];
      double byHh = curvatures[t];
      w += byH * hW;
      a += byH * hA;
      b += byH * hB;
      ww += byHh * hW * hW;
      wa += byHh * hW * hA;
      wb += byHh * hW * hB + byH * hWb;
      aa += byHh * hA * hA;
      ab += byHh * hA * hB + byH * hAb;
      bb += byHh * hB * hB + byH * hBb;
      if (scores != null) {
        scores.accept(new double[] {byH * hW, byH * hA, byH * hB});
      }

      double square = shocks[t] * shocks[t];
      hWb = hW + beta * hWb;
      hAb = hA + beta * hAb;
      hBb = 2 * hB + beta * hBb;
      hW = 1 + beta * hW;
      hA = square + beta * hA;
      hB = variancesForSlopes[t] + beta * hB;
    }
    return new Derivatives(
        new double[] {w, a, b}, new double[][] {{ww, wa, wb}, {wa, aa, ab}, {wb, ab, bb}});
  }
}
