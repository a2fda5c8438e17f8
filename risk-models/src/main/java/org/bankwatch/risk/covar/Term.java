package org.bankwatch.risk.covar;

/** A term of a CoVaR regression, and the value at which it stands for distress. */
public enum Term {
  /** The intercept. */
  ALPHA,
  /** The given growth, at its VaR. */
  BETA,
  /** The given growth where it is negative. */
  BETA_DOWN,
  /** The given growth where it is not. */
  BETA_UP,
  /** The volatility index, at its 75th percentile. */
  BETA_VOLATILITY,
  /** The equity index's return, at its 25th percentile. */
  BETA_EQUITY,
  /** One where the given growth is negative during a crisis; at one. */
  BETA_CRISIS
}
