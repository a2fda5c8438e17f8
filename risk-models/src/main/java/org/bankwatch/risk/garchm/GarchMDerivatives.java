package org.bankwatch.risk.garchm;

import static org.bankwatch.risk.garchm.GarchMLikelihood.ALPHA;
import static org.bankwatch.risk.garchm.GarchMLikelihood.BETA;
import static org.bankwatch.risk.garchm.GarchMLikelihood.LAMBDA;
import static org.bankwatch.risk.garchm.GarchMLikelihood.MARKET_ALPHA;
import static org.bankwatch.risk.garchm.GarchMLikelihood.MARKET_BETA;
import static org.bankwatch.risk.garchm.GarchMLikelihood.MARKET_MU;
import static org.bankwatch.risk.garchm.GarchMLikelihood.MARKET_OMEGA;
import static org.bankwatch.risk.garchm.GarchMLikelihood.MU;
import static org.bankwatch.risk.garchm.GarchMLikelihood.OMEGA;
import static org.bankwatch.risk.garchm.GarchMLikelihood.RHO;
import static org.bankwatch.risk.garchm.GarchMLikelihood.SIZE;

import java.util.Arrays;
import java.util.function.Consumer;
import org.bankwatch.risk.fitting.LogLikelihood.Derivatives;
import org.jspecify.annotations.Nullable;

/**
 * The exact gradient and Hessian of {@link GarchMLikelihood}, by the adjoint method.
 *
 * <p>A backward pass finds A and B, what a unit more of tomorrow's h and m is worth to all later
 * days. The Hessian is then the sum over days of the curvature of
 *
 * <pre>G = (the day's log-likelihood) + A h(t+1) + B m(t+1)</pre>
 *
 * so only first derivatives of the variances are carried forward, not 70 second ones. G is written
 * in x = ln h, y = ln m and the standardised residuals z and w. A suffix names what a quantity is
 * differentiated by, with L for λ and R for ρ.
 */
final class GarchMDerivatives {
  private final double[] bank;
  private final double[] market;

  // One value a day.
  private final double[] inverseRootH;
  private final double[] inverseRootM;
  private final double[] rootM;
  private final double[] bankResiduals;
  private final double[] marketResiduals;

  /** h(t) / h(t+1) and m(t) / m(t+1). */
  private final double[] ratioH;

  private final double[] ratioM;

  /** A h(t) and B m(t). */
  private final double[] worthH;

  private final double[] worthM;

  // One value a parameter, for the day in hand. Only the market's parameters and λ move y.
  private final double[] dx = new double[SIZE];
  private final double[] dy = new double[SIZE];
  private final double[] rowX = new double[SIZE];
  private final double[] rowY = new double[SIZE];
  private final double[] score = new double[SIZE];

  /** The Hessian is this square matrix plus its transpose. */
  private final double[][] half = new double[SIZE][SIZE];

  GarchMDerivatives(double[] bank, double[] market) {
    this.bank = bank;
    this.market = market;
    int n = bank.length;
    inverseRootH = new double[n];
    inverseRootM = new double[n];
    rootM = new double[n];
    bankResiduals = new double[n];
    marketResiduals = new double[n];
    ratioH = new double[n];
    ratioM = new double[n];
    worthH = new double[n];
    worthM = new double[n];
  }

  Derivatives at(double[] point, @Nullable Consumer<double[]> scores) {
    filter(point);
    findWorths(point);
    Arrays.fill(dx, 0);
    Arrays.fill(dy, 0);
    for (double[] row : half) {
      Arrays.fill(row, 0);
    }
    double[] gradient = new double[SIZE];
    for (int t = 0; t < bank.length; t++) {
      findScore(point, t);
      for (int i = 0; i < SIZE; i++) {
        gradient[i] += score[i];
      }
      if (scores != null) {
        scores.accept(score.clone());
      }
      findCurvature(point, t);
      addOuterProducts();
      carryForward(point, t);
    }
    double[][] hessian = new double[SIZE][SIZE];
    for (int i = 0; i < SIZE; i++) {
      for (int j = 0; j < SIZE; j++) {
        hessian[i][j] = half[i][j] + half[j][i];
      }
    }
    return new Derivatives(gradient, hessian);
  }

  private void filter(double[] point) {
    double h = 1;
    double m = 1;
    for (int t = 0; t < bank.length; t++) {
      double bankRoot = Math.sqrt(h);
      rootM[t] = Math.sqrt(m);
      double e = bank[t] - point[MU] - point[LAMBDA] * point[RHO] * rootM[t] * bankRoot;
      double v = market[t] - point[MARKET_MU] - point[LAMBDA] * m;
      double inverse = 1 / (bankRoot * rootM[t]);
      inverseRootH[t] = inverse * rootM[t];
      inverseRootM[t] = inverse * bankRoot;
      bankResiduals[t] = e * inverseRootH[t];
      marketResiduals[t] = v * inverseRootM[t];
      double nextH = point[OMEGA] + point[BETA] * h + point[ALPHA] * e * e;
      double nextM = point[MARKET_OMEGA] + point[MARKET_BETA] * m + point[MARKET_ALPHA] * v * v;
      double inverseNext = 1 / (nextH * nextM);
      ratioH[t] = h * nextM * inverseNext;
      ratioM[t] = m * nextH * inverseNext;
      h = nextH;
      m = nextM;
    }
  }

