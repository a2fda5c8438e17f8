package org.bankwatch.engine.reference;

import org.bankwatch.messages.Fact.BalanceSheet;
import org.bankwatch.risk.kmv.Kmv;

/** What a balance sheet says of the debt that can bring a firm down. */
public final class Debts {
  private Debts() {}

  /** KMV's default point, or all liabilities if they are not given by maturity. */
  public static double defaultPoint(BalanceSheet sheet) {
    return sheet.shortTermDebt() != null && sheet.longTermDebt() != null
        ? Kmv.defaultPoint(sheet.shortTermDebt(), sheet.longTermDebt())
        : sheet.liabilities();
  }
}
