package org.bankwatch.analysis.variance;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bankwatch.analysis.sample.PerBank;
import org.bankwatch.analysis.sample.PriceHistory;
import org.bankwatch.analysis.sample.Sample;
import org.bankwatch.risk.diagnostics.LjungBox;
import org.bankwatch.risk.diagnostics.UnitRoot;
import org.bankwatch.risk.diagnostics.UnitRootResult;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.garch.Garch;
import org.jspecify.annotations.Nullable;

/** Byström's Table 1, and Thordewall's Tables 1 and 5. A note says why a test is absent. */
public record Diagnostics(
    @JsonUnwrapped SamplePeriod span,
    @JsonUnwrapped SampleMoments moments,
    @Nullable LjungBox ljungBox,
    @Nullable LjungBox ljungBoxSquared,
    @Nullable RootTest adfLogPrice,
    @Nullable RootTest phillipsPerronLogPrice,
    @Nullable RootTest adfGarchVariance,
    @Nullable RootTest phillipsPerronGarchVariance,
    List<String> notes) {

  public record RootTest(int lags, double statistic, double pValue, CriticalValues criticalValues) {
    static RootTest of(UnitRootResult it) {
      return new RootTest(
          it.lags(),
          it.statistic(),
          it.pValue(),
          new CriticalValues(it.critical1(), it.critical5(), it.critical10()));
    }
  }

  public record CriticalValues(double onePercent, double fivePercent, double tenPercent) {}

  @FunctionalInterface
  private interface Attempt<T> {
    T get() throws FitException;
  }

  public static FitResults<Diagnostics> of(Sample sample, int lags, int rootLags) {
    return FitResults.of("diagnostics", PerBank.estimate(sample, bank -> of(bank, lags, rootLags)));
  }

  private static Diagnostics of(PriceHistory bank, int lags, int rootLags) throws FitException {
    double[] returns = bank.returns();
    double[] logs = Arrays.stream(bank.adjusted()).map(Math::log).toArray();
    SampleMoments moments = SampleMoments.of(returns);
    List<String> notes = new ArrayList<>();
    double[] variances =
        attempt(
            "GARCH fit",
            notes,
            () -> Garch.variances(Garch.fit(returns, null).parameters(), returns));
    return new Diagnostics(
        SamplePeriod.of(bank),
        moments,
        attempt("Ljung-Box test", notes, () -> LjungBox.of(returns, lags)),
        attempt("Ljung-Box test of squares", notes, () -> LjungBox.ofSquares(returns, lags)),
        dickeyFuller("log prices", logs, rootLags, notes),
        phillipsPerron("log prices", logs, rootLags, notes),
        variances == null ? null : dickeyFuller("variances", variances, rootLags, notes),
        variances == null ? null : phillipsPerron("variances", variances, rootLags, notes),
        notes);
  }

  private static @Nullable RootTest dickeyFuller(
      String name, double[] series, int lags, List<String> notes) {
    return attempt(
        "ADF test of " + name, notes, () -> RootTest.of(UnitRoot.dickeyFuller(series, lags)));
  }

  private static @Nullable RootTest phillipsPerron(
      String name, double[] series, int lags, List<String> notes) {
    return attempt(
        "PP test of " + name, notes, () -> RootTest.of(UnitRoot.phillipsPerron(series, lags)));
  }

  private static <T> @Nullable T attempt(String name, List<String> notes, Attempt<T> attempt) {
    try {
      return attempt.get();
    } catch (FitException e) {
      notes.add("no " + name + ": " + e.getMessage());
      return null;
    }
  }
}
