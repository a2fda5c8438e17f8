package org.bankwatch.datasets.dataset;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import org.bankwatch.datasets.layout.ColumnRole;
import org.bankwatch.datasets.layout.Entry;
import org.bankwatch.datasets.layout.Note;
import org.bankwatch.datasets.layout.Notes;
import org.jspecify.annotations.Nullable;

/** Completes reports that came in parts, or with liabilities in place of equity or assets. */
final class BalanceSheets {
  /** Minority interests explain a gap this small, as a share of assets. */
  private static final double UNEXPLAINED = 0.05;

  private BalanceSheets() {}

  /** A report with a part missing is completed from {@code earlier}, or else left out. */
  static void complete(KeyedRows reports, KeyedRows earlier, Notes notes) {
    List<Entry> partial = new ArrayList<>();
    for (Entry read : List.copyOf(reports.all())) {
      Entry before = earlier.like(read);
      derive(read, before, notes);
      Entry report = before == null ? read : read.over(before);
      reports.put(report);
      if (report.get(ColumnRole.TOTAL_ASSETS) == null
          || report.get(ColumnRole.TOTAL_EQUITY) == null) {
        partial.add(report);
      }
    }
    if (!partial.isEmpty() && partial.size() == reports.all().size()) {
      throw partial
          .get(0)
          .problem(
              "a balance sheet needs total_assets and either total_equity or total_liabilities; name a missing one with --column,"
                  + " or import the files that have them in one command");
    }
    partial.forEach(
        report ->
            notes.count(
                Note.Topic.BALANCE_SHEET,
                "Left out a balance sheet that lacks total assets or equity",
                report::place,
                "Fill in the missing figure."));
    reports.all().removeAll(new HashSet<>(partial));
  }

  private static void derive(Entry report, @Nullable Entry before, Notes notes) {
    Double liabilities = report.optional(ColumnRole.TOTAL_LIABILITIES, Double.class);
    Double assets = report.optional(ColumnRole.TOTAL_ASSETS, Double.class);
    Double equity = report.optional(ColumnRole.TOTAL_EQUITY, Double.class);
    // Common equity leaves out preferred shares, so it serves only where nothing else does.
    if (equity == null && (liabilities == null || assets == null)) {
      equity = report.optional(ColumnRole.COMMON_EQUITY, Double.class);
      report.set(ColumnRole.TOTAL_EQUITY, equity);
    }
    report.set(ColumnRole.COMMON_EQUITY, null);
    if (liabilities == null) {
      return;
    } else if (assets == null && equity == null && before != null) {
      assets = before.optional(ColumnRole.TOTAL_ASSETS, Double.class);
    }
    report.set(ColumnRole.TOTAL_LIABILITIES, null);
    if (assets != null && equity == null) {
      report.set(ColumnRole.TOTAL_EQUITY, sum(assets, -liabilities));
    } else if (assets == null && equity != null) {
      report.set(ColumnRole.TOTAL_ASSETS, sum(equity, liabilities));
    } else if (assets != null
        && equity != null
        && Math.abs(assets - equity - liabilities) > UNEXPLAINED * assets) {
      double ratio = (equity + liabilities) / assets;
      notes.count(
          Note.Topic.BALANCE_SHEET,
          report.get(ColumnRole.SYMBOL)
              + ": liabilities plus equity over total assets is implausible",
          () -> String.format(Locale.ROOT, "%.3g at %s", ratio, report.place()),
          "Total assets less equity is used; liabilities must include deposits.");
    }
  }

  private static double sum(double one, double other) {
    return BigDecimal.valueOf(one).add(BigDecimal.valueOf(other)).doubleValue();
  }

  static void scale(Entry report, BigDecimal factor) {
    for (ColumnRole field : report.kind().fields()) {
      if (report.get(field) instanceof Double amount) {
        report.set(field, BigDecimal.valueOf(amount).multiply(factor).doubleValue());
      }
    }
  }
}
