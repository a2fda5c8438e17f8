package org.bankwatch.risk.quantile;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * The values b of one coefficient that the regression rank-score test does not reject (Koenker,
 * Confidence intervals for regression quantiles, 1994).
 *
 * <pre>
 * T(b) = Σ x (a(b) − (1 − q)) / √(q (1 − q) Σ e²)
 * </pre>
 *
 * <p>Here a(b) are the rank scores of y − b x on the other regressors, and e the least-squares
 * residuals of x on them. T is a step function, so the walk goes from step to step until it passes
 * Student's critical value, and interpolates over the last one.
 */
final class RankInversion {
  /** How far past a step T is read, relative to the residuals. */
  private static final double NUDGE = 1e-9;

  private static final double ROUNDING = 1e-11;

  private final Regressor response;
  private final Regressor tested;
  private final List<Regressor> others;
  private final double[][] otherColumns;
  private final double level;

  RankInversion(Regressor response, List<Regressor> regressors, double level, int term) {
    this.response = response;
    this.others = new ArrayList<>(regressors);
    this.tested = others.remove(term);
    this.otherColumns = Regressor.columns(others);
    this.level = level;
  }

  /** T's numerator from here to the next step, and how far that is. */
  private record Stretch(double score, double length, int[] basis) {}

  Interval interval(double estimate, double confidence) {
    int freedom = tested.values().length - others.size() - 1;
    if (freedom < 1) {
      return new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    double critical = new TDistribution(freedom).inverseCumulativeProbability((1 + confidence) / 2);
    double limit = critical * Math.sqrt(level * (1 - level) * unexplainedSquares());
    return new Interval(bound(estimate, -1, limit), bound(estimate, 1, limit));
  }

  private double bound(double estimate, int sign, double limit) {
    double before = estimate;
    double scoreBefore = 0;
    double at = estimate;
    int[] basis = {};
    while (true) {
      double unit = Math.abs(at) + response.meanSize() / tested.meanSize();
      double inside = at + sign * NUDGE * (unit > 0 ? unit : 1);
      Stretch stretch = stretch(inside, sign, basis);
      if (stretch.score() >= limit) {
        return before + (at - before) * (limit - scoreBefore) / (stretch.score() - scoreBefore);
      }
      if (Double.isInfinite(stretch.length())) {
        return sign * Double.POSITIVE_INFINITY;
      }
      before = at;
      scoreBefore = stretch.score();
      at = inside + sign * stretch.length();
      basis = stretch.basis();
    }
  }

  private Stretch stretch(double coefficient, int sign, int[] start) {
    double[] shifted = response.values().clone();
    Vectors.subtract(shifted, coefficient, tested.values());
    Basis basis = new Simplex(Regressor.of(shifted), others, level).solve(start).orElseThrow();
    double[] residuals = Vectors.residuals(shifted, otherColumns, basis.through(shifted));
    double[] speeds =
        Vectors.residuals(tested.values(), otherColumns, basis.through(tested.values()));
    double score = 0;
    double length = Double.POSITIVE_INFINITY;
    for (int i = 0; i < speeds.length; i++) {
      if (Math.abs(speeds[i]) > ROUNDING * tested.meanSize()) {
        score -= sign * speeds[i] * (residuals[i] < 0 ? level - 1 : level);
        double place = sign * residuals[i] / speeds[i];
        length = place > 0 ? Math.min(length, place) : length;
      }
    }
    return new Stretch(score, length, basis.rows());
  }

  /** Σ e², by modified Gram-Schmidt. */
  private double unexplainedSquares() {
    List<double[]> orthogonal = new ArrayList<>();
    for (double[] column : otherColumns) {
      orthogonal.add(without(column, orthogonal));
    }
    double[] rest = without(tested.values(), orthogonal);
    return Vectors.dot(rest, rest);
  }

  private static double[] without(double[] column, List<double[]> orthogonal) {
    double[] rest = column.clone();
    for (double[] axis : orthogonal) {
      Vectors.subtract(rest, Vectors.dot(rest, axis) / Vectors.dot(axis, axis), axis);
    }
    return rest;
  }
}
