package org.bankwatch.risk.garch;

import java.util.List;
import org.bankwatch.risk.fitting.Estimate;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.fitting.GarchBounds;
import org.bankwatch.risk.fitting.Maximiser;
import org.bankwatch.risk.fitting.Maximiser.Maximum;
import org.bankwatch.risk.fitting.Region;
import org.bankwatch.risk.fitting.ScaledReturns;
import org.bankwatch.risk.fitting.StandardErrors;
import org.jspecify.annotations.Nullable;

/**
 * Fits and filters the model of {@link GarchParameters} by Gaussian quasi-maximum likelihood. The
 * recursion starts from ε(0)² = h(0) = the mean of ε², as R's fGarch does.
 */
public final class Garch {

  private static final double LAST_RISE = 1e-6;

  private Garch() {}

  /**
   * Fits simple returns, in any unit.
   *
   * @param start an earlier fit, tried as well as the standard starts that are unlike it
   */
  public static GarchFit fit(double[] returns, @Nullable GarchParameters start)
      throws FitException {
    return fit(returns, start, 0);
  }

  /**
   * Fits with α held at or above a floor. Returns with no volatility clusters often have their
   * maximum at α = 0, and a variance with α = 0 takes no notice of a crash.
   */
  public static GarchFit fit(double[] returns, @Nullable GarchParameters start, double minAlpha)
      throws FitException {
    ScaledReturns scaled = ScaledReturns.of(returns, "the returns");
    Maximiser maximiser =
        new Maximiser(new GarchLikelihood(scaled.values()), region(minAlpha), LAST_RISE);
    if (start != null) {
      maximiser.climbFrom(toPoint(start, scaled));
    }
    boolean settled = maximiser.hasInnerMaximum();
    for (double[] standard :
        settled ? GarchBounds.startsAwayFrom(maximiser.best().point()[3]) : GarchBounds.starts()) {
      maximiser.climbFrom(new double[] {0, standard[0], standard[1], standard[2]});
    }
    Maximum best = maximiser.best();
    GarchParameters parameters = toParameters(best.point(), scaled);
    return new GarchFit(
        parameters,
        best.value() - returns.length * StrictMath.log(scaled.deviation()),
        nextVariance(parameters, returns),
        best.status());
  }

  /** μ, ω, α and β with their standard errors, for parameters that were fitted to these returns. */
  public static List<Estimate> estimates(GarchParameters fitted, double[] returns)
      throws FitException {
    ScaledReturns scaled = ScaledReturns.of(returns, "the returns");
    StandardErrors errors =
        new StandardErrors(
            new GarchLikelihood(scaled.values()), region(0), toPoint(fitted, scaled));
    return List.of(
        errors.estimate(0, "mu", fitted.mu(), scaled.deviation()),
        errors.estimate(1, "omega", fitted.omega(), scaled.variance()),
        errors.estimate(2, "alpha", fitted.alpha(), 1),
        errors.estimate(3, "beta", fitted.beta(), 1));
  }

  /** The variance of each return's day, then that of the day after the last: n + 1 values. */
  public static double[] variances(GarchParameters parameters, double[] returns) {
    double squares = 0;
    for (double value : returns) {
      squares += (value - parameters.mu()) * (value - parameters.mu());
    }
    if (returns.length == 0 || !Double.isFinite(squares)) {
      throw new IllegalArgumentException("needs at least one return, and all of them finite");
    }
    double[] variances = new double[returns.length + 1];
    variances[0] =
        parameters.omega() + (parameters.alpha() + parameters.beta()) * squares / returns.length;
    for (int t = 0; t < returns.length; t++) {
      variances[t + 1] = parameters.next(variances[t], returns[t]);
    }
    return variances;
  }

  /** The variance of the day after the last return. */
  public static double nextVariance(GarchParameters parameters, double[] returns) {
    return variances(parameters, returns)[returns.length];
  }

  /** The standardised residuals ε(t) / √h(t). */
  public static double[] residuals(GarchParameters parameters, double[] returns) {
    double[] variances = variances(parameters, returns);
    double[] residuals = new double[returns.length];
    for (int t = 0; t < returns.length; t++) {
      residuals[t] = (returns[t] - parameters.mu()) / Math.sqrt(variances[t]);
    }
    return residuals;
  }

  /** For returns of variance 1. */
  private static Region region(double minAlpha) {
    return new Region(
        new double[] {-10, GarchBounds.MIN_OMEGA, minAlpha, 0},
        new double[] {10, GarchBounds.MAX_OMEGA, 1, 1},
        2);
  }

  private static double[] toPoint(GarchParameters parameters, ScaledReturns scaled) {
    return new double[] {
      (parameters.mu() - scaled.mean()) / scaled.deviation(),
      parameters.omega() / scaled.variance(),
      parameters.alpha(),
      parameters.beta()
    };
  }

  private static GarchParameters toParameters(double[] point, ScaledReturns scaled) {
    return new GarchParameters(
        scaled.mean() + point[0] * scaled.deviation(),
        point[1] * scaled.variance(),
        point[2],
        point[3]);
  }
}
