package org.bankwatch.risk.tail;

import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.fitting.Maximiser;
import org.bankwatch.risk.fitting.Maximiser.Maximum;
import org.bankwatch.risk.fitting.Region;
import org.bankwatch.risk.fitting.StandardErrors;
import org.bankwatch.risk.quantile.Quantiles;

/** Fits a {@link ParetoTail} to the worst 8% of standardised residuals: peaks over a threshold. */
public final class Tail {
  private static final int TAIL_PERCENT = 8;
  private static final int MIN_EXCEEDANCES = 15;

  /** At −1 and below the likelihood has no maximum. */
  private static final double MIN_SHAPE = -0.9;

  private static final double MAX_SHAPE = 2;

  /** Bounds on the scale, for excesses of mean 1. */
  private static final double MIN_SCALE = 1e-6;

  private static final double MAX_SCALE = 100;

  private static final double LAST_RISE = 1e-6;

  private Tail() {}

  /**
   * Fits the losses, which are the negated residuals, by maximum likelihood.
   *
   * @param floorShapeAtZero keeps ξ ≥ 0, so that the tail has no end and no PD is zero
   */
  public static TailFit fit(double[] standardisedResiduals, boolean floorShapeAtZero)
      throws FitException {
    int n = standardisedResiduals.length;
    int k = (int) ((long) n * TAIL_PERCENT / 100);
    if (k < MIN_EXCEEDANCES) {
      throw new FitException(
          "too few residuals: "
              + n
              + " put "
              + k
              + " in the tail, and a fit needs "
              + MIN_EXCEEDANCES);
    }
    for (double residual : standardisedResiduals) {
      if (!Double.isFinite(residual)) {
        throw new FitException("the residuals hold a value that is not a usable number");
      }
    }
    double threshold = -Quantiles.atRank(standardisedResiduals, k + 1);
    // Losses that tie with the threshold fill the rest, as zeros.
    double[] excesses = new double[k];
    int positive = 0;
    double meanExcess = 0;
    for (double residual : standardisedResiduals) {
      if (-residual > threshold) {
        excesses[positive++] = -residual - threshold;
        meanExcess += (-residual - threshold) / k;
      }
    }
    if (positive <= k / 2) {
      throw new FitException("half or more of the largest losses are equal, so they have no tail");
    }
    for (int i = 0; i < k; i++) {
      excesses[i] /= meanExcess;
    }

    ParetoLikelihood likelihood = new ParetoLikelihood(excesses);
    Region region =
        new Region(
            new double[] {MIN_SCALE, floorShapeAtZero ? 0 : MIN_SHAPE},
            new double[] {MAX_SCALE, MAX_SHAPE});
    Maximiser maximiser = new Maximiser(likelihood, region, LAST_RISE);
    maximiser.climbFrom(new double[] {1, 0});
    Maximum best = maximiser.best();
    double scale = best.point()[0] * meanExcess;
    double shape = best.point()[1];
    StandardErrors errors = new StandardErrors(likelihood, region, best.point());
    return new TailFit(
        new ParetoTail(n, k, threshold, scale, shape),
        best.value() - k * StrictMath.log(meanExcess),
        best.status(),
        errors.estimate(0, "scale", scale, meanExcess),
        errors.estimate(1, "shape", shape, 1));
  }
}
