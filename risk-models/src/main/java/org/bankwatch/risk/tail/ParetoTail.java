package org.bankwatch.risk.tail;

import org.bankwatch.risk.normal.Normal;

/**
 * A generalised Pareto tail over a normal centre (Byström's eq. 17).
 *
 * @param residuals n, the number of residuals
 * @param exceedances k, the number of losses in the tail
 * @param threshold u, where the tail begins, in standard deviations of loss
 * @param scale σ
 * @param shape ξ: 0 for an exponential tail, more for a fatter one
 */
public record ParetoTail(
    int residuals, int exceedances, double threshold, double scale, double shape) {

  /** Below this the tail is exponential to the last digit. */
  private static final double NEGLIGIBLE_SHAPE = 1e-100;

  public ParetoTail {
    if (exceedances < 1 || exceedances > residuals) {
      throw new IllegalArgumentException(exceedances + " exceedances of " + residuals);
    }
    if (!(Double.isFinite(threshold + scale + shape) && scale > 0)) {
      throw new IllegalArgumentException(
          "not a tail: threshold " + threshold + ", scale " + scale + ", shape " + shape);
    }
  }

  /**
   * The chance of a loss of more than {@code dd} standard deviations: (k/n)(1 + ξ(DD − u)/σ)^(−1/ξ)
   * above u and max(Φ(−DD), k/n) below, so that it never falls as DD falls. A tail with ξ < 0 ends
   * at u − σ/ξ, and gives 0 from there on.
   */
  public double probability(double dd) {
    if (Double.isNaN(dd)) {
      throw new IllegalArgumentException("the distance to default is NaN");
    }
    double share = (double) exceedances / residuals;
    if (dd <= threshold) {
      return Math.max(Normal.cdf(-dd), share);
    }
    double excess = (dd - threshold) / scale;
    if (Math.abs(shape) < NEGLIGIBLE_SHAPE) {
      return share * StrictMath.exp(-excess);
    }
    return share * StrictMath.exp(-StrictMath.log1p(Math.max(-1, shape * excess)) / shape);
  }
}
