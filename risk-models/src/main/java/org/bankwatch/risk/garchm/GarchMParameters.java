package org.bankwatch.risk.garchm;

import org.bankwatch.risk.fitting.GarchBounds;

/**
 * Byström's eq. 13. With excess returns R and M of the bank and the market, and variances h and m:
 *
 * <pre>
 * ε = R − μ_bank − λ ρ √(h m)      h(t+1) = ω_bank + α_bank ε² + β_bank h
 * v = M − μ_market − λ m           m(t+1) = ω_market + α_market v² + β_market m
 * </pre>
 *
 * @param lambda the market price of risk
 * @param rho the constant correlation of ε and v
 */
public record GarchMParameters(
    double bankMu,
    double bankOmega,
    double bankAlpha,
    double bankBeta,
    double marketMu,
    double marketOmega,
    double marketAlpha,
    double marketBeta,
    double lambda,
    double rho) {

  public GarchMParameters {
    GarchBounds.check(bankMu, bankOmega, bankAlpha, bankBeta);
    GarchBounds.check(marketMu, marketOmega, marketAlpha, marketBeta);
    if (!(Double.isFinite(lambda) && Math.abs(rho) < 1)) {
      throw new IllegalArgumentException(
          "needs a finite lambda and -1 < rho < 1, not " + lambda + " and " + rho);
    }
  }

  /** Tomorrow's variances, from today's variances and today's excess returns. */
  public GarchMVariances next(
      GarchMVariances today, double bankExcessReturn, double marketExcessReturn) {
    double bank = bankShock(today, bankExcessReturn);
    double market = marketShock(today, marketExcessReturn);
    return new GarchMVariances(
        bankOmega + bankAlpha * bank * bank + bankBeta * today.bank(),
        marketOmega + marketAlpha * market * market + marketBeta * today.market());
  }

  /**
   * Whether the recursion feeds on itself from these variances on. The premium λ m enters the
   * shock, which enters m; so a λ fitted in calm years and a crisis-sized m make the variances grow
   * without end, whatever prices do. Figures from such a state say nothing about the bank.
   */
  public boolean isExplosive(GarchMVariances variances) {
    double feedback = lambda * lambda * variances.market();
    return !(marketAlpha * feedback + marketBeta <= 1
        && bankAlpha * rho * rho * feedback + bankBeta <= 1
        && Double.isFinite(variances.bank()));
  }

  /** The bank's CAPM beta on a day: its covariance with the market over the market's variance. */
  public double beta(GarchMVariances variances) {
    return rho * Math.sqrt(variances.bank() / variances.market());
  }

  double bankShock(GarchMVariances today, double excessReturn) {
    return excessReturn - bankMu - lambda * rho * Math.sqrt(today.bank() * today.market());
  }

  double marketShock(GarchMVariances today, double excessReturn) {
    return excessReturn - marketMu - lambda * today.market();
  }
}
