package org.bankwatch.cli.estimate;

import java.util.Arrays;
import java.util.Optional;
import org.bankwatch.analysis.sample.PriceHistory;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.fitting.ScaledReturns;
import org.bankwatch.risk.garchm.GarchM;
import org.bankwatch.risk.garchm.GarchMFit;
import org.bankwatch.risk.garchm.GarchMPath;

/** GARCH-M fitted to a bank and a market, and run over the days on which both traded. */
record GarchMRun(ExcessReturns returns, GarchMFit fit, GarchMPath path) {
  static GarchMRun of(PriceHistory bank, PriceHistory market, Sample sample) throws FitException {
    if (bank.symbol().equals(market.symbol())) {
      throw new FitException("it is the market itself; name another market with --market");
    }
    ExcessReturns returns = new ExcessReturns(bank, market, sample.book());
    if (returns.bank().size() == 0) {
      throw new FitException("it has no trading day in common with " + market.symbol());
    }
    // Once the rate is taken off, a price that stands still no longer looks like one.
    ScaledReturns.of(returns.bank().returns(), "the returns");
    ScaledReturns.of(returns.index().returns(), "the index's returns");
    double[] ofBank = returns.ofBank();
    double[] ofMarket = returns.ofIndex();
    GarchMFit fit = GarchM.fit(ofBank, ofMarket, null);
    return new GarchMRun(returns, fit, GarchM.filter(fit.parameters(), ofBank, ofMarket));
  }

  /** The position of each month's last close, once a month of variances is known. */
  int[] monthEnds() {
    return Arrays.stream(IdlePrice.activeMonthEnds(returns.bank()))
        .filter(close -> close + 1 >= GarchM.DAYS_IN_MONTH)
        .toArray();
  }

  double distanceAt(int close) {
    return GarchM.distanceToDefault(
        Arrays.copyOfRange(path.bankVariances(), close + 1 - GarchM.DAYS_IN_MONTH, close + 1));
  }

  /** Why there is no distance to default at the last close, if there is none. */
  Optional<String> whyNoLastDistance() {
    return fit.parameters().isExplosive(path.next())
        ? Optional.of("no DD: at the end of the sample the fitted variances feed on themselves")
        : IdlePrice.atTheEnd(returns.bank().returns());
  }
}
