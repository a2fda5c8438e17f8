package org.bankwatch.risk.fitting;

/** What every GARCH variance equation asks of its parameters. */
public final class GarchBounds {
  /** Lets IGARCH parameters that were rounded for print be read back. */
  private static final double MAX_PERSISTENCE = 1 + 1e-9;

  private GarchBounds() {}

  /** Refuses all but a finite μ, ω > 0, α, β ≥ 0 and α + β ≤ 1. */
  public static void check(double mu, double omega, double alpha, double beta) {
    if (!(Double.isFinite(mu + omega) && omega > 0)) {
      throw new IllegalArgumentException(
          "needs a finite mu and a positive omega, not " + mu + " and " + omega);
    }
    if (!(alpha >= 0 && beta >= 0 && alpha + beta <= MAX_PERSISTENCE)) {
      throw new IllegalArgumentException(
          "needs alpha, beta >= 0 and alpha + beta <= 1, not " + alpha + " and " + beta);
    }
  }
}
