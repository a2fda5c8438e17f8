package org.bankwatch.cli.estimate;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.bankwatch.analysis.sample.PriceHistory;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.risk.volatility.Volatility;

/**
 * A bank and its index on the days that both traded, as GARCH-M takes them: simple returns less the
 * previous day's rate / 252.
 */
record ExcessReturns(PriceHistory bank, PriceHistory index, ReferenceData book) {
  ExcessReturns {
    bank = onDaysOf(bank, index);
    index = onDaysOf(index, bank);
  }

  double[] ofBank() {
    return excess(bank);
  }

  double[] ofIndex() {
    return excess(index);
  }

  private double[] excess(PriceHistory history) {
    double[] returns = history.returns();
    List<LocalDate> dates = history.dates();
    for (int i = 0; i < returns.length; i++) {
      returns[i] -= book.rateOrZero(bank.system(), dates.get(i)) / Volatility.TRADING_DAYS_PER_YEAR;
    }
    return returns;
  }

  private static PriceHistory onDaysOf(PriceHistory history, PriceHistory other) {
    Set<LocalDate> days = Set.copyOf(other.dates());
    return new PriceHistory(
        history.instrument(),
        history.closes().stream().filter(it -> days.contains(it.date())).toList());
  }
}
