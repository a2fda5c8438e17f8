package org.bankwatch.risk.fitting;

import org.bankwatch.risk.fitting.LogLikelihood.Derivatives;

/**
 * The parameters a fit may take: a lower and an upper bound on each, and α + β ≤ 1 for each GARCH
 * pair. The optimiser sees a plain box, in which β is replaced by its share b = β / (1 − α) of the
 * room that α leaves.
 */
public final class Region {
  /** A point this close to a bound, relative to it, has left it by rounding alone. */
  private static final double ROUNDING = 1e-12;

  private final double[] lower;
  private final double[] upper;
  private final int[] alphas;

  /**
   * Describes a region.
   *
   * @param alphas the position of each α; its β comes next, with the bounds 0 and 1
   */
  public Region(double[] lower, double[] upper, int... alphas) {
    for (int a : alphas) {
      if (!(lower[a] >= 0 && lower[a] < 1)) {
        throw new IllegalArgumentException("a floor on alpha must be in [0, 1), not " + lower[a]);
      }
    }
    this.lower = lower.clone();
    this.upper = upper.clone();
    this.alphas = alphas.clone();
  }

  double lower(int i) {
    return lower[i];
  }

  double upper(int i) {
    return upper[i];
  }

  boolean onBound(double[] box, int i) {
    return box[i] == lower[i] || box[i] == upper[i];
  }

  /** The nearest point of the box. */
  double[] toBox(double[] point) {
    double[] box = point.clone();
    for (int a : alphas) {
      box[a + 1] = point[a] < 1 ? point[a + 1] / (1 - point[a]) : 1;
    }
    return clamp(box);
  }

  /** Moves, in place, whatever is past a bound or all but on it onto that bound. */
  double[] clamp(double[] box) {
    for (int i = 0; i < box.length; i++) {
      if (box[i] <= lower[i] + ROUNDING * Math.abs(lower[i])) {
        box[i] = lower[i];
      } else if (box[i] >= upper[i] - ROUNDING * Math.abs(upper[i])) {
        box[i] = upper[i];
      }
    }
    return box;
  }

  double[] toPoint(double[] box) {
    double[] point = box.clone();
    for (int a : alphas) {
      point[a + 1] = box[a + 1] * (1 - box[a]);
    }
    return point;
  }

  /** Turns, in place, derivatives by the parameters into derivatives by the box's coordinates. */
  Derivatives chainRule(double[] box, Derivatives derivatives) {
    double[] gradient = derivatives.gradient();
    double[][] hessian = derivatives.hessian();
    for (int a : alphas) {
      int b = a + 1;
      for (double[] row : hessian) {
        row[a] -= box[b] * row[b];
        row[b] *= 1 - box[a];
      }
      for (int j = 0; j < box.length; j++) {
        hessian[a][j] -= box[b] * hessian[b][j];
        hessian[b][j] *= 1 - box[a];
      }
      hessian[a][b] -= gradient[b];
      hessian[b][a] -= gradient[b];
      gradient[a] -= box[b] * gradient[b];
      gradient[b] *= 1 - box[a];
    }
    return derivatives;
  }

  /** How the parameters move with one coordinate of the box. */
  double[] direction(double[] box, int i) {
    double[] direction = new double[box.length];
    direction[i] = 1;
    for (int a : alphas) {
      if (i == a) {
        direction[a + 1] = -box[a + 1];
      }
    }
    return direction;
  }

  FitStatus status(double[] box) {
    for (int a : alphas) {
      if (box[a] == 1 || box[a + 1] == 1) {
        return FitStatus.IGARCH;
      }
    }
    return heldByPlainBound(box) ? FitStatus.ON_BOUND : FitStatus.CONVERGED;
  }

  /** Whether a bound other than α + β ≤ 1 binds. */
  boolean heldByPlainBound(double[] box) {
    int binding = 0;
    for (int i = 0; i < box.length; i++) {
      binding += onBound(box, i) ? 1 : 0;
    }
    for (int a : alphas) {
      binding -= box[a + 1] == 1 ? 1 : 0;
    }
    return binding > 0;
  }
}
