package org.bankwatch.risk.kmv;

import org.bankwatch.risk.normal.Normal;

/**
 * The assets behind one value of equity, as the asset volatility σ changes. Both are in units of
 * the discounted debt, so x = ln V solves E = exp(x) Φ(d1) − Φ(d2), with d2 = x / σ − σ / 2.
 */
final class CallInversion {
  /** On ln E. Halley's method cubes its error, so one more step from here leaves next to none. */
  private static final double CLOSE_ENOUGH = 1e-4;

  private static final int MAX_STEPS = 200;

  private final double logEquity;
  private final double equity;
  private final double highest;
  private double lastVolatility;
  private double lastLogAssets;
  private double changeWithVolatility;

  CallInversion(double logEquity) {
    this.logEquity = logEquity;
    this.equity = Math.exp(logEquity);
    this.highest = Math.log1p(equity);
    this.lastLogAssets = highest;
  }

  /** Searches between ln E and ln(E + 1), from the tangent at the last answer; NaN if it fails. */
  double logAssets(double volatility) {
    double low = logEquity;
    double high = highest;
    double x =
        Math.max(
            low,
            Math.min(high, lastLogAssets + changeWithVolatility * (volatility - lastVolatility)));
    for (int i = 0; i < MAX_STEPS && Double.isFinite(x); i++) {
      double d2 = x / volatility - 0.5 * volatility;
      double cdf1 = Normal.cdf(d2 + volatility);
      double surplus = Math.expm1(x);
      double assets = x > -1 ? 1 + surplus : Math.exp(x);
      // Near the money the plain formula is a small difference of large terms.
      double call =
          x > -1 ? surplus * cdf1 + Normal.between(d2, volatility) : assets * cdf1 - Normal.cdf(d2);
      double gap = Math.log(call / equity);
      double elasticity = assets * cdf1 / call;
      double hazard = Normal.density(d2 + volatility) / cdf1;
      double bend = 1 + hazard / volatility - elasticity;
      double next = x - gap / Math.max(0.5 * elasticity, elasticity - 0.5 * gap * bend);
      if (Math.abs(gap) < CLOSE_ENOUGH) {
        lastVolatility = volatility;
        lastLogAssets = next;
        changeWithVolatility = -hazard;
        return next;
      }
      if (gap > 0) {
        high = x;
      } else {
        low = x;
      }
      x = next > low && next < high ? next : 0.5 * (low + high);
    }
    return Double.NaN;
  }
}
