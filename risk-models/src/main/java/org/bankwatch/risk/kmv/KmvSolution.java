package org.bankwatch.risk.kmv;

import org.bankwatch.risk.arguments.Arguments;

/**
 * The settled KMV iteration.
 *
 * @param assetVolatility yearly σV
 * @param distanceToDefault (ln(V / F) + μ − σV² / 2) / σV
 * @param conditionalVolatility CStdev: the yearly root mean square of the worst 5% of asset
 *     returns, about the mean of all
 * @param conditionalDistanceToDefault the same numerator over CStdev
 */
public record KmvSolution(
    double assetVolatility,
    double distanceToDefault,
    double conditionalVolatility,
    double conditionalDistanceToDefault) {

  public KmvSolution {
    Arguments.positive("asset volatility", assetVolatility);
    Arguments.finite("distance to default", distanceToDefault);
    Arguments.positive("conditional volatility", conditionalVolatility);
    Arguments.finite("conditional distance to default", conditionalDistanceToDefault);
  }

  /** The book capital ratio that is left after assets fall by CStdev. */
  public double realCapital(double bookEquity, double totalAssets) {
    return capitalRatio(bookEquity, totalAssets) - conditionalVolatility;
  }

  /** The capital ratio that would leave today's book ratio after assets fall by CStdev. */
  public double requiredCapital(double bookEquity, double totalAssets) {
    return capitalRatio(bookEquity, totalAssets) + conditionalVolatility;
  }

  private static double capitalRatio(double bookEquity, double totalAssets) {
    return Arguments.finite("book equity", bookEquity)
        / Arguments.positive("total assets", totalAssets);
  }
}
