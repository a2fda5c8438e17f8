package org.bankwatch.cli.estimate;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.bankwatch.risk.credit.DefaultProbability;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.merton.Merton;
import org.bankwatch.risk.merton.MertonSolution;
import org.bankwatch.risk.volatility.Volatility;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Persson and Blåvarg's distance to default, at the end of each year. */
@Command(name = "merton", description = "Merton's distance to default at the end of each year.")
final class MertonCommand implements Runnable {
  /** The relative change in volatility for a numerical derivative. */
  private static final double NUDGE = 1e-4;

  @Mixin private final SampleOptions options = new SampleOptions();
  @Mixin private final Output output = new Output();

  @Option(
      names = "--window",
      paramLabel = "N",
      description = "Daily returns behind each equity volatility (default: ${DEFAULT-VALUE}).")
  private int window = 63;

  record Figures(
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

  record Result(
      String model, int window, List<Yearly<Figures>> banks, List<PerBank.Skipped> skipped) {}

  @Override
  public void run() {
    Window.requireLength(window);
    Sample sample = options.load(output);
    InputWarnings.onRates(sample, output);
    InputWarnings.onBalanceSheets(sample, output);
    PerBank<Yearly<Figures>> banks =
        PerBank.estimate(
            sample.banks(),
            output,
            bank -> Yearly.of(sample, bank, window, MertonCommand::figures));
    output.print(
        new Result("merton", window, banks.results(), banks.skipped()),
        () -> banks.results().stream().map(this::table).toList());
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

  private TextTable table(Yearly<Figures> bank) {
    TextTable table =
        new TextTable(
            bank.symbol() + ": Merton model, on the volatility of " + window + " daily returns",
            "Date",
            "Equity vol",
            "(s.e.)",
            "Assets",
            "Asset vol",
            "DD",
            "(s.e.)",
            "PD",
            "To capital");
    for (Yearly.Year<Figures> year : bank.years()) {
      Figures it = year.figures();
      table.row(
          year.date(),
          TextTable.fixed(it.equityVol(), 3),
          TextTable.fixed(it.equityVolSe(), 3),
          TextTable.fixed(it.assets(), 1),
          TextTable.fixed(it.assetVol(), 4),
          TextTable.fixed(it.mertonDd(), 2),
          TextTable.fixed(it.mertonDdSe(), 2),
          TextTable.probability(it.mertonPd()),
          TextTable.fixed(it.distanceToCapital(), 2));
    }
    bank.gaps().forEach(gap -> table.note(gap.toString()));
    return table;
  }
}
