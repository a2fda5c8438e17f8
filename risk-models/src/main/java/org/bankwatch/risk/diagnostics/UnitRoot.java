package org.bankwatch.risk.diagnostics;

import org.apache.commons.math3.linear.SingularMatrixException;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.bankwatch.risk.fitting.FitException;

/** Tests of a unit root, from the regression Δy(t) = c + γ y(t−1) + Σ δ(k) Δy(t−k) + u(t). */
public final class UnitRoot {
  /** Rows that a regression needs beyond those its lags take. */
  private static final int MIN_ROWS = 20;

  /** For a series of variance 1: a column or a residual this small is rounding error. */
  private static final double NEGLIGIBLE = 1e-10;

  private UnitRoot() {}

  /** The augmented Dickey-Fuller test: the t statistic of γ, with this many lagged differences. */
  public static UnitRootResult dickeyFuller(double[] levels, int lags) throws FitException {
    Regression regression = regress(standardised(levels, lags), lags);
    return new UnitRootResult(
        lags, regression.residuals().length, regression.gamma() / regression.gammaError());
  }

  /**
   * The Phillips-Perron test: the t statistic of γ with no lagged differences, corrected with the
   * residuals' Newey-West long-run variance over this many lags.
   */
  public static UnitRootResult phillipsPerron(double[] levels, int lags) throws FitException {
    Regression regression = regress(standardised(levels, lags), 0);
    double[] residuals = regression.residuals();
    int n = residuals.length;
    double shortRun = Standardised.laggedProducts(residuals, 0) / n;
    double longRun = shortRun;
    for (int lag = 1; lag <= lags; lag++) {
      longRun += 2 * (1 - lag / (lags + 1.0)) * Standardised.laggedProducts(residuals, lag) / n;
    }
    double correction =
        0.5 * (longRun - shortRun) * n * regression.gammaError() / regression.residualError();
    double plain = regression.gamma() / regression.gammaError();
    return new UnitRootResult(
        lags, n, (Math.sqrt(shortRun) * plain - correction) / Math.sqrt(longRun));
  }

  private record Regression(
      double gamma, double gammaError, double residualError, double[] residuals) {}

  private static double[] standardised(double[] levels, int lags) throws FitException {
    if (lags < 0) {
      throw new IllegalArgumentException("the number of lags is negative: " + lags);
    }
    return Standardised.of(levels, MIN_ROWS + 2 * lags);
  }

  private static Regression regress(double[] y, int lags) throws FitException {
    int rows = y.length - 1 - lags;
    double[] changes = new double[rows];
    double[][] regressors = new double[rows][1 + lags];
    for (int row = 0; row < rows; row++) {
      int t = row + 1 + lags;
      changes[row] = y[t] - y[t - 1];
      regressors[row][0] = y[t - 1];
      for (int lag = 1; lag <= lags; lag++) {
        regressors[row][lag] = y[t - lag] - y[t - lag - 1];
      }
    }
    OLSMultipleLinearRegression fit = new OLSMultipleLinearRegression(NEGLIGIBLE);
    fit.newSampleData(changes, regressors);
    try {
      double residualError = fit.estimateRegressionStandardError();
      if (residualError < NEGLIGIBLE) {
        throw noRandomPart();
      }
      return new Regression(
          fit.estimateRegressionParameters()[1],
          fit.estimateRegressionParametersStandardErrors()[1],
          residualError,
          fit.estimateResiduals());
    } catch (SingularMatrixException collinear) {
      throw noRandomPart();
    }
  }

  private static FitException noRandomPart() {
    return new FitException("the series moves too little or too regularly to be tested");
  }
}
