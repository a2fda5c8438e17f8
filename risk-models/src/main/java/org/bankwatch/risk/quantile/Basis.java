package org.bankwatch.risk.quantile;

import java.util.List;
import java.util.Optional;

/**
 * The p equations that pin a vertex: each says that an observation lies on the fitted plane or, at
 * a cold start, that a coefficient is zero.
 */
final class Basis {
  /** In place of an observation: the coefficient at this position is held at zero. */
  static final int HELD = -1;

  private static final double SINGULAR = 1e-12;

  private final int[] rows;

  /** Column k of the inverse: the change of coefficients that moves only equation k, by one. */
  private final double[][] edges;

  private Basis(int[] rows, double[][] edges) {
    this.rows = rows;
    this.edges = edges;
  }

  /** Gauss-Jordan elimination with partial pivoting; empty if the equations are dependent. */
  static Optional<Basis> of(List<Regressor> regressors, int[] rows) {
    int size = regressors.size();
    // Row by row, since a two-dimensional allocation calls into the virtual machine.
    double[][] transposed = new double[size][];
    double[][] edges = new double[size][];
    for (int j = 0; j < size; j++) {
      transposed[j] = new double[size];
      edges[j] = new double[size];
      Regressor regressor = regressors.get(j);
      for (int k = 0; k < size; k++) {
        transposed[j][k] = rows[k] == HELD ? 0 : regressor.values()[rows[k]];
      }
      // Each regressor is brought to unit size, so that its unit cannot look like dependence.
      edges[j][j] = regressor.meanSize() > 0 ? 1 / regressor.meanSize() : 1;
      scale(transposed[j], edges[j][j]);
      if (rows[j] == HELD) {
        transposed[j][j] = 1;
      }
    }
    for (int k = 0; k < size; k++) {
      if (!eliminate(transposed, edges, k)) {
        return Optional.empty();
      }
    }
    return Optional.of(new Basis(rows, edges));
  }

  private static boolean eliminate(double[][] matrix, double[][] inverse, int k) {
    int pivot = k;
    for (int j = k + 1; j < matrix.length; j++) {
      pivot = Math.abs(matrix[j][k]) > Math.abs(matrix[pivot][k]) ? j : pivot;
    }
    if (!(Math.abs(matrix[pivot][k]) > SINGULAR)) {
      return false;
    }
    swap(matrix, k, pivot);
    swap(inverse, k, pivot);
    double reciprocal = 1 / matrix[k][k];
    scale(matrix[k], reciprocal);
    scale(inverse[k], reciprocal);
    for (int j = 0; j < matrix.length; j++) {
      double factor = matrix[j][k];
      if (j != k) {
        Vectors.subtract(matrix[j], factor, matrix[k]);
        Vectors.subtract(inverse[j], factor, inverse[k]);
      }
    }
    return true;
  }

  private static void swap(double[][] matrix, int one, int other) {
    double[] moved = matrix[one];
    matrix[one] = matrix[other];
    matrix[other] = moved;
  }

  private static void scale(double[] values, double factor) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= factor;
    }
  }

  int[] rows() {
    return rows;
  }

  double[] edge(int position) {
    return edges[position];
  }

  /** The coefficients of the plane that meets {@code response} at the basis's observations. */
  double[] through(double[] response) {
    double[] coefficients = new double[rows.length];
    for (int k = 0; k < rows.length; k++) {
      if (rows[k] != HELD) {
        Vectors.subtract(coefficients, -response[rows[k]], edges[k]);
      }
    }
    return coefficients;
  }
}
