package org.bankwatch.risk.merton;

import java.util.Optional;
import org.bankwatch.risk.arguments.Arguments;
import org.bankwatch.risk.normal.Normal;

/**
 * Solves E = V Φ(d1) − K Φ(d2) and σE E = V Φ(d1) σV, where K = F exp(−r) and d1 = d2 + σV.
 *
 * <p>With e = E / K, the two equations give σV = σE e / (e + Φ(d2)) and V / K = (e + Φ(d2)) /
 * Φ(d1). What remains is the definition of d2, ln(V / K) − σV d2 − σV² / 2 = 0: one equation in one
 * unknown, free of the money unit.
 */
public final class Merton {
  /** Newton's method squares its error, so a step this small leaves next to none. */
  private static final double LAST_STEP = 1e-7;

  private static final double NARROWEST_BRACKET = 1e-12;
  private static final int MAX_STEPS = 200;

  /** Below this, distances in units of asset volatility overflow. */
  private static final double LEAST_ASSET_VOLATILITY = 1e-300;

  private Merton() {}

  /**
   * The assets behind the given equity, over a horizon of one year.
   *
   * @param equityVolatility yearly
   * @param debt face value F, in the unit of the equity
   * @param rate continuously compounded
   * @return empty with no debt or no volatility, where the distance is infinite, and where the
   *     solution is beyond the range of a double
   */
  public static Optional<MertonSolution> solve(
      double equity, double equityVolatility, double debt, double rate) {
    Arguments.positive("equity", equity);
    Arguments.notNegative("equity volatility", equityVolatility);
    double strike = Arguments.notNegative("debt", debt) * Math.exp(-Arguments.finite("rate", rate));
    double e = equity / strike;
    // V is at most E + K and σV at least σE E / (E + K), which bounds d2 from above.
    double leastVolatility = equityVolatility * e / (1 + e);
    double high = Math.log1p(e) / leastVolatility - 0.5 * leastVolatility;
    if (!Double.isFinite(high) || leastVolatility < LEAST_ASSET_VOLATILITY) {
      return Optional.empty();
    }
    // Mills' inequality gives d1 > −σE, and σV < σE.
    double d2 = root(e, equityVolatility, -2 * equityVolatility, high);
    if (Double.isNaN(d2)) {
      return Optional.empty();
    }
    double volatility = equityVolatility * e / (e + Normal.cdf(d2));
    double assets = strike * Math.exp(volatility * (d2 + 0.5 * volatility));
    return assets > 0 && Double.isFinite(assets)
        ? Optional.of(new MertonSolution(assets, volatility, d2))
        : Optional.empty();
  }

  /**
   * Newton's method from the upper bound, bisecting when it leaves the bracket; NaN if it fails.
   */
  private static double root(double e, double equityVolatility, double lowest, double highest) {
    double low = lowest;
    double high = highest;
    double d2 = high;
    for (int i = 0; i < MAX_STEPS; i++) {
      double cdf2 = Normal.cdf(d2);
      double volatility = equityVolatility * e / (e + cdf2);
      double d1 = d2 + volatility;
      double between = Normal.between(d2, volatility);
      double cdf1 = cdf2 + between;
      double excess = (e - between) / cdf1;
      double logAssets = excess > -0.5 ? Math.log1p(excess) : Math.log((e + cdf2) / cdf1);
      double gap = logAssets - volatility * (d2 + 0.5 * volatility);
      if (gap > 0) {
        low = d2;
      } else {
        high = d2;
      }
      double hazard2 = Normal.density(d2) / (e + cdf2);
      double hazard1 = Normal.density(d1) / cdf1;
      double slope = hazard2 - hazard1 - volatility + volatility * hazard2 * (hazard1 + d1);
      double next = d2 - gap / slope;
      double scale = 1 + Math.abs(d2);
      if (slope < 0 && Math.abs(next - d2) < LAST_STEP * scale) {
        return next;
      }
      if (high - low < NARROWEST_BRACKET * scale) {
        return d2;
      }
      d2 = next > low && next < high ? next : 0.5 * (low + high);
    }
    return Double.NaN;
  }
}
