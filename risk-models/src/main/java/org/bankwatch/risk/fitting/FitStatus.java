package org.bankwatch.risk.fitting;

/** Where a successful fit ended. */
public enum FitStatus {
  /** At a maximum inside the bounds. */
  CONVERGED,
  /** With α + β = 1: shocks to the variance never die out, and it has no long-run level. */
  IGARCH,
  /** With a parameter held at another of its bounds, such as α = 0. */
  ON_BOUND
}
