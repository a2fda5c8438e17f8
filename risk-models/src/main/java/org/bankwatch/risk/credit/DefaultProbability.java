package org.bankwatch.risk.credit;

import org.bankwatch.risk.normal.Normal;

/** From a distance to default to a probability, under the normal distribution. */
public final class DefaultProbability {
  private DefaultProbability() {}

  /** Φ(−DD), but never zero: a probability too small for a double is the least normal double. */
  public static double of(double distanceToDefault) {
    return floored(Normal.cdf(-distanceToDefault));
  }

  /** Zero would claim that a failure is impossible. */
  public static double floored(double probability) {
    return Math.max(probability, Double.MIN_NORMAL);
  }
}
