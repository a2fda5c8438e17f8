package org.bankwatch.risk.fitting;

import org.bankwatch.risk.fitting.LogLikelihood.Derivatives;

/**
 * One step up the quadratic model of a likelihood, kept inside a box. Where the model is not
 * concave its diagonal is inflated until it is (Marquardt's damping). A coordinate that meets a
 * bound stays there, and the others are solved again.
 */
final class NewtonStep {
  private static final double FIRST_DAMPING = 1e-6;
  private static final double DAMPING_GROWTH = 4;
  private static final double MAX_DAMPING = 1e12;
  private static final double MIN_CURVATURE = 1e-8;
  private static final double MIN_PIVOT = 1e-12;

  private final int size;
  private final double[] gradient;
  private final double[][] hessian;
  private final double[][] factor;
  private final boolean[] held;
  private final double[] from;
  private final double[] target;
  private double damping;

  NewtonStep(Region region, double[] from, Derivatives derivatives) {
    this.size = from.length;
    this.from = from;
    this.target = from.clone();
    this.gradient = derivatives.gradient();
    this.hessian = derivatives.hessian();
    this.factor = new double[size][];
    this.held = new boolean[size];
    for (int i = 0; i < size; i++) {
      factor[i] = new double[size];
      held[i] = from[i] == (gradient[i] > 0 ? region.upper(i) : region.lower(i));
    }
    while (!factorise() && damping < MAX_DAMPING) {
      damping = Math.max(FIRST_DAMPING, damping * DAMPING_GROWTH);
    }
    // The least damping that works leaves the model nearly flat, and the step far too long.
    damping *= 2;
    boolean blocked = true;
    while (blocked && factorise()) {
      blocked = advance(region, solve());
    }
  }

  /** Where the whole step ends. */
  double[] target() {
    return target;
  }

  /** Whether the model was concave as it stood. */
  boolean isConcave() {
    return damping == 0;
  }

  /** Whether the derivatives were numbers that a step could be made from. */
  boolean isSound() {
    return damping < MAX_DAMPING && Double.isFinite(slope());
  }

  /** The rise over the whole step, to first order. */
  double slope() {
    double slope = 0;
    for (int i = 0; i < size; i++) {
      slope += gradient[i] * (target[i] - from[i]);
    }
    return slope;
  }

  /** The squared distance from the target to a point, in standard errors. */
  double squaredDistanceTo(double[] point) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        sum += (point[i] - target[i]) * curvature(i, j) * (point[j] - target[j]);
      }
    }
    return Math.abs(sum);
  }

  private double curvature(int i, int j) {
    double plain = -hessian[i][j];
    return i == j ? plain + damping * Math.max(Math.abs(plain), MIN_CURVATURE) : plain;
  }

  /** Cholesky's factor over the free coordinates; false if there is none. */
  private boolean factorise() {
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        if (held[i] || held[j]) {
          factor[i][j] = i == j ? 1 : 0;
          continue;
        }
        double sum = curvature(i, j);
        for (int k = 0; k < j; k++) {
          sum -= factor[i][k] * factor[j][k];
        }
        if (i == j && !(sum > MIN_PIVOT * Math.abs(hessian[i][i]))) {
          return false;
        }
        factor[i][j] = i == j ? Math.sqrt(sum) : sum / factor[j][j];
      }
    }
    return true;
  }

  /** The move from the target to the model's top, with the held coordinates kept still. */
  private double[] solve() {
    double[] move = new double[size];
    for (int i = 0; i < size; i++) {
      if (!held[i]) {
        double sum = gradient[i];
        for (int j = 0; j < size; j++) {
          sum -= curvature(i, j) * (target[j] - from[j]);
        }
        for (int j = 0; j < i; j++) {
          sum -= factor[i][j] * move[j];
        }
        move[i] = sum / factor[i][i];
      }
    }
    for (int i = size - 1; i >= 0; i--) {
      for (int j = i + 1; j < size; j++) {
        move[i] -= factor[j][i] * move[j];
      }
      move[i] /= factor[i][i];
    }
    return move;
  }

  /** Moves the target as far as the first bound in the way; true if there was one. */
  private boolean advance(Region region, double[] move) {
    double fraction = 1;
    int blocked = -1;
    double blockingBound = 0;
    for (int i = 0; i < size; i++) {
      double bound = move[i] > 0 ? region.upper(i) : region.lower(i);
      if (move[i] != 0 && (bound - target[i]) / move[i] < fraction) {
        fraction = (bound - target[i]) / move[i];
        blocked = i;
        blockingBound = bound;
      }
    }
    for (int i = 0; i < size; i++) {
      target[i] += fraction * move[i];
    }
    if (blocked >= 0) {
      target[blocked] = blockingBound;
      held[blocked] = true;
    }
    region.clamp(target);
    return blocked >= 0;
  }
}
