package org.bankwatch.cli.estimate;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bankwatch.analysis.sample.PriceHistory;
import org.bankwatch.cli.options.Bounds;
import org.bankwatch.risk.diagnostics.LjungBox;
import org.bankwatch.risk.diagnostics.UnitRoot;
import org.bankwatch.risk.diagnostics.UnitRootResult;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.garch.Garch;
import org.bankwatch.risk.volatility.Volatility;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Byström's Table 1, and Thordewall's Tables 1 and 5. */
@Command(
    name = "diagnostics",
    description = "Moments of daily returns, and tests for autocorrelation and unit roots.")
final class DiagnosticsCommand implements Runnable {
  private static final int MAX_LAGS = 100;
  private static final double LEAST_SHOWN_P = 0.001;

  @Mixin private final SampleOptions options = new SampleOptions();
  @Mixin private final Output output = new Output();

  @Option(
      names = "--lags",
      paramLabel = "N",
      description = "Lags of the Ljung-Box tests (default: ${DEFAULT-VALUE}).")
  private int lags = 12;

  @Option(
      names = "--unit-root-lags",
      paramLabel = "N",
      description =
          "Lags of the Dickey-Fuller and Phillips-Perron tests (default: ${DEFAULT-VALUE}).")
  private int unitRootLags = 5;

  record RootTest(int lags, double statistic, double pValue, CriticalValues criticalValues) {
    static RootTest of(UnitRootResult it) {
      return new RootTest(
          it.lags(),
          it.statistic(),
          it.pValue(),
          new CriticalValues(it.critical1(), it.critical5(), it.critical10()));
    }
  }

  record CriticalValues(double onePercent, double fivePercent, double tenPercent) {}

  /** A test that cannot be made is absent, and a note says why. */
  record Figures(
      @JsonUnwrapped SamplePeriod span,
      @JsonUnwrapped SampleMoments moments,
      @Nullable LjungBox ljungBox,
      @Nullable LjungBox ljungBoxSquared,
      @Nullable RootTest adfLogPrice,
      @Nullable RootTest phillipsPerronLogPrice,
      @Nullable RootTest adfGarchVariance,
      @Nullable RootTest phillipsPerronGarchVariance,
      List<String> notes) {}

  @FunctionalInterface
  private interface Attempt<T> {
    T get() throws FitException;
  }

  @Override
  public void run() {
    Bounds.within("--lags", lags, 1, MAX_LAGS);
    Bounds.within("--unit-root-lags", unitRootLags, 0, MAX_LAGS);
    PerBank<Figures> banks = PerBank.estimate(options.load(output).banks(), output, this::figures);
    output.print(
        FitResults.of("diagnostics", banks),
        () -> List.of(returnsTable(banks.results()), unitRootTable(banks.results())));
  }

  private Figures figures(PriceHistory bank) throws FitException {
    double[] returns = bank.returns();
    double[] logs = Arrays.stream(bank.adjusted()).map(Math::log).toArray();
    SampleMoments moments = SampleMoments.of(returns);
    List<String> notes = new ArrayList<>();
    double[] variances =
        attempt(
            "GARCH fit",
            notes,
            () -> Garch.variances(Garch.fit(returns, null).parameters(), returns));
    return new Figures(
        SamplePeriod.of(bank),
        moments,
        attempt("Ljung-Box test", notes, () -> LjungBox.of(returns, lags)),
        attempt("Ljung-Box test of squares", notes, () -> LjungBox.ofSquares(returns, lags)),
        dickeyFuller("log prices", logs, notes),
        phillipsPerron("log prices", logs, notes),
        variances == null ? null : dickeyFuller("variances", variances, notes),
        variances == null ? null : phillipsPerron("variances", variances, notes),
        notes);
  }

  private @Nullable RootTest dickeyFuller(String name, double[] series, List<String> notes) {
    return attempt(
        "ADF test of " + name,
        notes,
        () -> RootTest.of(UnitRoot.dickeyFuller(series, unitRootLags)));
  }

  private @Nullable RootTest phillipsPerron(String name, double[] series, List<String> notes) {
    return attempt(
        "PP test of " + name,
        notes,
        () -> RootTest.of(UnitRoot.phillipsPerron(series, unitRootLags)));
  }

  private static <T> @Nullable T attempt(String name, List<String> notes, Attempt<T> attempt) {
    try {
      return attempt.get();
    } catch (FitException e) {
      notes.add("no " + name + ": " + e.getMessage());
      return null;
    }
  }

  private TextTable returnsTable(List<Figures> banks) {
    TextTable table =
        new TextTable(
            "Daily simple returns",
            "Series",
            "Returns",
            "Mean",
            "Std. dev.",
            "Skewness",
            "Ex. kurtosis",
            "Q(" + lags + ") (p)",
            "Q2(" + lags + ") (p)");
    for (Figures it : banks) {
      SampleMoments moments = it.moments();
      table.row(
          it.span().symbol(),
          it.span().returns(),
          TextTable.fixed(moments.mean() * Volatility.TRADING_DAYS_PER_YEAR, 4),
          TextTable.fixed(moments.std() * Math.sqrt(Volatility.TRADING_DAYS_PER_YEAR), 4),
          TextTable.fixed(moments.skewness(), 2),
          TextTable.fixed(moments.excessKurtosis(), 2),
          cell(it.ljungBox()),
          cell(it.ljungBoxSquared()));
    }
    return table
        .note("The mean and standard deviation are annualised here, and daily in the JSON.")
        .note("Q and Q2 are Ljung-Box tests of the returns and their squares.");
  }

  private TextTable unitRootTable(List<Figures> banks) {
    TextTable table =
        new TextTable(
            "Unit-root tests with a constant and " + unitRootLags + " lags",
            "Series",
            "Log price: ADF (p)",
            "PP (p)",
            "GARCH variance: ADF (p)",
            "PP (p)");
    table.note(
        "ADF is augmented Dickey-Fuller and PP Phillips-Perron. A small p rejects the unit root.");
    for (Figures it : banks) {
      table.row(
          it.span().symbol(),
          cell(it.adfLogPrice()),
          cell(it.phillipsPerronLogPrice()),
          cell(it.adfGarchVariance()),
          cell(it.phillipsPerronGarchVariance()));
      it.notes().forEach(note -> table.note(it.span().symbol() + ": " + note + "."));
    }
    return table;
  }

  private static @Nullable String cell(@Nullable LjungBox test) {
    return test == null ? null : cell(test.statistic(), test.pValue());
  }

  private static @Nullable String cell(@Nullable RootTest test) {
    return test == null ? null : cell(test.statistic(), test.pValue());
  }

  private static String cell(double statistic, double p) {
    return TextTable.fixed(statistic, 2)
        + (p < LEAST_SHOWN_P ? " (<.001)" : " (" + TextTable.fixed(p, 3) + ")");
  }
}
