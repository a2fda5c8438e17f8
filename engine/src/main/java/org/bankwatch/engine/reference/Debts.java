package org.bankwatch.engine.reference;

import org.bankwatch.messages.Fact.BalanceSheet;
import org.bankwatch.messages.Kind;
import org.bankwatch.risk.kmv.Kmv;

/** What a balance sheet says of the debt that can bring a firm down. */
public final class Debts {
  /** Provisions and accruals may be missing from a bank's debts, but no more than that. */
  private static final double LEAST_SHARE_OF_LIABILITIES = 0.95;

  private Debts() {}

  /** KMV's default point: all liabilities, unless the debts by maturity can stand for them. */
  public static double defaultPoint(BalanceSheet sheet, Kind kind) {
    return sheet.shortTermDebt() != null
            && sheet.longTermDebt() != null
            && !leaveOutDeposits(sheet, kind)
        ? Kmv.defaultPoint(sheet.shortTermDebt(), sheet.longTermDebt())
        : sheet.liabilities();
  }

  /**
   * Vendors' short- and long-term debt are borrowings, which are a small part of what a bank owes.
   */
  static boolean leaveOutDeposits(BalanceSheet sheet, Kind kind) {
    return kind == Kind.BANK && shareOfLiabilities(sheet) < LEAST_SHARE_OF_LIABILITIES;
  }

  /** NaN unless both debts are given. */
  static double shareOfLiabilities(BalanceSheet sheet) {
    return sheet.shortTermDebt() != null && sheet.longTermDebt() != null
        ? (sheet.shortTermDebt() + sheet.longTermDebt()) / sheet.liabilities()
        : Double.NaN;
  }
}
