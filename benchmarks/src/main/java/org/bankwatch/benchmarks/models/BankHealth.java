package org.bankwatch.benchmarks.models;

/** Simulated banks whose structural models range from easy to hard to solve. */
public enum BankHealth {
  SOUND(12, 0.25, 0),
  STRESSED(4, 0.8, -0.5),
  FAILING(0.03, 3, -0.99);

  static final double DEBT = 100;
  static final double RATE = 0.02;

  final double equity;
  final double volatility;
  final double yearsPriceChange;

  BankHealth(double equity, double volatility, double yearsPriceChange) {
    this.equity = equity;
    this.volatility = volatility;
    this.yearsPriceChange = yearsPriceChange;
  }
}
