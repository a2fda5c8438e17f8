package org.bankwatch.risk.kmv;

import org.bankwatch.risk.credit.DefaultProbability;

/** The figures that are published of a {@link KmvSolution}, under their public names. */
public record KmvMeasures(
    double kmvAssetVol,
    double kmvDd,
    double kmvPd,
    double kmvCstdev,
    double kmvCdd,
    double kmvCpd,
    double realCapital,
    double requiredCapital) {

  public static KmvMeasures of(KmvSolution solution, double bookEquity, double totalAssets) {
    return new KmvMeasures(
        solution.assetVolatility(),
        solution.distanceToDefault(),
        DefaultProbability.of(solution.distanceToDefault()),
        solution.conditionalVolatility(),
        solution.conditionalDistanceToDefault(),
        DefaultProbability.of(solution.conditionalDistanceToDefault()),
        solution.realCapital(bookEquity, totalAssets),
        solution.requiredCapital(bookEquity, totalAssets));
  }
}
