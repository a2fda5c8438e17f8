package org.bankwatch.risk.comovement;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bankwatch.risk.arguments.Arguments;
import org.bankwatch.risk.merton.Merton;
import org.bankwatch.risk.volatility.Volatility;

/**
 * The distance-to-default of several banks taken as one, beside the mean of their own (after
 * Saldías, 2013). The two meet as the banks come to move as one.
 */
public record PortfolioDistance(double portfolio, double average) {
  /** The returns behind the portfolio's volatility. */
  public static final int DAYS = 63;

  /**
   * One bank.
   *
   * @param weight its market cap, or 1 where only prices are known
   * @param distance its own
   * @param returns its last {@link #DAYS} simple returns
   */
  public record Holding(double weight, double distance, double[] returns) {}

  /**
   * Merton's distance of the summed market caps and liabilities. Empty where it has no solution.
   */
  public static Optional<PortfolioDistance> merton(
      List<Holding> banks, double liabilities, double rate) {
    return Merton.solve(total(banks), volatility(banks), liabilities, rate)
        .map(it -> new PortfolioDistance(it.distanceToDefault(), average(banks)));
  }

  /** One over the volatility. Empty if the portfolio has none. */
  public static Optional<PortfolioDistance> fromPrices(List<Holding> banks) {
    double volatility = volatility(banks);
    return volatility > 0
        ? Optional.of(new PortfolioDistance(1 / volatility, average(banks)))
        : Optional.empty();
  }

  public double spread() {
    return portfolio - average;
  }

  private static double total(List<Holding> banks) {
    return Arguments.positive(
        "the sum of the weights", banks.stream().mapToDouble(Holding::weight).sum());
  }

  private static double average(List<Holding> banks) {
    return banks.stream().mapToDouble(it -> it.weight() * it.distance()).sum() / total(banks);
  }

  /** Simple returns add across banks, and log returns across days. */
  private static double volatility(List<Holding> banks) {
    double total = total(banks);
    double[] returns = new double[DAYS];
    for (Holding bank : banks) {
      double share = bank.weight() / total;
      for (int day = 0; day < DAYS; day++) {
        returns[day] += share * bank.returns()[day];
      }
    }
    Arrays.setAll(returns, day -> Math.log1p(returns[day]));
    return UnitReturns.vary(returns)
        ? Volatility.annualised(returns, DAYS, Volatility.TRADING_DAYS_PER_YEAR)
        : 0;
  }
}
