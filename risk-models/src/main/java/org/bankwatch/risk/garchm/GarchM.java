package org.bankwatch.risk.garchm;

import static org.bankwatch.risk.fitting.GarchBounds.MAX_OMEGA;
import static org.bankwatch.risk.fitting.GarchBounds.MIN_OMEGA;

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
 * Fits and filters the model of {@link GarchMParameters}. Both series are excess returns of the
 * same days, and each variance starts at its series' own (divisor n).
 */
public final class GarchM {
  /** The number of daily variances in the default measure. */
  public static final int DAYS_IN_MONTH = 21;

  private static final int MONTHS_IN_YEAR = 12;

  /** Past this the two series are one, and the likelihood has no maximum. */
  private static final double MAX_CORRELATION = 0.9999;

  /**
   * A daily premium of one standard deviation, at the market's average variance. Where that
   * variance hardly moves, λ cannot be told from μ and would drift without limit.
   */
  private static final double MAX_LAMBDA = 1;

  private static final double LAST_RISE = 1e-4;

  private GarchM() {}

  /**
   * Fits all ten parameters at once by Gaussian quasi-maximum likelihood.
   *
   * @param start an earlier fit, which makes this one faster
   */
  public static GarchMFit fit(double[] bank, double[] market, @Nullable GarchMParameters start)
      throws FitException {
    return fit(bank, market, start, 0);
  }

  /** Fits with the bank's α held at or above a floor, so that its variance answers a crash. */
  public static GarchMFit fit(
      double[] bank, double[] market, @Nullable GarchMParameters start, double minBankAlpha)
      throws FitException {
    ScaledPair scaled = ScaledPair.of(bank, market);
    double correlation = scaled.correlation();
    requireDistinct(correlation);
    Maximiser maximiser = new Maximiser(scaled.likelihood(), region(minBankAlpha), LAST_RISE);
    if (start != null) {
      maximiser.climbFrom(scaled.toPoint(start));
    }
    for (double[] standard : standardStarts(start == null, maximiser)) {
      maximiser.climbFrom(
          new double[] {
            0,
            standard[0],
            standard[1],
            standard[2],
            0,
            standard[0],
            standard[1],
            standard[2],
            0,
            correlation
          });
    }
    RivalMaxima.of(maximiser.best().point(), scaled).forEach(maximiser::climbFrom);
    Maximum best = maximiser.best();
    requireDistinct(best.point()[GarchMLikelihood.RHO]);
    return new GarchMFit(
        scaled.toParameters(best.point()), scaled.logLikelihood(best.value()), best.status());
  }

  /** The ten parameters with their standard errors, for a fit to these returns. */
  public static List<Estimate> estimates(GarchMParameters fitted, double[] bank, double[] market)
      throws FitException {
    ScaledPair scaled = ScaledPair.of(bank, market);
    StandardErrors errors =
        new StandardErrors(scaled.likelihood(), region(0), scaled.toPoint(fitted));
    return List.of(
        errors.estimate(0, "bank_mu", fitted.bankMu(), scaled.bank().deviation()),
        errors.estimate(1, "bank_omega", fitted.bankOmega(), scaled.bank().variance()),
        errors.estimate(2, "bank_alpha", fitted.bankAlpha(), 1),
        errors.estimate(3, "bank_beta", fitted.bankBeta(), 1),
        errors.estimate(4, "market_mu", fitted.marketMu(), scaled.market().deviation()),
        errors.estimate(5, "market_omega", fitted.marketOmega(), scaled.market().variance()),
        errors.estimate(6, "market_alpha", fitted.marketAlpha(), 1),
        errors.estimate(7, "market_beta", fitted.marketBeta(), 1),
        errors.estimate(8, "lambda", fitted.lambda(), 1 / scaled.market().deviation()),
        errors.estimate(9, "rho", fitted.rho(), 1));
  }

  /** Runs the model over returns, neither series of which is constant. */
  public static GarchMPath filter(GarchMParameters parameters, double[] bank, double[] market) {
    ScaledPair.requireSameDays(bank, market);
    int n = bank.length;
    GarchMVariances today =
        new GarchMVariances(ScaledReturns.variance(bank), ScaledReturns.variance(market));
    double[] variances = new double[n + 1];
    double[] bankResiduals = new double[n];
    double[] marketResiduals = new double[n];
    for (int t = 0; t < n; t++) {
      variances[t] = today.bank();
      bankResiduals[t] = parameters.bankShock(today, bank[t]) / Math.sqrt(today.bank());
      marketResiduals[t] = parameters.marketShock(today, market[t]) / Math.sqrt(today.market());
      today = parameters.next(today, bank[t], market[t]);
    }
    variances[n] = today.bank();
    return new GarchMPath(variances, today, bankResiduals, marketResiduals);
  }

  /** Byström's yearly default measure 1 / √(12 Σh), from a month's 21 daily variances. */
  public static double distanceToDefault(double[] last21Variances) {
    if (last21Variances.length != DAYS_IN_MONTH) {
      throw new IllegalArgumentException("needs 21 variances, not " + last21Variances.length);
    }
    double month = 0;
    for (double variance : last21Variances) {
      month += variance;
    }
    if (!(month > 0 && Double.isFinite(month))) {
      throw new IllegalArgumentException("needs a positive, finite variance, not " + month);
    }
    return 1 / Math.sqrt(MONTHS_IN_YEAR * month);
  }

  /**
   * A first fit can afford all of them. A refit takes one, and only if it failed or is on a bound.
   */
  private static List<double[]> standardStarts(boolean firstFit, Maximiser maximiser) {
    if (firstFit) {
      return GarchBounds.starts();
    }
    return maximiser.hasInnerMaximum() ? List.of() : GarchBounds.starts().subList(0, 1);
  }

  /** For returns of variance 1. */
  private static Region region(double minBankAlpha) {
    return new Region(
        new double[] {
          -10, MIN_OMEGA, minBankAlpha, 0, -10, MIN_OMEGA, 0, 0, -MAX_LAMBDA, -MAX_CORRELATION
        },
        new double[] {10, MAX_OMEGA, 1, 1, 10, MAX_OMEGA, 1, 1, MAX_LAMBDA, MAX_CORRELATION},
        GarchMLikelihood.ALPHA,
        GarchMLikelihood.MARKET_ALPHA);
  }

  private static void requireDistinct(double correlation) throws FitException {
    if (Math.abs(correlation) >= MAX_CORRELATION) {
      throw new FitException(
          "the returns move as one with the index's, so there is no second series");
    }
  }
}
