package org.bankwatch.risk.hazard;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/** Weighted logistic regression with an intercept for each class of rows, and no negative slope. */
final class Logit {
  private static final int MOST_STEPS = 100;
  private static final double SETTLED = 1e-9;
  private static final double LONGEST_STEP = 2;

  /** A normal prior with a deviation of 100. It only keeps separable samples finite. */
  private static final double RIDGE = 1e-4;

  private Logit() {}

  /** An observation, whose outcome may lie between 0 and 1. */
  record Row(int intercept, double[] inputs, double outcome, double weight) {}

  static double probability(double logOdds) {
    return 1 / (1 + Math.exp(-logOdds));
  }

  /** The intercepts and then the slopes, by Newton's method from {@code start}. */
  static double[] fit(List<Row> rows, int intercepts, double[] start) {
    double[] at = start.clone();
    for (int i = 0; i < MOST_STEPS; i++) {
      double[] step = newtonStep(rows, intercepts, at);
      double length = Arrays.stream(step).map(Math::abs).max().orElse(0);
      for (int j = 0; j < at.length; j++) {
        at[j] += step[j] / Math.max(1, length / LONGEST_STEP);
        at[j] = j < intercepts ? at[j] : Math.max(0, at[j]);
      }
      if (length * length < SETTLED) {
        return at;
      }
    }
    throw new IllegalArgumentException("the fit does not settle on these inputs");
  }

  private static double[] newtonStep(List<Row> rows, int intercepts, double[] at) {
    int size = at.length;
    double[] gradient = new double[size];
    double[][] curvature = new double[size][size];
    double[] x = new double[size];
    for (Row row : rows) {
      Arrays.fill(x, 0, intercepts, 0);
      x[row.intercept()] = 1;
      System.arraycopy(row.inputs(), 0, x, intercepts, size - intercepts);
      double logOdds = 0;
      for (int j = 0; j < size; j++) {
        logOdds += at[j] * x[j];
      }
      double p = probability(logOdds);
      for (int j = 0; j < size; j++) {
        gradient[j] += row.weight() * (row.outcome() - p) * x[j];
        for (int k = 0; k <= j; k++) {
          curvature[j][k] += row.weight() * p * (1 - p) * x[j] * x[k];
        }
      }
    }
    for (int j = 0; j < size; j++) {
      gradient[j] -= RIDGE * at[j];
      curvature[j][j] += RIDGE;
      for (int k = 0; k < j; k++) {
        curvature[k][j] = curvature[j][k];
      }
    }
    return solveAboveZero(curvature, gradient, intercepts, at);
  }

  /** A slope at zero whose step would take it below stays there, and the rest are solved again. */
  private static double[] solveAboveZero(
      double[][] curvature, double[] gradient, int intercepts, double[] at) {
    RealMatrix matrix = new Array2DRowRealMatrix(curvature, false);
    double[] step =
        new LUDecomposition(matrix).getSolver().solve(new ArrayRealVector(gradient)).toArray();
    int held =
        IntStream.range(intercepts, at.length)
            .filter(j -> at[j] == 0 && step[j] < 0)
            .boxed()
            .min(Comparator.comparingDouble(j -> gradient[j]))
            .orElse(-1);
    if (held < 0) {
      return step;
    }
    matrix.setRow(held, new double[at.length]);
    matrix.setColumn(held, new double[at.length]);
    matrix.setEntry(held, held, 1);
    gradient[held] = 0;
    return solveAboveZero(curvature, gradient, intercepts, at);
  }
}
