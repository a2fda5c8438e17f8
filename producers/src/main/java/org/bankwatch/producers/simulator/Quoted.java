package org.bankwatch.producers.simulator;

/** Numbers as a market would print them. */
final class Quoted {
  private static final int TRADING_DAYS = 252;

  private Quoted() {}

  static double price(double value) {
    return Math.max(1, Math.rint(value * 1e4)) / 1e4;
  }

  static double amount(double value) {
    return Math.max(1, Math.rint(value * 1e2)) / 1e2;
  }

  static double decimal(double value) {
    return Math.round(value * 1e6) / 1e6;
  }

  static double annualVolatility(double dailyVariance) {
    return Math.sqrt(TRADING_DAYS * dailyVariance);
  }
}
