package org.bankwatch.risk.quantile;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Descends from vertex to vertex, each time to the lowest point of an edge (Barrodale and Roberts;
 * Koenker, Quantile Regression, section 6.2).
 *
 * <p>Ties could make such a walk go round in circles. So the response is thought of as moved by an
 * infinitesimal, irregular amount, which gives each tied observation a side of the plane and an
 * order of crossing, and changes no optimum.
 */
final class Simplex {
  /** Relative to the terms of a sum, what is smaller than this is rounding. */
  private static final double ROUNDING = 1e-11;

  /** Slopes and speeds below this many roundings would lead to a nearly singular basis. */
  private static final double FLAT = 100;

  private static final int COLD_STARTS = 3;
  private static final int STEPS_PER_TERM = 100;
  private static final double WIDENING = 8;

  private final Regressor response;
  private final List<Regressor> regressors;
  private final double[][] columns;
  private final double level;
  private final int count;

  private double rounding = ROUNDING;
  private final double[] residuals;
  private double tie;
  private double @Nullable [] tieBreaks;
  private @Nullable Crossings crossings;

  Simplex(Regressor response, List<Regressor> regressors, double level) {
    this.response = response;
    this.regressors = regressors;
    this.columns = Regressor.columns(regressors);
    this.level = level;
    this.count = response.values().length;
    this.residuals = new double[count];
  }

  /** An optimal basis, or none if the regressors are dependent. */
  Optional<Basis> solve(int[] start) {
    if (start.length == columns.length && allObservations(start)) {
      Optional<Basis> found = descend(start.clone());
      if (found.isPresent()) {
        return found;
      }
    }
    for (int attempt = 0; attempt < COLD_STARTS; attempt++) {
      int[] held = new int[columns.length];
      Arrays.fill(held, Basis.HELD);
      Optional<Basis> found = descend(held);
      if (found.isPresent()) {
        return found;
      }
      // Observations that differ by little more than rounding may have met in one basis.
      rounding *= WIDENING;
    }
    return Optional.empty();
  }

  private boolean allObservations(int[] rows) {
    for (int row : rows) {
      if (row < 0 || row >= count) {
        return false;
      }
    }
    return true;
  }

  private Optional<Basis> descend(int[] rows) {
    for (int step = 1; ; step++) {
      Optional<Basis> vertex = Basis.of(regressors, rows);
      if (vertex.isEmpty()) {
        return vertex;
      }
      Basis basis = vertex.get();
      Edge edge = steepest(basis, pull(basis));
      if (edge == null) {
        return vertex;
      }
      Crossings ahead = crossings == null ? new Crossings(count) : crossings;
      crossings = ahead;
      listCrossings(basis, edge, ahead);
      if (ahead.isEmpty()) {
        return Optional.empty();
      }
      rows[edge.position()] = ahead.turningPoint(edge.descent());
      // Only residuals at the very limit of a tie can stall the walk, so the limit then moves.
      if (step % (STEPS_PER_TERM * columns.length) == 0) {
        rounding *= WIDENING;
      }
    }
  }

  /** Freeing the equation at {@code position}, the plane rising there if {@code sign} is 1. */
  private record Edge(int position, int sign, double descent) {}

  /** The sum of x (level − [residual is negative]) over the observations outside the basis. */
  private double[] pull(Basis basis) {
    double[] coefficients = basis.through(response.values());
    Vectors.findResiduals(response.values(), columns, coefficients, residuals);
    tie = rounding * (response.meanSize() + size(coefficients));
    tieBreaks = null;
    double[] pull = new double[columns.length];
    for (int j = 0; j < pull.length; j++) {
      pull[j] = level * regressors.get(j).sum();
    }
    for (int row : basis.rows()) {
      if (row != Basis.HELD) {
        subtractRow(pull, level, row);
        residuals[row] = Double.POSITIVE_INFINITY;
      }
    }
    for (int i = 0; i < count; i++) {
      if (residuals[i] <= tie && (residuals[i] < -tie || tieBreak(basis, i) < 0)) {
        subtractRow(pull, 1, i);
      }
    }
    return pull;
  }

  private void subtractRow(double[] sums, double weight, int row) {
    for (int j = 0; j < sums.length; j++) {
      sums[j] -= weight * columns[j][row];
    }
  }

  /** A held coefficient first; else the edge on which the loss falls fastest, if there is one. */
  private @Nullable Edge steepest(Basis basis, double[] pull) {
    Edge best = null;
    for (int k = 0; k < pull.length; k++) {
      double gain = Vectors.dot(pull, basis.edge(k));
      int sign = gain > 0 ? 1 : -1;
      if (basis.rows()[k] == Basis.HELD) {
        return new Edge(k, sign, Math.abs(gain));
      }
      double descent = Math.abs(gain) - (sign > 0 ? 1 - level : level);
      if (descent > (best == null ? FLAT * rounding * size(basis.edge(k)) : best.descent())) {
        best = new Edge(k, sign, descent);
      }
    }
    return best;
  }

  private void listCrossings(Basis basis, Edge edge, Crossings ahead) {
    double[] direction = basis.edge(edge.position());
    double[] speeds = ahead.restart();
    for (int j = 0; j < columns.length; j++) {
      Vectors.subtract(speeds, -edge.sign() * direction[j], columns[j]);
    }
    for (int row : basis.rows()) {
      if (row != Basis.HELD) {
        speeds[row] = 0;
      }
    }
    double still = FLAT * rounding * size(direction);
    for (int i = 0; i < count; i++) {
      if (Math.abs(speeds[i]) <= still) {
        continue;
      }
      if (Math.abs(residuals[i]) > tie) {
        double place = residuals[i] / speeds[i];
        if (place > 0) {
          ahead.add(i, place);
        }
      } else if ((tieBreak(basis, i) < 0) == (speeds[i] < 0)) {
        // −1/t keeps the order of the infinitesimal places, and puts them before all others.
        ahead.add(i, -Math.abs(speeds[i] / tieBreak(basis, i)));
      }
    }
  }

  /** The typical size of the terms of a fitted value. */
  private double size(double[] coefficients) {
    double size = 0;
    for (int j = 0; j < coefficients.length; j++) {
      size += Math.abs(coefficients[j]) * regressors.get(j).meanSize();
    }
    return size;
  }

  /** The infinitesimal part of an observation's residual. */
  private double tieBreak(Basis basis, int row) {
    if (tieBreaks == null) {
      double[] shifts = new SplittableRandom(0).doubles(count).toArray();
      tieBreaks = Vectors.residuals(shifts, columns, basis.through(shifts));
    }
    return tieBreaks[row];
  }
}
