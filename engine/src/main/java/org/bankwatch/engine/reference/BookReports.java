package org.bankwatch.engine.reference;

import java.time.LocalDate;
import java.util.List;
import org.bankwatch.messages.Fact.BalanceSheet;
import org.bankwatch.risk.covar.BookValues;

/** Balance sheets in the form that asset growth takes them. */
public final class BookReports {
  private BookReports() {}

  /** A bank's reports, as last restated by {@code day}. */
  public static BookValues knownOn(ReferenceData reference, String symbol, LocalDate day) {
    List<BalanceSheet> sheets = reference.balanceSheets(symbol, day);
    double[] days = new double[sheets.size()];
    double[] assets = new double[days.length];
    double[] equity = new double[days.length];
    for (int i = 0; i < days.length; i++) {
      days[i] = (double) sheets.get(i).periodEnd().toEpochDay();
      assets[i] = sheets.get(i).totalAssets();
      equity[i] = sheets.get(i).totalEquity();
    }
    return new BookValues(days, assets, equity);
  }
}
