package org.bankwatch.risk.fitting;

import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Standard errors at a maximum: from the inverse of the negated Hessian, H⁻¹, and from the sandwich
 * H⁻¹ S H⁻¹, where S sums the outer products of the scores (Bollerslev and Wooldridge). A bound
 * that binds is taken as part of the model, so under IGARCH α and β share one error.
 */
public final class StandardErrors {
  private static final double SYMMETRY_TOLERANCE = 1e-6;
  private static final double MIN_PIVOT = 1e-8;

  private final RealMatrix plain;
  private final RealMatrix sandwich;

  public StandardErrors(LogLikelihood likelihood, Region region, double[] maximum) {
    int size = maximum.length;
    double[][] products = new double[size][size];
    double[][] hessian = likelihood.derivatives(maximum, s -> addOuter(products, s)).hessian();
    double[] box = region.toBox(maximum);
    double[][] free =
        IntStream.range(0, size)
            .filter(i -> !region.onBound(box, i))
            .mapToObj(i -> region.direction(box, i))
            .toArray(double[][]::new);
    plain = inverseAlong(free, MatrixUtils.createRealMatrix(hessian).scalarMultiply(-1));
    sandwich = plain.multiply(MatrixUtils.createRealMatrix(products)).multiply(plain);
  }

  /**
   * The parameter at a position, with its errors.
   *
   * @param unit what one unit of the likelihood's parameter is in the unit of {@code value}
   */
  public Estimate estimate(int position, String name, double value, double unit) {
    return new Estimate(name, value, error(sandwich, position, unit), error(plain, position, unit));
  }

  private static @Nullable Double error(RealMatrix covariance, int position, double unit) {
    double variance = covariance.getEntry(position, position);
    return variance > 0 && Double.isFinite(variance) ? Math.sqrt(variance) * unit : null;
  }

  /** The inverse within the span of these directions; zero, for no errors, if there is none. */
  private static RealMatrix inverseAlong(double[][] directions, RealMatrix information) {
    RealMatrix none = information.scalarMultiply(0);
    if (directions.length == 0) {
      return none;
    }
    RealMatrix basis = MatrixUtils.createRealMatrix(directions);
    RealMatrix reduced = basis.multiply(information).multiply(basis.transpose());
    RealMatrix symmetric = reduced.add(reduced.transpose()).scalarMultiply(0.5);
    try {
      RealMatrix inverse =
          new CholeskyDecomposition(symmetric, SYMMETRY_TOLERANCE, MIN_PIVOT)
              .getSolver()
              .getInverse();
      return basis.transpose().multiply(inverse).multiply(basis);
    } catch (NonPositiveDefiniteMatrixException flat) {
      return none;
    }
  }

  private static void addOuter(double[][] sum, double[] score) {
    for (int i = 0; i < score.length; i++) {
      for (int j = 0; j < score.length; j++) {
        sum[i][j] += score[i] * score[j];
      }
    }
  }
}
