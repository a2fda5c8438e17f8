package org.bankwatch.analysis.structural;

import java.time.LocalDate;
import org.bankwatch.analysis.sample.PriceHistory;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Fact.BalanceSheet;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.volatility.Illiquidity;

/** A bank's recent closes and what was known of it at the last one: a structural model's input. */
record Window(PriceHistory history, ReferenceData book) {

  static Window endingOn(LocalDate day, PriceHistory bank, int returns, ReferenceData book)
      throws FitException {
    PriceHistory recent = bank.window(returns + 1, day);
    if (recent.size() <= returns) {
      throw new FitException("needs " + returns + " returns and has " + (recent.size() - 1));
    }
    if (Illiquidity.throughout(recent.returns()) || recent.whyIdle().isPresent()) {
      throw new FitException("illiquid: the price stands still on most days");
    }
    return new Window(recent, book);
  }

  double marketCap() throws FitException {
    Double marketCap = history.last().marketCap();
    if (marketCap == null) {
      throw new FitException("no market_cap is known");
    }
    return marketCap;
  }

  BalanceSheet balanceSheet() throws FitException {
    return book.balanceSheet(history.symbol(), history.last().date())
        .orElseThrow(() -> new FitException("no balance sheet is known"));
  }

  double rate() {
    return book.rateOrZero(history.system(), history.last().date());
  }
}
