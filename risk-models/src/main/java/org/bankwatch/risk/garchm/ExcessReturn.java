package org.bankwatch.risk.garchm;

import org.bankwatch.risk.volatility.Volatility;

/** The return that GARCH-M is fitted to. */
public final class ExcessReturn {
  private ExcessReturn() {}

  /** A day's simple return less a day's share of the yearly rate that held at its start. */
  public static double of(double simpleReturn, double yearlyRate) {
    return simpleReturn - yearlyRate / Volatility.TRADING_DAYS_PER_YEAR;
  }
}
