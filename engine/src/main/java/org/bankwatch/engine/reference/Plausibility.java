package org.bankwatch.engine.reference;

import java.util.Locale;
import java.util.Optional;
import org.bankwatch.messages.Fact.BalanceSheet;
import org.bankwatch.messages.Kind;

/** Spots balance sheets in the wrong money unit or with the wrong liabilities. */
public final class Plausibility {
  private static final double MOST_EQUITY_OVER_ASSETS = 0.6;
  private static final double MOST_BOOK_OVER_MARKET = 50;
  private static final double LEAST_ASSETS_OVER_MARKET = 0.03;

  private Plausibility() {}

  /** A sentence on a bank whose liabilities are too small to be all of them. */
  public static Optional<String> ofLeverage(BalanceSheet sheet, Kind kind) {
    double ratio = sheet.totalEquity() / sheet.totalAssets();
    return kind == Kind.BANK && ratio > MOST_EQUITY_OVER_ASSETS
        ? warning(
            "Book equity over total assets",
            ratio,
            sheet,
            "liabilities must include deposits, not borrowings alone")
        : Optional.empty();
  }

  /**
   * A sentence on a report that seems to be in another unit than the market cap.
   *
   * @param marketCap best the highest of the past year, so that a crash does not pass for an error
   */
  public static Optional<String> ofUnit(BalanceSheet sheet, double marketCap) {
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
