package org.bankwatch.engine.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.bankwatch.messages.Fact.BalanceSheet;
import org.bankwatch.messages.Kind;

/** The tests that spot a balance sheet in the wrong money unit or with the wrong liabilities. */
public enum Plausibility {
  LIABILITIES,
  DEBTS,
  MONEY_UNIT;

  private static final double MOST_EQUITY_OVER_ASSETS = 0.6;

  /** What rounding leaves between total assets and the total of liabilities and equity. */
  private static final double NO_EQUITY = 1e-5;

  private static final double MOST_BOOK_OVER_MARKET = 50;
  private static final double LEAST_ASSETS_OVER_MARKET = 0.03;

  /** For a bank that is also worth more than all its assets, as it is with its cap in pence. */
  private static final double MOST_MARKET_OVER_BOOK = 15;

  /** A sentence for each test that the report fails. */
  public static List<String> faults(
      BalanceSheet sheet, Kind kind, double marketCap, double highestCap) {
    List<String> faults = new ArrayList<>(0);
    for (Plausibility test : values()) {
      test.fault(sheet, kind, marketCap, highestCap).ifPresent(faults::add);
    }
    return faults;
  }

  /**
   * A sentence, if the report fails this test.
   *
   * @param marketCap NaN if there is none
   * @param highestCap the highest of the past year, so that a crash does not pass for an error
   */
  public Optional<String> fault(
      BalanceSheet sheet, Kind kind, double marketCap, double highestCap) {
    return switch (this) {
      case LIABILITIES -> ofLeverage(sheet, kind);
      case DEBTS -> ofDebts(sheet, kind);
      case MONEY_UNIT -> ofUnit(sheet, highestCap).or(() -> ofBanksUnit(sheet, kind, marketCap));
    };
  }

  private static Optional<String> ofLeverage(BalanceSheet sheet, Kind kind) {
    double ratio = sheet.totalEquity() / sheet.totalAssets();
    if (Math.abs(ratio) < NO_EQUITY) {
      return Optional.of(
          "Book equity is zero in the report for "
              + sheet.periodEnd()
              + ": the liabilities seem to include equity. Give total_equity, or the liabilities without it.");
    }
    return kind == Kind.BANK && ratio > MOST_EQUITY_OVER_ASSETS
        ? warning(
            "Book equity over total assets",
            ratio,
            sheet,
            "liabilities must include deposits, not borrowings alone")
        : Optional.empty();
  }

  private static Optional<String> ofDebts(BalanceSheet sheet, Kind kind) {
    return Debts.leaveOutDeposits(sheet, kind)
        ? Optional.of(
            String.format(
                Locale.ROOT,
                "Short- and long-term debt are %.0f%% of liabilities in the report for %s, which leaves out a bank's deposits, so KMV's default point is all liabilities. Count deposits as short-term debt, or give the kind firm if this is no bank.",
                100 * Debts.shareOfLiabilities(sheet),
                sheet.periodEnd()))
        : Optional.empty();
  }

  private static Optional<String> ofUnit(BalanceSheet sheet, double marketCap) {
    String remedy = "balance sheets and market_cap must be in one money unit";
    double bookOverMarket = sheet.totalEquity() / marketCap;
    double assetsOverMarket = sheet.totalAssets() / marketCap;
    if (bookOverMarket > MOST_BOOK_OVER_MARKET) {
      return warning("Book equity over market cap", bookOverMarket, sheet, remedy);
    }
    return assetsOverMarket < LEAST_ASSETS_OVER_MARKET
        ? warning("Total assets over market cap", assetsOverMarket, sheet, remedy)
        : Optional.empty();
  }

  private static Optional<String> ofBanksUnit(BalanceSheet sheet, Kind kind, double marketCap) {
    return kind == Kind.BANK
            && marketCap > sheet.totalAssets()
            && marketCap > MOST_MARKET_OVER_BOOK * sheet.totalEquity()
        ? warning(
            "A bank's market cap over its total assets",
            marketCap / sheet.totalAssets(),
            sheet,
            "balance sheets and market_cap must be in one money unit, and a cap from prices in pence or cents is 100 times too large")
        : Optional.empty();
  }

  private static Optional<String> warning(
      String ratio, double value, BalanceSheet sheet, String remedy) {
    return Optional.of(
        String.format(
            Locale.ROOT,
            "%s is an implausible %.3g in the report for %s: %s.",
            ratio,
            value,
            sheet.periodEnd(),
            remedy));
  }
}
