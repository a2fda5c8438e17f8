package org.bankwatch.cli.estimate;

import static org.bankwatch.cli.estimate.TextTable.fixed;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.bankwatch.analysis.systemic.SriskEstimate;
import org.bankwatch.analysis.systemic.SriskEstimate.Shortfall;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Brownlees and Engle's ranking, at the end of the sample. */
@Command(
    name = "srisk",
    description = "MES, and the capital that each bank would lack if the index fell by 40%%.")
final class SriskCommand extends ModelCommand<SriskEstimate> {
  @Option(
      names = "--split",
      paramLabel = "DATE",
      description = "Also estimate before this day, and from it on.")
  private @Nullable LocalDate split;

  @Override
  SriskEstimate estimate() {
    return SriskEstimate.of(sample(), split);
  }

  @Override
  List<? extends TextTable<?>> tables(SriskEstimate result) {
    List<TextTable<?>> tables = new ArrayList<>(List.of(table("the whole sample", result.whole())));
    if (result.before() != null && result.after() != null) {
      tables.add(table("the days before " + split, result.before()));
      tables.add(table("the days from " + split, result.after()));
    }
    return tables;
  }

  private static TextTable<?> table(String days, SriskEstimate.Results results) {
    String title = "Capital shortfall at each bank's last close, fitted to " + days;
    TextTable<?> table =
        new TextTable<>(title, results.banks())
            .column("Bank", Shortfall::symbol)
            .column("Date", Shortfall::date)
            .column("Fit", Shortfall::fit)
            .fixed("MES", 4, Shortfall::mes)
            .fixed("Beta", 2, Shortfall::beta)
            .fixed("LRMES", 3, Shortfall::lrmes)
            .fixed("Market cap", 1, Shortfall::marketCap)
            .fixed("Liabilities", 1, Shortfall::liabilities)
            .fixed("SRISK", 1, Shortfall::srisk);
    for (SriskEstimate.Total it : results.totals()) {
      table.note(
          "Total SRISK of %s trading in %s on %s: %s."
              .formatted(it.count(), it.system(), it.date(), fixed(it.srisk(), 1)));
    }
    boolean gaps = results.banks().stream().anyMatch(it -> it.srisk() == null);
    return gaps ? table.note("SRISK needs a market cap and a balance sheet.") : table;
  }
}
