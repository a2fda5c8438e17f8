package org.bankwatch.risk.quantile;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Koenker and Bassett's regression quantile, solved exactly: the b that minimises
 *
 * <pre>
 * Σ r (q − [r &lt; 0]),  r = y − x'b
 * </pre>
 */
public final class QuantileRegression {
  private final Regressor response;
  private final List<Regressor> regressors;
  private final double level;

  /** There is an intercept only if {@link Regressor#constant} is among the regressors. */
  public QuantileRegression(Regressor response, List<Regressor> regressors, double level) {
    requireProbability("the quantile", level);
    for (Regressor regressor : regressors) {
      if (regressor.values().length != response.values().length) {
        throw new IllegalArgumentException(
            regressor.values().length + " values for " + response.values().length + " responses");
      }
    }
    this.response = response;
    this.regressors = List.copyOf(regressors);
    this.level = level;
  }

  /**
   * A vertex of the linear programme that is optimal; none if the regressors are dependent.
   *
   * @param start the basis of a similar problem, or nothing. An unusable one is ignored. It can
   *     change the result only where several are optimal.
   */
  public Optional<QuantileFit> fit(int... start) {
    return new Simplex(response, regressors, level)
        .solve(start)
        .map(basis -> new QuantileFit(basis.through(response.values()), basis.rows()));
  }

  /** Each coefficient's rank-inversion interval, for errors that are independent and alike. */
  public List<Interval> intervals(QuantileFit fit, double confidence) {
    requireProbability("the confidence", confidence);
    return IntStream.range(0, regressors.size())
        .mapToObj(
            term ->
                new RankInversion(response, regressors, level, term)
                    .interval(fit.coefficients()[term], confidence))
        .toList();
  }

  private static void requireProbability(String name, double value) {
    if (!(value > 0 && value < 1)) {
      throw new IllegalArgumentException(name + " must be between 0 and 1: " + value);
    }
  }
}
