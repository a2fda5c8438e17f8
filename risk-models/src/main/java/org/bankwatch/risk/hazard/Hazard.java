package org.bankwatch.risk.hazard;

import java.util.Arrays;
import java.util.stream.Stream;
import org.bankwatch.risk.arguments.Arguments;
import org.bankwatch.risk.credit.DefaultProbability;

/**
 * The chance of failing within each of several horizons, after the dynamic logit of Campbell,
 * Hilscher and Szilagyi (2008).
 *
 * <p>The inputs x give a score s = w·x. A firm that has survived to the start of period k fails in
 * it with probability h(k) = 1 / (1 + exp(−a(k) − b(k) s)), and within the first k periods with 1 −
 * ∏(1 − h). So a longer horizon is never lower and, as no w or b is negative, a higher input never
 * lowers any of them.
 */
public record Hazard(double[] weights, double[] intercepts, double[] slopes) {
  public Hazard {
    Arrays.stream(weights).forEach(weight -> Arguments.notNegative("a weight", weight));
    Arrays.stream(intercepts).forEach(intercept -> Arguments.finite("an intercept", intercept));
    Arrays.stream(slopes).forEach(slope -> Arguments.notNegative("a slope", slope));
  }

  public double score(double[] inputs) {
    double score = 0;
    for (int i = 0; i < weights.length; i++) {
      score += weights[i] * inputs[i];
    }
    return score;
  }

  /** The chance of failing in one period, for a firm that has reached it. */
  public double inPeriod(int period, double score) {
    return Logit.probability(intercepts[period] + slopes[period] * score);
  }

  /** The chance of failing by the end of each period. */
  public double[] probabilities(double[] inputs) {
    double score = score(inputs);
    double[] within = new double[slopes.length];
    double failed = 0;
    for (int period = 0; period < within.length; period++) {
      failed += (1 - failed) * inPeriod(period, score);
      within[period] = DefaultProbability.floored(failed);
    }
    return within;
  }

  /**
   * By what factor each input moves the last horizon's probability on the way from one set of
   * inputs to another. The factors multiply to the whole change. Each is the geometric mean of the
   * input's effect when it moves first and when it moves last, which for two inputs is Shapley's.
   */
  public double[] factors(double[] from, double[] to) {
    double[] logs = new double[weights.length];
    for (boolean forward : new boolean[] {true, false}) {
      double[] at = from.clone();
      double before = longest(at);
      for (int step = 0; step < at.length; step++) {
        int input = forward ? step : at.length - 1 - step;
        at[input] = to[input];
        double after = longest(at);
        logs[input] += Math.log(after / before) / 2;
        before = after;
      }
    }
    Arrays.setAll(logs, input -> Math.exp(logs[input]));
    return logs;
  }

  private double longest(double[] inputs) {
    return probabilities(inputs)[slopes.length - 1];
  }

  /** The weights, then the intercepts, then the slopes. */
  public double[] coefficients() {
    return Stream.of(weights, intercepts, slopes).flatMapToDouble(Arrays::stream).toArray();
  }
}
