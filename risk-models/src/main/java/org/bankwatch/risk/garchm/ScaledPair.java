package org.bankwatch.risk.garchm;

import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.fitting.ScaledReturns;

/** The bank's and the market's returns at mean 0 and variance 1, and parameters in those units. */
record ScaledPair(ScaledReturns bank, ScaledReturns market) {
  static ScaledPair of(double[] bank, double[] market) throws FitException {
    requireSameDays(bank, market);
    return new ScaledPair(
        ScaledReturns.of(bank, "the returns"), ScaledReturns.of(market, "the index's returns"));
  }

  static void requireSameDays(double[] bank, double[] market) {
    if (bank.length != market.length) {
      throw new IllegalArgumentException(
          "needs returns of the same days, not " + bank.length + " and " + market.length);
    }
  }

  GarchMLikelihood likelihood() {
    return new GarchMLikelihood(bank.values(), market.values());
  }

  /** The log-likelihood of the original returns, from that of the scaled ones. */
  double logLikelihood(double scaled) {
    return scaled - bank.values().length * StrictMath.log(bank.deviation() * market.deviation());
  }

  double correlation() {
    double sum = 0;
    for (int t = 0; t < bank.values().length; t++) {
      sum += bank.values()[t] * market.values()[t];
    }
    return sum / bank.values().length;
  }

  double[] toPoint(GarchMParameters parameters) {
    return new double[] {
      (parameters.bankMu() - bank.mean()) / bank.deviation(),
      parameters.bankOmega() / bank.variance(),
      parameters.bankAlpha(),
      parameters.bankBeta(),
      (parameters.marketMu() - market.mean()) / market.deviation(),
      parameters.marketOmega() / market.variance(),
      parameters.marketAlpha(),
      parameters.marketBeta(),
      parameters.lambda() * market.deviation(),
      parameters.rho()
    };
  }

  /** The parameters of the scaled returns. */
  static GarchMParameters asParameters(double[] p) {
    return new GarchMParameters(p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7], p[8], p[9]);
  }

  /** The parameters of the original returns. */
  GarchMParameters toParameters(double[] point) {
    return new GarchMParameters(
        bank.mean() + point[GarchMLikelihood.MU] * bank.deviation(),
        point[GarchMLikelihood.OMEGA] * bank.variance(),
        point[GarchMLikelihood.ALPHA],
        point[GarchMLikelihood.BETA],
        market.mean() + point[GarchMLikelihood.MARKET_MU] * market.deviation(),
        point[GarchMLikelihood.MARKET_OMEGA] * market.variance(),
        point[GarchMLikelihood.MARKET_ALPHA],
        point[GarchMLikelihood.MARKET_BETA],
        point[GarchMLikelihood.LAMBDA] / market.deviation(),
        point[GarchMLikelihood.RHO]);
  }
}
