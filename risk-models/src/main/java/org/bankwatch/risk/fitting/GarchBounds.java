package org.bankwatch.risk.fitting;

import java.util.ArrayList;
import java.util.List;

/** What every GARCH variance equation asks of its parameters, and where a fit looks for them. */
public final class GarchBounds {
  /** The least ω that a fit tries, for returns of variance 1. */
  public static final double MIN_OMEGA = 1e-8;

  /** The greatest ω that a fit tries, for returns of variance 1. */
  public static final double MAX_OMEGA = 100;

  /** Lets IGARCH parameters that were rounded for print be read back. */
  private static final double MAX_PERSISTENCE = 1 + 1e-9;

  /** Values of β that part the three starts. */
  private static final double LONG_MEMORY = 0.965;

  private static final double SHORT_MEMORY = 0.6;

  private GarchBounds() {}

  /**
   * Values of (ω, α, β) for returns of variance 1, with a usual, a long and a short memory. The
   * likelihood often has a maximum near more than one of them.
   */
  public static List<double[]> starts() {
    return List.of(
        new double[] {0.02, 0.08, 0.90},
        new double[] {0.003, 0.015, 0.982},
        new double[] {0.6, 0.2, 0.2});
  }

  /** The starts less the one whose memory is most like that of a maximum already found. */
  public static List<double[]> startsAwayFrom(double beta) {
    List<double[]> starts = new ArrayList<>(starts());
    starts.remove(beta > LONG_MEMORY ? 1 : beta < SHORT_MEMORY ? 2 : 0);
    return starts;
  }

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
