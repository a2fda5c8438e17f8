package org.bankwatch.risk.merton;

import org.bankwatch.risk.arguments.Arguments;

/**
 * What share prices imply about a bank's assets.
 *
 * @param assets market value V, in the unit of the equity and debt
 * @param assetVolatility yearly σV
 * @param distanceToDefault d2
 */
public record MertonSolution(double assets, double assetVolatility, double distanceToDefault) {
  private static final double CAPITAL_RATIO = 0.08;
  private static final double LOG_BARRIER_RISE = -Math.log1p(-CAPITAL_RATIO);

  public MertonSolution {
    Arguments.positive("assets", assets);
    Arguments.positive("asset volatility", assetVolatility);
    Arguments.finite("distance to default", distanceToDefault);
  }

  /** Chan-Lau and Sy's distance of the same assets to the higher barrier F / (1 − 0.08). */
  public double distanceToCapital() {
    return distanceToDefault - LOG_BARRIER_RISE / assetVolatility;
  }
}
