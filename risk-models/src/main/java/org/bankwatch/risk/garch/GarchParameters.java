package org.bankwatch.risk.garch;

import org.bankwatch.risk.fitting.GarchBounds;

/** ε(t) = R(t) − μ and h(t+1) = ω + α ε(t)² + β h(t), with ω > 0, α, β ≥ 0 and α + β ≤ 1. */
public record GarchParameters(double mu, double omega, double alpha, double beta) {
  public GarchParameters {
    GarchBounds.check(mu, omega, alpha, beta);
  }

  /** Tomorrow's variance, from today's variance and today's return. */
  public double next(double variance, double simpleReturn) {
    double shock = simpleReturn - mu;
    return omega + alpha * shock * shock + beta * variance;
  }
}
