package org.bankwatch.analysis.structural;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.bankwatch.analysis.sample.PerBank;
import org.bankwatch.analysis.sample.Sample;
import org.bankwatch.risk.credit.DefaultProbability;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.merton.Merton;
import org.bankwatch.risk.merton.MertonSolution;
import org.bankwatch.risk.volatility.Volatility;

/** Persson and Blåvarg's distance to default, at the end of each year. */
public record MertonEstimate(
    String model, int window, List<Yearly<Figures>> banks, List<PerBank.Skipped> skipped) {

  /** The relative change in volatility for a numerical derivative. */
  private static final double NUDGE = 1e-4;

  public record Figures(
      double marketCap,
      double liabilities,
      double rate,
      double equityVol,
      double equityVolSe,
      double assets,
      double assetVol,
      double mertonDd,
      double mertonDdSe,
      double mertonPd,
      double distanceToCapital) {}

  public static MertonEstimate of(Sample sample, int window) {
    PerBank<Yearly<Figures>> banks = Yearly.of(sample, window, MertonEstimate::figures);
    return new MertonEstimate("merton", window, banks.results(), banks.skipped());
  }

  private static Figures figures(Window window) throws FitException {
    double equity = window.marketCap();
    double debt = window.balanceSheet().liabilities();
    double rate = window.rate();
    double[] returns = window.history().logReturns();
    double volatility =
        Volatility.annualised(returns, returns.length, Volatility.TRADING_DAYS_PER_YEAR);
    MertonSolution solution = solve(equity, volatility, debt, rate);
    double distance = solution.distanceToDefault();
    double error = relativeError(returns);
    double slope =
        (solve(equity, volatility * (1 + NUDGE), debt, rate).distanceToDefault() - distance)
            / NUDGE;
    return new Figures(
        equity,
        debt,
        rate,
        volatility,
        volatility * error,
        solution.assets(),
        solution.assetVolatility(),
        distance,
        Math.abs(slope) * error,
        DefaultProbability.of(distance),
        solution.distanceToCapital());
  }

  /** Of a standard deviation, for independent returns of any kurtosis κ: √((κ − 1) / 4n). */
  private static double relativeError(double[] returns) {
    double mean = StatUtils.mean(returns);
    double[] squares = Arrays.stream(returns).map(it -> (it - mean) * (it - mean)).toArray();
    return Math.sqrt(StatUtils.populationVariance(squares) / returns.length)
        / (2 * StatUtils.mean(squares));
  }

  private static MertonSolution solve(double equity, double volatility, double debt, double rate)
      throws FitException {
    return Merton.solve(equity, volatility, debt, rate)
        .orElseThrow(
            () -> new FitException("the model has no finite solution, as with no liabilities"));
  }
}
