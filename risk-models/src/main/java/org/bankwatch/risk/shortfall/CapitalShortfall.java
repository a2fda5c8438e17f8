package org.bankwatch.risk.shortfall;

import org.bankwatch.risk.arguments.Arguments;
import org.bankwatch.risk.quantile.Quantiles;

/**
 * Marginal expected shortfall and SRISK (Brownlees and Engle).
 *
 * <pre>
 * LRMES = 1 − exp(ln(1 − 0.4) β)
 * SRISK = max(0, k F − (1 − k) (1 − LRMES) E),  k = 0.08
 * </pre>
 */
public final class CapitalShortfall {
  private static final double TAIL = 0.05;
  private static final double CRASH = 0.4;
  private static final double CAPITAL_RATIO = 0.08;

  private CapitalShortfall() {}

  /**
   * The bank's mean loss on the index's worst ⌈0.05 n⌉ days; of equally bad days, the earliest.
   *
   * @param bankReturns simple returns, on the same days as {@code indexReturns}
   */
  public static double mes(double[] bankReturns, double[] indexReturns) {
    if (bankReturns.length != indexReturns.length || bankReturns.length == 0) {
      throw new IllegalArgumentException(
          "MES needs returns in pairs, not " + bankReturns.length + " and " + indexReturns.length);
    }
    int days = Quantiles.rank(TAIL, indexReturns.length);
    double threshold = Quantiles.of(indexReturns, TAIL);
    int ties = days;
    for (double indexReturn : indexReturns) {
      ties -= indexReturn < threshold ? 1 : 0;
    }
    double loss = 0;
    for (int i = 0; i < indexReturns.length; i++) {
      if (indexReturns[i] < threshold) {
        loss -= bankReturns[i];
      } else if (indexReturns[i] == threshold && ties > 0) {
        loss -= bankReturns[i];
        ties--;
      }
    }
    return loss / days;
  }

  /** The share of its equity that a bank is expected to lose if the index falls by 40%. */
  public static double lrmes(double beta) {
    return loss(beta, CRASH);
  }

  /** The same for any fall of the index. Beta scales the log return, so no loss reaches 100%. */
  public static double loss(double beta, double indexFall) {
    return -Math.expm1(Math.log1p(-indexFall) * Arguments.finite("beta", beta));
  }

  /** The capital that the bank would then lack, in the unit of the arguments. */
  public static double srisk(double liabilities, double marketCap, double lrmes) {
    Arguments.notNegative("liabilities", liabilities);
    Arguments.notNegative("market cap", marketCap);
    Arguments.finite("LRMES", lrmes);
    return Math.max(0, CAPITAL_RATIO * liabilities - (1 - CAPITAL_RATIO) * (1 - lrmes) * marketCap);
  }
}
