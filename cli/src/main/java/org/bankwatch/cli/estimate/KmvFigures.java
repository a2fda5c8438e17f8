package org.bankwatch.cli.estimate;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.bankwatch.engine.reference.Debts;
import org.bankwatch.messages.Fact.BalanceSheet;
import org.bankwatch.risk.credit.DefaultProbability;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.kmv.Kmv;
import org.bankwatch.risk.kmv.KmvSolution;
import org.bankwatch.risk.volatility.TailLoss;
import org.jspecify.annotations.Nullable;

/**
 * Powell and Allen's figures for one bank on one day. VaR and CVaR need only prices.
 *
 * @param reason why there are no structural figures
 */
record KmvFigures(
    @JsonProperty("var_95") double var95,
    @JsonProperty("cvar_95") double cvar95,
    @JsonUnwrapped @Nullable Structural structural,
    @Nullable String reason) {

  record Structural(
      double totalAssets,
      double defaultPoint,
      double kmvAssetVol,
      double kmvDd,
      double kmvPd,
      double kmvCstdev,
      double kmvCdd,
      double kmvCpd,
      double realCapital,
      double requiredCapital) {}

  static KmvFigures of(Window window, double drift) {
    double[] returns = window.history().logReturns();
    double var = TailLoss.var95(returns);
    double cvar = TailLoss.cvar95(returns);
    try {
      return new KmvFigures(var, cvar, solve(window, drift), null);
    } catch (FitException e) {
      return new KmvFigures(var, cvar, null, e.getMessage());
    }
  }

  private static Structural solve(Window window, double drift) throws FitException {
    BalanceSheet sheet = window.balanceSheet();
    double debt = Debts.defaultPoint(sheet);
    KmvSolution solution =
        Kmv.solve(window.history().adjusted(), window.marketCap(), debt, window.rate(), drift)
            .orElseThrow(
                () -> new FitException("the iteration has no finite solution, as with no debt"));
    return new Structural(
        sheet.totalAssets(),
        debt,
        solution.assetVolatility(),
        solution.distanceToDefault(),
        DefaultProbability.of(solution.distanceToDefault()),
        solution.conditionalVolatility(),
        solution.conditionalDistanceToDefault(),
        DefaultProbability.of(solution.conditionalDistanceToDefault()),
        solution.realCapital(sheet.totalEquity(), sheet.totalAssets()),
        solution.requiredCapital(sheet.totalEquity(), sheet.totalAssets()));
  }
}
