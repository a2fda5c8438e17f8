package org.bankwatch.risk.comovement;

import java.util.Arrays;
import org.bankwatch.risk.normal.Normal;

/**
 * The one-factor Gaussian copula. Given the common factor z, bank i fails independently with
 *
 * <pre>
 * p(i | z) = Φ((Φ⁻¹(pd(i)) − a(i) z) / √(1 − a(i)²))
 * </pre>
 */
public final class JointFailure {
  /** What is left of the integral, as a share of it, when the summing stops. */
  private static final double NEGLIGIBLE = 1e-11;

  /** The normal density is zero in a double from here on. */
  private static final double FURTHEST_FACTOR = 39;

  /** The trapezoid rule's step, in widths of the integrand's steepest part. */
  private static final double STEP = 0.7;

  private final double[] thresholds;
  private final double[] slopes;

  private JointFailure(double[] pds, double[] loadings) {
    thresholds = new double[pds.length];
    slopes = new double[pds.length];
    for (int bank = 0; bank < pds.length; bank++) {
      double pd = within("a PD", pds[bank], 1);
      double loading = within("a loading", loadings[bank], PrincipalComponents.LARGEST_LOADING);
      double own = Math.sqrt(1 - loading * loading);
      thresholds[bank] =
          pd == 0 || pd == 1 ? (pd - 0.5) * Double.POSITIVE_INFINITY : Normal.quantile(pd) / own;
      slopes[bank] = loading / own;
    }
  }

  /** The chance that two or more of the banks fail. Small ones keep their relative precision. */
  public static double twoOrMore(double[] pds, double[] loadings) {
    if (pds.length != loadings.length) {
      throw new IllegalArgumentException(pds.length + " PDs but " + loadings.length + " loadings");
    }
    return new JointFailure(pds, loadings).integral();
  }

  /**
   * On a smooth integrand that vanishes at both ends, the error of the trapezoid rule falls
   * exponentially with the step. The integrand steepens with the loadings and the number of banks.
   */
  private double integral() {
    double steepest = Arrays.stream(slopes).max().orElse(0);
    double step = STEP / Math.sqrt(1 + 2 * steepest * steepest * (1 + Math.log1p(slopes.length)));
    double sum = 0;
    double chance = 0;
    for (int node = 0; node * step < FURTHEST_FACTOR; node++) {
      double factor = -node * step;
      chance = chance > 1 - NEGLIGIBLE ? chance : given(factor);
      sum += step * Normal.density(factor) * chance;
      if (Normal.cdf(factor) < NEGLIGIBLE * sum) {
        break;
      }
    }
    for (int node = 1; node * step < FURTHEST_FACTOR; node++) {
      double term = Normal.density(node * step) * given(node * step);
      sum += step * term;
      if (term <= NEGLIGIBLE * sum) {
        break;
      }
    }
    return Math.min(1, sum);
  }

  /** It adds only positive terms: one less the chances of none and of one would cancel. */
  private double given(double factor) {
    double none = 1;
    double one = 0;
    double more = 0;
    for (int bank = 0; bank < slopes.length; bank++) {
      double fails = Normal.cdf(thresholds[bank] - slopes[bank] * factor);
      more += one * fails;
      one = one * (1 - fails) + none * fails;
      none *= 1 - fails;
    }
    return more;
  }

  private static double within(String name, double value, double most) {
    if (!(value >= 0 && value <= most)) {
      throw new IllegalArgumentException(name + " must be from 0 to " + most + ": " + value);
    }
    return value;
  }
}
