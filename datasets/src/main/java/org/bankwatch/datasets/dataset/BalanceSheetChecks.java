package org.bankwatch.datasets.dataset;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.bankwatch.datasets.layout.Note.Topic;
import org.bankwatch.datasets.layout.Notes;
import org.bankwatch.engine.reference.Plausibility;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Kind;

/** One symbol's balance sheets against each other and against its market caps. */
final class BalanceSheetChecks {
  /** Mergers double a bank, and rarely more. */
  private static final double LARGEST_GROWTH = 5;

  private static final int MONTHS_TO_GO_STALE = 18;
  private static final LocalDate END_OF_TIME = LocalDate.of(3000, 12, 31);

  private final String symbol;
  private final Kind kind;
  private final ReferenceData book;
  private final DailyRows closes;
  private final Notes notes;
  private final Set<Plausibility> told = EnumSet.noneOf(Plausibility.class);

  BalanceSheetChecks(String symbol, Assembly data, Notes notes) {
    this.symbol = symbol;
    this.kind = data.book().instrument(symbol).map(Fact.Instrument::kind).orElse(Kind.BANK);
    this.book = data.book();
    this.closes = data.closesOf(symbol);
    this.notes = notes;
  }

  void run() {
    book.known(Fact.BalanceSheet.class, symbol, END_OF_TIME).forEach(this::judge);
    List<Fact.BalanceSheet> reports = book.balanceSheets(symbol, END_OF_TIME);
    for (int i = 0; i < reports.size(); i++) {
      Fact.BalanceSheet report = reports.get(i);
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
      int stale = closes.firstFrom(report.periodEnd().plusMonths(MONTHS_TO_GO_STALE).plusDays(1));
      if (stale < closes.size()
          && (i + 1 == reports.size()
              || reports.get(i + 1).effective().isAfter(closes.day(stale)))) {
        notes.count(
            Topic.BALANCE_SHEET,
            symbol + ": a report is still the latest " + MONTHS_TO_GO_STALE + " months on",
            () -> "that for " + report.periodEnd(),
            "Import the later ones.");
      }
    }
  }

  /** Tells each kind of fault once. */
  private void judge(Fact.BalanceSheet report) {
    double cap = highestCap(report);
    for (Plausibility test : Plausibility.values()) {
      test.fault(report, kind, cap, cap)
          .filter(fault -> told.add(test))
          .map(
              fault ->
                  test == Plausibility.MONEY_UNIT
                      ? fault + " --money-scale multiplies the balance sheets."
                      : fault)
          .ifPresent(fault -> notes.add(Topic.BALANCE_SHEET, symbol + ": " + fault));
    }
  }

  /**
   * From a year before the report to a quarter after, so that a crash is not taken for an error.
   */
  private double highestCap(Fact.BalanceSheet report) {
    return IntStream.range(
            closes.firstFrom(report.effective().minusYears(1)),
            closes.firstFrom(report.effective().plusMonths(3)))
        .mapToDouble(closes::cap)
        .filter(cap -> cap > 0)
        .max()
        .orElse(Double.NaN);
  }
}
