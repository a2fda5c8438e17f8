package org.bankwatch.analysis.structural;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.bankwatch.analysis.sample.PerBank;
import org.bankwatch.analysis.sample.Sample;
import org.bankwatch.engine.reference.Debts;
import org.bankwatch.messages.Fact.BalanceSheet;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.kmv.Kmv;
import org.bankwatch.risk.kmv.KmvMeasures;
import org.bankwatch.risk.volatility.TailLoss;
import org.jspecify.annotations.Nullable;

/** Powell and Allen's yearly tables, for each bank, group and system. */
public record KmvEstimate(
    String model,
    int window,
    double drift,
    List<Yearly<Figures>> banks,
    List<KmvAverages> averages,
    List<PerBank.Skipped> skipped) {

  /** The monitor's window, in returns. */
  public static final int WINDOW = Kmv.CLOSES - 1;

  /**
   * One bank on one day. VaR and CVaR need only prices; {@code reason} is why the rest is absent.
   */
  public record Figures(
      @JsonProperty("var_95") double var95,
      @JsonProperty("cvar_95") double cvar95,
      @Nullable Double totalAssets,
      @Nullable Double defaultPoint,
      @JsonUnwrapped @Nullable KmvMeasures kmv,
      @Nullable String reason) {}

  public static KmvEstimate of(Sample sample, int window, double drift) {
    PerBank<Yearly<Figures>> banks = Yearly.of(sample, window, it -> figures(it, drift));
    List<KmvAverages> averages = KmvAverages.of(sample, banks.results());
    return new KmvEstimate("kmv", window, drift, banks.results(), averages, banks.skipped());
  }

  private static Figures figures(Window window, double drift) {
    double[] returns = window.history().logReturns();
    double var = TailLoss.var95(returns);
    double cvar = TailLoss.cvar95(returns);
    try {
      BalanceSheet sheet = window.balanceSheet();
      double debt = Debts.defaultPoint(sheet, window.history().instrument().kind());
      KmvMeasures kmv =
          Kmv.solve(window.history().adjusted(), window.marketCap(), debt, window.rate(), drift)
              .map(it -> KmvMeasures.of(it, sheet.totalEquity(), sheet.totalAssets()))
              .orElseThrow(
                  () -> new FitException("the iteration has no finite solution, as with no debt"));
      return new Figures(var, cvar, sheet.totalAssets(), debt, kmv, null);
    } catch (FitException e) {
      return new Figures(var, cvar, null, null, null, e.getMessage());
    }
  }
}
