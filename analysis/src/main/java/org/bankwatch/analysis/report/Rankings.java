package org.bankwatch.analysis.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.bankwatch.analysis.credit.Ranking;
import org.bankwatch.analysis.report.BankRecord.MonthEnd;
import org.bankwatch.analysis.report.Grid.Cell;

/** Byström's Table 4: banks in order of their mean month-end PD, year by year. */
final class Rankings {
  private static final int MOST_YEARS = 19;

  private Rankings() {}

  static void write(Findings findings, Html html) {
    html.paragraph(
        "This follows Table 4 of Byström (2003). Banks are ranked by the mean of their month-end"
            + " PDs in each year. Rank 1 is the safest, and equal PDs share a rank.");
    for (SystemRecord system : findings.systems()) {
      List<Ranking.Year> market = years(system, MonthEnd::marketPd);
      List<Ranking.Year> agencies = years(system, MonthEnd::ratingPd);
      String byMarket = "Rank by the market (" + system.marketPd().wireName() + ")";
      write(html, findings.titled(system, byMarket), system, market);
      write(html, findings.titled(system, "Rank by rating (rating_pd)"), system, agencies);
      if (market.isEmpty()) {
        html.note(findings.titled(system, "No bank has a market PD at a month's end."));
      }
      if (agencies.isEmpty()) {
        html.note(
            findings.titled(system, "Ranks by rating need ratings and a table of their PDs."));
      }
    }
  }

  private static void write(
      Html html, String title, SystemRecord system, List<Ranking.Year> orders) {
    for (List<Ranking.Year> part : Grid.parts(orders, MOST_YEARS)) {
      List<Cell> years = new ArrayList<>(List.of(Cell.label("Bank")));
      part.forEach(order -> years.add(Cell.figure(order.year())));
      Grid grid = new Grid(title).head(years);
      for (BankRecord bank : system.banks()) {
        List<Cell> row = new ArrayList<>(List.of(Cell.label(bank.symbol())));
        part.forEach(order -> row.add(cell(order, bank)));
        grid.row(row);
      }
      grid.writeTo(html);
    }
  }

  private static List<Ranking.Year> years(SystemRecord system, ToDoubleFunction<MonthEnd> pd) {
    return Ranking.years(system.banks().stream().flatMap(bank -> bank.months(pd)).toList());
  }

  private static Cell cell(Ranking.Year year, BankRecord bank) {
    int lastRank = year.banks().get(year.banks().size() - 1).rank();
    return year.rankOf(bank.symbol())
        .map(rank -> Cell.shaded(rank.toString(), (rank - 1.0) / Math.max(1, lastRank - 1)))
        .orElse(Cell.figure(NumberFormats.ABSENT));
  }
}
