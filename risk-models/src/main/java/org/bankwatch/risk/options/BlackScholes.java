package org.bankwatch.risk.options;

import org.bankwatch.risk.arguments.Arguments;
import org.bankwatch.risk.normal.Normal;

/** The value of a European option on a share that pays no dividend before expiry. */
public final class BlackScholes {
  private BlackScholes() {}

  /**
   * S Φ(d1) − K exp(−r T) Φ(d2) for a call, and its mirror image for a put. With no volatility or
   * no time left, the discounted intrinsic value.
   */
  public static double price(
      boolean call,
      double spot,
      double strike,
      double yearsToExpiry,
      double rate,
      double volatility) {
    Arguments.positive("share price", spot);
    double discounted = discounted(strike, yearsToExpiry, rate);
    double spread = Arguments.notNegative("volatility", volatility) * Math.sqrt(yearsToExpiry);
    double sign = call ? 1 : -1;
    double intrinsic = Math.max(0, sign * (spot - discounted));
    if (spread == 0) {
      return intrinsic;
    }
    double d1 = d1(spot, discounted, spread);
    double value = spot * Normal.cdf(sign * d1) - discounted * Normal.cdf(sign * (d1 - spread));
    return Math.max(intrinsic, sign * value);
  }

  /** The derivative of the price by the volatility, the same for calls and puts. */
  static double vega(
      double spot, double strike, double yearsToExpiry, double rate, double volatility) {
    double rootTime = Math.sqrt(yearsToExpiry);
    double d1 = d1(spot, discounted(strike, yearsToExpiry, rate), volatility * rootTime);
    return spot * Normal.density(d1) * rootTime;
  }

  private static double d1(double spot, double discountedStrike, double spread) {
    return Math.log(spot / discountedStrike) / spread + 0.5 * spread;
  }

  private static double discounted(double strike, double yearsToExpiry, double rate) {
    double growth =
        Arguments.finite("rate", rate) * Arguments.notNegative("years to expiry", yearsToExpiry);
    return Arguments.finite(
        "discounted strike", Arguments.positive("strike", strike) * Math.exp(-growth));
  }
}
