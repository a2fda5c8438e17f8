package org.bankwatch.cli.estimate;

import static org.bankwatch.cli.estimate.TextTable.fixed;

import java.util.List;
import org.bankwatch.analysis.variance.Diagnostics;
import org.bankwatch.analysis.variance.Diagnostics.RootTest;
import org.bankwatch.analysis.variance.FitResults;
import org.bankwatch.cli.options.Bounds;
import org.bankwatch.risk.diagnostics.LjungBox;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Byström's Table 1, and Thordewall's Tables 1 and 5. */
@Command(
    name = "diagnostics",
    description = "Moments of daily returns, and tests for autocorrelation and unit roots.")
final class DiagnosticsCommand extends ModelCommand<FitResults<Diagnostics>> {
  private static final int MAX_LAGS = 100;
  private static final double LEAST_SHOWN_P = 0.001;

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

  @Override
  FitResults<Diagnostics> estimate() {
    Bounds.within("--lags", lags, 1, MAX_LAGS);
    Bounds.within("--unit-root-lags", unitRootLags, 0, MAX_LAGS);
    return Diagnostics.of(sample(), lags, unitRootLags);
  }

  @Override
  List<? extends TextTable<?>> tables(FitResults<Diagnostics> result) {
    return List.of(
        new TextTable<>("Daily simple returns", result.banks())
            .column("Series", it -> it.span().symbol())
            .column("Returns", it -> it.span().returns())
            .fixed("Mean", 4, it -> it.moments().yearlyMean())
            .fixed("Std. dev.", 4, it -> it.moments().yearlyStd())
            .fixed("Skewness", 2, it -> it.moments().skewness())
            .fixed("Ex. kurtosis", 2, it -> it.moments().excessKurtosis())
            .column("Q(" + lags + ") (p)", it -> cell(it.ljungBox()))
            .column("Q2(" + lags + ") (p)", it -> cell(it.ljungBoxSquared()))
            .note("The mean and standard deviation are annualised here, and daily in the JSON.")
            .note("Q and Q2 are Ljung-Box tests of the returns and their squares."),
        new TextTable<>(
                "Unit-root tests with a constant and " + unitRootLags + " lags", result.banks())
            .column("Series", it -> it.span().symbol())
            .column("Log price: ADF (p)", it -> cell(it.adfLogPrice()))
            .column("PP (p)", it -> cell(it.phillipsPerronLogPrice()))
            .column("GARCH variance: ADF (p)", it -> cell(it.adfGarchVariance()))
            .column("PP (p)", it -> cell(it.phillipsPerronGarchVariance()))
            .note(
                "ADF is augmented Dickey-Fuller and PP Phillips-Perron. A small p rejects the unit root.")
            .notes(Diagnostics::notes));
  }

  private static @Nullable String cell(@Nullable LjungBox test) {
    return test == null ? null : cell(test.statistic(), test.pValue());
  }

  private static @Nullable String cell(@Nullable RootTest test) {
    return test == null ? null : cell(test.statistic(), test.pValue());
  }

  private static String cell(double statistic, double p) {
    return fixed(statistic, 2) + (p < LEAST_SHOWN_P ? " (<.001)" : " (" + fixed(p, 3) + ")");
  }
}
