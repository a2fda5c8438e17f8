package org.bankwatch.cli.estimate;

import java.util.Arrays;
import java.util.List;
import org.bankwatch.analysis.sample.PriceHistory;
import org.bankwatch.risk.peers.Portfolio;

/**
 * A bank's weekly share returns. NaN is none.
 *
 * @param regular those that span exactly one week
 * @param held what a holder saw: nothing during a halt, and all of it in the week after
 * @param caps the market cap at each week's end
 */
record WeeklyReturns(double[] regular, double[] held, double[] caps) {

  static WeeklyReturns of(String symbol, Periods weeks) {
    double[] levels = weeks.atLastClose(symbol, PriceHistory.Close::adjusted);
    double[] held = new double[levels.length];
    Arrays.fill(held, Double.NaN);
    int last = -1;
    for (int t = 0; t < levels.length; t++) {
      if (!Double.isNaN(levels[t])) {
        if (last >= 0) {
          Arrays.fill(held, last + 1, t, 0);
          held[t] = levels[t] / levels[last] - 1;
        }
        last = t;
      }
    }
    return new WeeklyReturns(weeks.returns(symbol), held, weeks.marketCaps(symbol));
  }

  /** Each week's portfolio of some banks. */
  static List<Portfolio> portfolios(List<WeeklyReturns> banks, int weeks) {
    Portfolio[] portfolios = new Portfolio[weeks];
    Arrays.fill(portfolios, Portfolio.EMPTY);
    for (WeeklyReturns bank : banks) {
      for (int t = 1; t < weeks; t++) {
        if (!Double.isNaN(bank.regular[t])) {
          portfolios[t] = portfolios[t].with(bank.regular[t], bank.caps[t - 1]);
        }
      }
    }
    return List.of(portfolios);
  }

  static double[] returns(List<Portfolio> portfolios) {
    return portfolios.stream().mapToDouble(it -> it.simpleReturn().orElse(Double.NaN)).toArray();
  }

  /** The returns of portfolios that hold this bank, without it. */
  double[] ofOthersIn(List<Portfolio> portfolios) {
    Portfolio[] others = new Portfolio[regular.length];
    Arrays.setAll(
        others,
        t ->
            Double.isNaN(regular[t])
                ? portfolios.get(t)
                : portfolios.get(t).without(regular[t], caps[t - 1]));
    return returns(List.of(others));
  }
}