  private void findWorths(double[] point) {
    double rho = point[RHO];
    double k = 1 / (1 - rho * rho);
    double byX = 0;
    double byY = 0;
    for (int t = bank.length - 1; t >= 0; t--) {
      double a = byX * ratioH[t];
      double b = byY * ratioM[t];
      worthH[t] = a;
      worthM[t] = b;
      double z = bankResiduals[t];
      double w = marketResiduals[t];
      double premium = point[LAMBDA] * rootM[t];
      double gZ = 2 * point[ALPHA] * z * a - k * (z - rho * w);
      double gW = 2 * point[MARKET_ALPHA] * w * b - k * (w - rho * z);
      byX = a * (point[ALPHA] * z * z + point[BETA]) - 0.5 - 0.5 * (z + rho * premium) * gZ;
      byY =
          b * (point[MARKET_ALPHA] * w * w + point[MARKET_BETA])
              - 0.5
              - 0.5 * rho * premium * gZ
              - (0.5 * w + premium) * gW;
    }
  }

  private void findScore(double[] point, int t) {
    double rho = point[RHO];
    double k = 1 / (1 - rho * rho);
    double z = bankResiduals[t];
    double w = marketResiduals[t];
    double premium = point[LAMBDA] * rootM[t];
    double p = k * (z - rho * w);
    double q = k * (w - rho * z);
    double byX = 0.5 * (p * (z + rho * premium) - 1);
    double byY = 0.5 * (p * rho * premium - 1) + q * (0.5 * w + premium);
    for (int i = 0; i < SIZE; i++) {
      score[i] = byX * dx[i] + byY * dy[i];
    }
    score[MU] += p * inverseRootH[t];
    score[MARKET_MU] += q * inverseRootM[t];
    score[LAMBDA] += (p * rho + q) * rootM[t];
    score[RHO] += p * premium + k * rho + p * q;
  }

  /** Fills the rows that multiply dx and dy, and adds the terms that involve neither. */
  private void findCurvature(double[] point, int t) {
    double rho = point[RHO];
    double k = 1 / (1 - rho * rho);
    double z = bankResiduals[t], w = marketResiduals[t];
    double a = worthH[t], b = worthM[t];
    double premium = point[LAMBDA] * rootM[t];
    double zX = -0.5 * (z + rho * premium), zY = -0.5 * rho * premium;
    double zMu = -inverseRootH[t], zL = -rho * rootM[t], zR = -premium;
    double wY = -0.5 * w - premium, wMu = -inverseRootM[t], wL = -rootM[t];

    double p = k * (z - rho * w), q = k * (w - rho * z);
    double gZx = 2 * a * point[ALPHA] * z, gWy = 2 * b * point[MARKET_ALPHA] * w;
    double gZ = gZx - p, gW = gWy - q;
    double gZz = 2 * a * point[ALPHA] - k, gWw = 2 * b * point[MARKET_ALPHA] - k, gZw = k * rho;
    double gZr = k * (w - 2 * rho * p), gWr = k * (z - 2 * rho * q);
    double gRr = k + 2 * gZw * gZw - gZr * q - gWr * p;
    double gZalpha = 2 * a * z, gWalpha = 2 * b * w;

    // How gZ and gW move with x, y, λ and ρ once z and w move too.
    double zByX = gZz * zX + gZx, wByX = gZw * zX;
    double zByY = gZz * zY + gZw * wY, wByY = gZw * zY + gWw * wY + gWy;
    double zByL = gZz * zL + gZw * wL, wByL = gZw * zL + gWw * wL;
    double zByR = gZz * zR + gZr, wByR = gZw * zR + gWr;

    // The halves and the last terms of xx and yy come from x and y being logarithms.
    double xx = zX * (zByX + gZx) + 0.5 - 1.5 * gZ * zX;
    double xy = zY * zByX + wY * wByX;
    double yy = zY * zByY + wY * (wByY + gWy) + 0.5 - 0.5 * gZ * zY + gW * (0.25 * w - wY);
    for (int i = 0; i < SIZE; i++) {
      rowX[i] = 0.5 * xx * dx[i] + xy * dy[i];
      rowY[i] = 0.5 * yy * dy[i];
    }
    rowX[MU] += zMu * (zByX - 0.5 * gZ);
    rowX[ALPHA] += gZalpha * zX + a * z * z;
    rowX[BETA] += a;
    rowX[MARKET_MU] += wMu * wByX;
    rowX[LAMBDA] += zL * zByX + wL * wByX;
    rowX[RHO] += zR * zByX + gZr * zX;
    rowY[MU] += zMu * zByY;
    rowY[ALPHA] += gZalpha * zY;
    rowY[MARKET_MU] += wMu * (wByY - 0.5 * gW);
    rowY[MARKET_ALPHA] += gWalpha * wY + b * w * w;
    rowY[MARKET_BETA] += b;
    rowY[LAMBDA] += zL * (zByY + 0.5 * gZ) + wL * (wByY + 0.5 * gW);
    rowY[RHO] += zR * (zByY + 0.5 * gZ) + gZr * zY + gWr * wY;

    half[MU][MU] += 0.5 * gZz * zMu * zMu;
    half[MU][ALPHA] += gZalpha * zMu;
    half[MU][MARKET_MU] += gZw * zMu * wMu;
    half[MU][LAMBDA] += zMu * zByL;
    half[MU][RHO] += zMu * zByR;
    half[ALPHA][LAMBDA] += gZalpha * zL;
    half[ALPHA][RHO] += gZalpha * zR;
    half[MARKET_MU][MARKET_MU] += 0.5 * gWw * wMu * wMu;
    half[MARKET_MU][MARKET_ALPHA] += gWalpha * wMu;
    half[MARKET_MU][LAMBDA] += wMu * wByL;
    half[MARKET_MU][RHO] += wMu * wByR;
    half[MARKET_ALPHA][LAMBDA] += gWalpha * wL;
    half[LAMBDA][LAMBDA] += 0.5 * (zL * zByL + wL * wByL);
    half[LAMBDA][RHO] += zL * zByR + wL * wByR + gZ * wL;
    half[RHO][RHO] += 0.5 * (zR * (zByR + gZr) + gRr);
  }

