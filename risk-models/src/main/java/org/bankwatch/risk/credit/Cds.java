package org.bankwatch.risk.credit;

import org.bankwatch.risk.arguments.Arguments;

/** What a credit default swap's spread implies, at a constant hazard rate and 40% recovery. */
public final class Cds {
  private static final double RECOVERY = 0.4;
  private static final double BASIS_POINT = 1e-4;

  private Cds() {}

  /** The one-year probability 1 − exp(−spread / (1 − 0.4)). */
  public static double defaultProbability(double spreadBasisPoints) {
    double spread = Arguments.notNegative("CDS spread", spreadBasisPoints) * BASIS_POINT;
    return -Math.expm1(-spread / (1 - RECOVERY));
  }
}
