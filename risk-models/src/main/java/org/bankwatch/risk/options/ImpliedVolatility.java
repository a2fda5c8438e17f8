package org.bankwatch.risk.options;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.bankwatch.risk.arguments.Arguments;

/** The yearly volatility at which Black and Scholes' formula gives the quoted prices. */
public final class ImpliedVolatility {
  /** Five days, however long the caller's year is. */
  private static final double SHORTEST_EXPIRY = 5 / 365.25;

  /** How far a strike may lie from the share price, as a share of that price. */
  private static final double NEAR_THE_MONEY = 0.1;

  private static final double LOWEST = 1e-6;
  private static final double HIGHEST = 100;
  private static final double ACCURACY = 1e-13;
  private static final int MAX_EVALUATIONS = 5_000;

  private ImpliedVolatility() {}

  /** Empty if the quote breaks a no-arbitrage bound, lies on one or has expired. */
  public static OptionalDouble of(OptionQuote quote, double spot, double rate) {
    UnivariateFunction overpricing =
        volatility ->
            BlackScholes.price(
                    quote.call(), spot, quote.strike(), quote.yearsToExpiry(), rate, volatility)
                - quote.price();
    if (overpricing.value(LOWEST) >= 0 || overpricing.value(HIGHEST) <= 0) {
      return OptionalDouble.empty();
    }
    // No tolerance on the price, which would depend on the money unit.
    BrentSolver solver = new BrentSolver(ACCURACY, ACCURACY, 0);
    return OptionalDouble.of(solver.solve(MAX_EVALUATIONS, overpricing, LOWEST, HIGHEST, 0.5));
  }

  /**
   * The mean over the puts and calls struck within 10% of the share price with five days or more to
   * run; empty if none of them has a volatility. The weights are vegas, because a price that hardly
   * depends on volatility says little about it.
   */
  public static OptionalDouble nearTheMoney(List<OptionQuote> quotes, double spot, double rate) {
    Arguments.positive("share price", spot);
    Arguments.finite("rate", rate);
    double weighted = 0;
    double weights = 0;
    for (OptionQuote quote : quotes) {
      if (quote.yearsToExpiry() < SHORTEST_EXPIRY
          || Math.abs(quote.strike() / spot - 1) > NEAR_THE_MONEY + ACCURACY) {
        continue;
      }
      OptionalDouble implied = of(quote, spot, rate);
      if (implied.isPresent()) {
        double volatility = implied.getAsDouble();
        double vega =
            BlackScholes.vega(spot, quote.strike(), quote.yearsToExpiry(), rate, volatility);
        weighted += vega * volatility;
        weights += vega;
      }
    }
    return weights > 0 ? OptionalDouble.of(weighted / weights) : OptionalDouble.empty();
  }
}
