package org.bankwatch.risk.garch;

import java.util.Arrays;
import java.util.function.Consumer;
import org.bankwatch.risk.fitting.LogLikelihood;
import org.bankwatch.risk.fitting.LogSum;
import org.jspecify.annotations.Nullable;

/**
 * The Gaussian log-likelihood −½ Σ (ln 2π + ln h + ε² / h) in (μ, ω, α, β). The returns have mean 0
 * and variance 1, so the start ε(0)² = h(0) = mean ε² is 1 + μ².
 */
final class GarchLikelihood implements LogLikelihood {
  private static final double LOG_TWO_PI = StrictMath.log(2 * Math.PI);

  private final double[] returns;

  // One value a day, at the point last asked for, as its derivatives are mostly wanted next.
  private final double[] variances;
  private final double[] inverses;
  private double[] filteredAt = {};
  private double scaledSquares;

  GarchLikelihood(double[] scaledReturns) {
    returns = scaledReturns;
    variances = new double[returns.length];
    inverses = new double[returns.length];
  }

  @Override
  public double value(double[] point) {
    filter(point);
    return -0.5 * (returns.length * LOG_TWO_PI + LogSum.of(variances) + scaledSquares);
  }

  private void filter(double[] point) {
    if (!Arrays.equals(point, filteredAt)) {
      filteredAt = point.clone();
      scaledSquares = findVariances(point[0], point[1], point[2], point[3]);
    }
  }

  /** Returns Σ ε² / h. */
  private double findVariances(double mu, double omega, double alpha, double beta) {
    double square = 1 + mu * mu;
    double h = square;
    double squares = 0;
    for (int t = 0; t < returns.length; t++) {
      h = omega + alpha * square + beta * h;
      square = (returns[t] - mu) * (returns[t] - mu);
      squares += square / h;
      variances[t] = h;
    }
    return squares;
  }

  /** In a loop of their own, the compiler makes several divisions at once. */
  private void findInverses() {
    for (int t = 0; t < returns.length; t++) {
      inverses[t] = 1 / variances[t];
    }
  }

  /** A suffix names what a quantity is differentiated by: M for μ, W for ω, A for α, B for β. */
  @Override
  public Derivatives derivatives(double[] point, @Nullable Consumer<double[]> scores) {
    filter(point);
    findInverses();
    double mu = point[0];
    double alpha = point[2];
    double beta = point[3];
    double square = 1 + mu * mu;
    double squareM = 2 * mu;
    double h = square;
    double hM = squareM, hW = 0, hA = 0, hB = 0;
    double hMm = 2, hMa = 0, hMb = 0, hWb = 0, hAb = 0, hBb = 0;
    double m = 0, w = 0, a = 0, b = 0;
    double mm = 0, mw = 0, ma = 0, mb = 0, ww = 0, wa = 0, wb = 0, aa = 0, ab = 0, bb = 0;
    for (int t = 0; t < returns.length; t++) {
      hMm = 2 * alpha + beta * hMm;
      hMa = squareM + beta * hMa;
      hMb = hM + beta * hMb;
      hWb = hW + beta * hWb;
      hAb = hA + beta * hAb;
      hBb = 2 * hB + beta * hBb;
      hM = alpha * squareM + beta * hM;
      hW = 1 + beta * hW;
      hA = square + beta * hA;
      hB = h + beta * hB;
      h = variances[t];
      double shock = returns[t] - mu;
      square = shock * shock;
      squareM = -2 * shock;
      double inverse = inverses[t];
      double byMean = shock * inverse;
      double byH = 0.5 * (byMean * byMean - inverse);
      double byHh = (0.5 * inverse - byMean * byMean) * inverse;
      double byMeanH = -byMean * inverse;

      m += byH * hM + byMean;
      w += byH * hW;
      a += byH * hA;
      b += byH * hB;
      double rowM = byHh * hM + byMeanH;
      mm += (rowM + byMeanH) * hM + byH * hMm - inverse;
      mw += rowM * hW;
      ma += rowM * hA + byH * hMa;
      mb += rowM * hB + byH * hMb;
      ww += byHh * hW * hW;
      wa += byHh * hW * hA;
      wb += byHh * hW * hB + byH * hWb;
      aa += byHh * hA * hA;
      ab += byHh * hA * hB + byH * hAb;
      bb += byHh * hB * hB + byH * hBb;
      if (scores != null) {
        scores.accept(new double[] {byH * hM + byMean, byH * hW, byH * hA, byH * hB});
      }
    }
    return new Derivatives(
        new double[] {m, w, a, b},
        new double[][] {{mm, mw, ma, mb}, {mw, ww, wa, wb}, {ma, wa, aa, ab}, {mb, wb, ab, bb}});
  }
}
