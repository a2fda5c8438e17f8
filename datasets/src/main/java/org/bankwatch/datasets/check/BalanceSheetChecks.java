package org.bankwatch.datasets.check;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Objects;
import org.bankwatch.datasets.layout.Note.Topic;
import org.bankwatch.datasets.layout.Notes;
import org.bankwatch.messages.Fact.BalanceSheet;

/** One symbol's balance sheets against each other. */
final class BalanceSheetChecks {
  /** Mergers double a bank, and rarely more. */
  private static final double LARGEST_GROWTH = 5;

  private static final int MONTHS_TO_GO_STALE = 18;

  private BalanceSheetChecks() {}

  static void check(
      String symbol, List<BalanceSheet> reports, NavigableSet<LocalDate> pricedDays, Notes notes) {
    for (int i = 0; i < reports.size(); i++) {
      BalanceSheet report = reports.get(i);
      double growth = i == 0 ? 1 : report.totalAssets() / reports.get(i - 1).totalAssets();
      if (growth > LARGEST_GROWTH || growth < 1 / LARGEST_GROWTH) {
        notes.count(
            Topic.BALANCE_SHEET,
            symbol + ": total assets over those of the report before is implausible",
            () -> String.format(Locale.ROOT, "%.3g for %s", growth, report.periodEnd()),
            "Write all reports in one money unit.");
      }
      double debt =
          Objects.requireNonNullElse(report.shortTermDebt(), 0.0)
              + Objects.requireNonNullElse(report.longTermDebt(), 0.0);
      if (debt > 1.01 * report.liabilities()) {
        notes.count(
            Topic.BALANCE_SHEET,
            symbol + ": short- and long-term debt is more than all liabilities",
            () -> report.periodEnd().toString(),
            "Check the columns and their unit.");
      }
      LocalDate stale = report.periodEnd().plusMonths(MONTHS_TO_GO_STALE);
      LocalDate usedOn = pricedDays.higher(stale);
      if (usedOn != null
          && (i + 1 == reports.size() || reports.get(i + 1).effective().isAfter(usedOn))) {
        notes.count(
            Topic.BALANCE_SHEET,
            symbol + ": a report is still the latest " + MONTHS_TO_GO_STALE + " months on",
            () -> "that for " + report.periodEnd(),
            "Import the later ones.");
      }
    }
  }
}