  /** Adds dx times rowX and dy times rowY. Unrolled: it is much of a fit's time. */
  private void addOuterProducts() {
    double x0 = rowX[0], x1 = rowX[1], x2 = rowX[2], x3 = rowX[3], x4 = rowX[4];
    double x5 = rowX[5], x6 = rowX[6], x7 = rowX[7], x8 = rowX[8], x9 = rowX[9];
    // The bank's ω and β have no part in rowY.
    double y0 = rowY[0], y2 = rowY[2], y4 = rowY[4], y5 = rowY[5];
    double y6 = rowY[6], y7 = rowY[7], y8 = rowY[8], y9 = rowY[9];
    for (int i = 0; i < SIZE; i++) {
      double byX = dx[i];
      double byY = dy[i];
      double[] sum = half[i];
      sum[9] = sum[9] + byX * x9 + byY * y9;
      sum[0] = sum[0] + byX * x0 + byY * y0;
      sum[1] += byX * x1;
      sum[2] = sum[2] + byX * x2 + byY * y2;
      sum[3] += byX * x3;
      sum[4] = sum[4] + byX * x4 + byY * y4;
      sum[5] = sum[5] + byX * x5 + byY * y5;
      sum[6] = sum[6] + byX * x6 + byY * y6;
      sum[7] = sum[7] + byX * x7 + byY * y7;
      sum[8] = sum[8] + byX * x8 + byY * y8;
    }
  }

  /** Turns today's dx and dy into tomorrow's. */
  private void carryForward(double[] point, int t) {
    double z = bankResiduals[t];
    double w = marketResiduals[t];
    double premium = point[LAMBDA] * rootM[t];
    double byZ = 2 * point[ALPHA] * z * ratioH[t];
    double byW = 2 * point[MARKET_ALPHA] * w * ratioM[t];
    double xByY = -0.5 * point[RHO] * premium * byZ;
    double xByX = point[BETA] * ratioH[t] + xByY;
    double yByY = point[MARKET_BETA] * ratioM[t] - premium * byW;
    for (int i = 0; i < SIZE; i++) {
      dx[i] = xByX * dx[i] + xByY * dy[i];
      dy[i] *= yByY;
    }
    dx[MU] -= byZ * inverseRootH[t];
    dx[OMEGA] += ratioH[t] * inverseRootH[t] * inverseRootH[t];
    dx[ALPHA] += ratioH[t] * z * z;
    dx[BETA] += ratioH[t];
    dx[LAMBDA] -= byZ * point[RHO] * rootM[t];
    dx[RHO] -= byZ * premium;
    dy[MARKET_MU] -= byW * inverseRootM[t];
    dy[MARKET_OMEGA] += ratioM[t] * inverseRootM[t] * inverseRootM[t];
    dy[MARKET_ALPHA] += ratioM[t] * w * w;
    dy[MARKET_BETA] += ratioM[t];
    dy[LAMBDA] -= byW * rootM[t];
  }
}
