package org.bankwatch.risk.credit;

import org.bankwatch.risk.normal.Normal;

/** From a distance to default to a probability, under the normal distribution. */
public final class DefaultProbability {
  private DefaultProbability() {}

  /** Φ(−DD), but never zero: a probability too small for a double is the least normal double. */
  public static double of(double distanceToDefault) {
    return Math.max(Normal.cdf(-distanceToDefault), Double.MIN_NORMAL);
  }
}
