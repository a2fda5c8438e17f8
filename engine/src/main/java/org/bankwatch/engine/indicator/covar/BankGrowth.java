package org.bankwatch.engine.indicator.covar;

import org.bankwatch.messages.Absence;
import org.bankwatch.risk.covar.AssetGrowth;
import org.bankwatch.risk.covar.BookValues;
import org.jspecify.annotations.Nullable;

/**
 * A bank's weekly growth.
 *
 * @param unusable why no CoVaR is to be had of it today. A bank without equity still has its
 *     earlier weeks, but a figure from those alone would describe another bank.
 */
record BankGrowth(String symbol, AssetGrowth growth, @Nullable Absence unusable) {
  static BankGrowth of(String symbol, AssetGrowth growth, BookValues reports) {
    int last = reports.days().length - 1;
    if (last < 0) {
      return new BankGrowth(symbol, growth, Absence.NO_BALANCE_SHEET);
    }
    boolean solvent =
        reports.assets()[last] <= AssetGrowth.Limits.USUAL.leverage() * reports.equity()[last];
    return new BankGrowth(symbol, growth, solvent ? null : Absence.NEGATIVE_EQUITY);
  }

  double[] rates() {
    return growth.rates();
  }
}
