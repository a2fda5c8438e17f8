package org.bankwatch.risk.covar;

/**
 * The target's quantile when the given bank or system is in distress (the thesis's eqs. 16 and 18).
 * Losses are negative.
 *
 * @param covar α + β VaR, with the state variables' terms in α
 * @param deltaCovar β (VaR − median)
 */
public record Covar(double covar, double deltaCovar) {
  public static Covar of(double alpha, double beta, double valueAtRisk, double median) {
    return new Covar(alpha + beta * valueAtRisk, beta * (valueAtRisk - median));
  }
}
