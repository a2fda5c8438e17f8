package org.bankwatch.analysis.variance;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bankwatch.analysis.sample.PriceHistory;
import org.bankwatch.analysis.sample.Sample;
import org.bankwatch.risk.fitting.Estimate;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.fitting.ScaledReturns;
import org.bankwatch.risk.garchm.ExcessReturn;
import org.bankwatch.risk.garchm.GarchM;
import org.bankwatch.risk.garchm.GarchMFit;
import org.bankwatch.risk.garchm.GarchMPath;

/** GARCH-M fitted to a bank and a market, and run over the days on which both traded. */
public record GarchMRun(PriceHistory bank, PriceHistory market, GarchMFit fit, GarchMPath path) {

  public static GarchMRun of(PriceHistory ownDays, PriceHistory marketDays, Sample sample)
      throws FitException {
    if (ownDays.symbol().equals(marketDays.symbol())) {
      throw new FitException("it is the market itself; name another market with --market");
    }
    PriceHistory bank = ownDays.onDaysOf(marketDays);
    PriceHistory market = marketDays.onDaysOf(bank);
    if (bank.size() == 0) {
      throw new FitException("it has no trading day in common with " + market.symbol());
    }
    // Once the rate is taken off, a price that stands still no longer looks like one.
    ScaledReturns.of(bank.returns(), "the returns");
    ScaledReturns.of(market.returns(), "the index's returns");
    double[] ofBank = excess(bank, bank.system(), sample);
    double[] ofMarket = excess(market, bank.system(), sample);
    GarchMFit fit = GarchM.fit(ofBank, ofMarket, null);
    return new GarchMRun(bank, market, fit, GarchM.filter(fit.parameters(), ofBank, ofMarket));
  }

  List<Estimate> estimates(Sample sample) throws FitException {
    String system = bank.system();
    return GarchM.estimates(
        fit.parameters(), excess(bank, system, sample), excess(market, system, sample));
  }

  private static double[] excess(PriceHistory history, String system, Sample sample) {
    double[] returns = history.returns();
    List<LocalDate> days = history.dates();
    Arrays.setAll(
        returns, i -> ExcessReturn.of(returns[i], sample.book().rateOrZero(system, days.get(i))));
    return returns;
  }

  /** The position of each month's last close, once a month of variances is known. */
  int[] monthEnds() {
    return Arrays.stream(bank.activeMonthEnds())
        .filter(close -> close + 1 >= GarchM.DAYS_IN_MONTH)
        .toArray();
  }

  double distanceAt(int close) {
    return GarchM.distanceToDefault(
        Arrays.copyOfRange(path.bankVariances(), close + 1 - GarchM.DAYS_IN_MONTH, close + 1));
  }

  /** Why there is no distance to default at the last close, if there is none. */
  public Optional<String> whyNoLastDistance() {
    return fit.parameters().isExplosive(path.next())
        ? Optional.of("no DD: at the end of the sample the fitted variances feed on themselves")
        : bank.whyIdle();
  }
}
