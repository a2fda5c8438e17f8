package org.bankwatch.cli.estimate;

import java.util.ArrayList;
import java.util.List;
import org.bankwatch.analysis.credit.Ranking;
import org.bankwatch.analysis.credit.RankingsEstimate;
import picocli.CommandLine.Command;

/** Byström's Table 4. */
@Command(
    name = "rankings",
    description = "Yearly rankings of banks by the market and by rating agencies.")
final class RankingsCommand extends ModelCommand<RankingsEstimate> {

  @Override
  RankingsEstimate estimate() {
    return RankingsEstimate.of(sample());
  }

  @Override
  List<? extends TextTable<?>> tables(RankingsEstimate result) {
    List<TextTable<?>> tables = new ArrayList<>();
    result.market().forEach(ranking -> tables.add(table(ranking)));
    TextTable<?> last = tables.get(tables.size() - 1);
    List<String> bounded =
        result.fits().stream()
            .filter(fit -> !fit.fitStatus().equals("converged"))
            .map(fit -> fit.symbol() + " (" + fit.fitStatus() + ")")
            .toList();
    if (!bounded.isEmpty()) {
      last.note("Fits that ended on a bound: " + String.join(", ", bounded) + ".");
    }
    if (result.agencies().isEmpty()) {
      last.note("No agency ranks: they need ratings and a table of their PDs.");
    }
    result.agencies().forEach(ranking -> tables.add(table(ranking)));
    return tables;
  }

  private static TextTable<?> table(Ranking ranking) {
    List<String> banks =
        ranking.years().stream()
            .flatMap(year -> year.banks().stream().map(Ranking.Place::symbol))
            .distinct()
            .sorted()
            .toList();
    String title = ranking.system() + ": ranks by " + ranking.by() + "; 1 is the safest";
    TextTable<String> table = new TextTable<>(title, banks).column("Bank", it -> it);
    for (Ranking.Year year : ranking.years()) {
      table.column(String.valueOf(year.year()), bank -> year.rankOf(bank).orElse(null));
    }
    return table;
  }
}
