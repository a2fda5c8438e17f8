package org.bankwatch.risk.comovement;

import java.util.Arrays;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.util.MathArrays;

/**
 * Figures from the eigenvalues λ₁ ≥ λ₂ ≥ … of the banks' correlation matrix. Each argument has one
 * row of returns for each bank, and every row must {@link UnitReturns#vary}.
 */
public final class PrincipalComponents {
  /** A bank that was the common factor itself would have no fate of its own. */
  public static final double LARGEST_LOADING = 0.99;

  private static final int BANKS_PER_COMPONENT = 5;

  /** A full decomposition costs the cube of the banks, so it is made of no more than these. */
  private static final int STARTING_BANKS = 20;

  private static final int MAX_STEPS = 2_000;
  private static final double SETTLED = 1e-10;

  private PrincipalComponents() {}

  /** Kritzman's absorption ratio: the ⌈n / 5⌉ largest eigenvalues, over n. */
  public static double absorptionRatio(double[][] returns) {
    int banks = returns.length;
    double[] values = decompose(UnitReturns.of(returns)).getRealEigenvalues();
    int components = (banks + BANKS_PER_COMPONENT - 1) / BANKS_PER_COMPONENT;
    return Math.min(1, Arrays.stream(values, 0, components).sum() / banks);
  }

  /**
   * Each bank's correlation with the first component, which is √λ₁ times the first eigenvector.
   * They are signed to be mostly positive, and kept from 0 to {@link #LARGEST_LOADING}.
   */
  public static double[] loadings(double[][] returns) {
    double[][] units = UnitReturns.of(returns);
    double[][] first = Arrays.copyOf(units, Math.min(units.length, STARTING_BANKS));
    double[] loadings =
        correlations(units, component(first, decompose(first).getEigenvector(0).toArray()));
    // Power iteration. It is slow only where λ₂ is so near λ₁ that either component would do.
    for (int step = 0; step < MAX_STEPS; step++) {
      double[] before = loadings;
      loadings = correlations(units, component(units, before));
      if (MathArrays.distanceInf(before, loadings) < SETTLED) {
        break;
      }
    }
    double votes = Arrays.stream(loadings).map(Math::signum).sum();
    double sign = (votes == 0 ? Arrays.stream(loadings).sum() : votes) < 0 ? -1 : 1;
    return Arrays.stream(loadings)
        .map(loading -> Math.max(0, Math.min(LARGEST_LOADING, sign * loading)))
        .toArray();
  }

  private static EigenDecomposition decompose(double[][] units) {
    try {
      return new EigenDecomposition(UnitReturns.products(units));
    } catch (MaxCountExceededException unsettled) {
      throw new IllegalArgumentException(
          "the eigenvalues of these returns cannot be found", unsettled);
    }
  }

  private static double[] component(double[][] units, double[] weights) {
    double[] sum = new double[units[0].length];
    for (int bank = 0; bank < units.length; bank++) {
      double[] unit = units[bank];
      double weight = weights[bank];
      for (int day = 0; day < sum.length; day++) {
        sum[day] += weight * unit[day];
      }
    }
    return sum;
  }

  private static double[] correlations(double[][] units, double[] component) {
    double length = Math.sqrt(UnitReturns.dot(component, component));
    return Arrays.stream(units)
        .mapToDouble(it -> UnitReturns.dot(it, component) / length)
        .toArray();
  }
}
