package org.bankwatch.analysis.variance;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.bankwatch.analysis.sample.PriceHistory;
import org.bankwatch.analysis.sample.Sample;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.fitting.FitStatus;
import org.bankwatch.risk.garch.Garch;
import org.bankwatch.risk.garch.GarchFit;
import org.bankwatch.risk.volatility.HallMiles;

/**
 * A bank's model of the variance, fitted and run over its days: GARCH-M if there is a market, and
 * otherwise GARCH.
 *
 * @param monthEnds the positions in {@code days} of the months' last closes that have a DD
 */
public record VarianceRun(
    String model,
    FitStatus status,
    PriceHistory days,
    double[] residuals,
    int[] monthEnds,
    IntToDoubleFunction distanceAt,
    Optional<String> whyNoLastDistance) {

  public static VarianceRun of(PriceHistory bank, Optional<PriceHistory> market, Sample sample)
      throws FitException {
    if (market.isPresent()) {
      GarchMRun run = GarchMRun.of(bank, market.get(), sample);
      return new VarianceRun(
          "garch-m",
          run.fit().status(),
          run.bank(),
          run.path().bankResiduals(),
          run.monthEnds(),
          run::distanceAt,
          run.whyNoLastDistance());
    }
    double[] returns = bank.returns();
    GarchFit fit = Garch.fit(returns, null);
    double[] variances = Garch.variances(fit.parameters(), returns);
    return new VarianceRun(
        "garch",
        fit.status(),
        bank,
        Garch.residuals(fit.parameters(), returns),
        bank.activeMonthEnds(),
        close -> HallMiles.distanceToDefault(variances[close]),
        bank.whyIdle());
  }
}
