package org.bankwatch.analysis.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.bankwatch.analysis.report.BankRecord.MonthEnd;
import org.bankwatch.analysis.report.Grid.Cell;
import org.bankwatch.risk.credit.Ranks;

/** Byström's Table 4: banks in order of their mean month-end PD, year by year. */
final class Rankings {
  private static final int MOST_YEARS = 19;

  /**
   * One year.
   *
   * @param ranks by symbol
   */
  private record Order(int year, Map<String, Integer> ranks, int lastRank) {
    Cell cell(BankRecord bank) {
      Integer rank = ranks.get(bank.symbol());
      return rank == null
          ? Cell.figure(NumberFormats.ABSENT)
          : Cell.shaded(rank.toString(), (rank - 1.0) / Math.max(1, lastRank - 1));
    }
  }

  private Rankings() {}

  static void write(Findings findings, Html html) {
    html.paragraph(
        "This follows Table 4 of Byström (2003). Banks are ranked by the mean of their month-end"
            + " PDs in each year. Rank 1 is the safest, and equal PDs share a rank.");
    for (SystemRecord system : findings.systems()) {
      List<Order> market = orders(findings, system, MonthEnd::marketPd);
      List<Order> agencies = orders(findings, system, MonthEnd::ratingPd);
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

  private static void write(Html html, String title, SystemRecord system, List<Order> orders) {
    for (List<Order> part : Grid.parts(orders, MOST_YEARS)) {
      List<Cell> years = new ArrayList<>(List.of(Cell.label("Bank")));
      part.forEach(order -> years.add(Cell.figure(order.year())));
      Grid grid = new Grid(title).head(years);
      for (BankRecord bank : system.banks()) {
        List<Cell> row = new ArrayList<>(List.of(Cell.label(bank.symbol())));
        part.forEach(order -> row.add(order.cell(bank)));
        grid.row(row);
      }
      grid.writeTo(html);
    }
  }

  private static List<Order> orders(
      Findings findings, SystemRecord system, ToDoubleFunction<MonthEnd> pd) {
    Period period = findings.period();
    return IntStream.rangeClosed(period.first().getYear(), period.last().getYear())
        .mapToObj(year -> order(system, year, pd))
        .filter(order -> !order.ranks().isEmpty())
        .toList();
  }

  private static Order order(SystemRecord system, int year, ToDoubleFunction<MonthEnd> pd) {
    record Mean(String symbol, double pd) {}
    List<Mean> means = new ArrayList<>();
    for (BankRecord bank : system.banks()) {
      bank.yearlyMean(year, pd).ifPresent(mean -> means.add(new Mean(bank.symbol(), mean)));
    }
    int[] places = Ranks.of(means.stream().mapToDouble(Mean::pd).toArray());
    Map<String, Integer> ranks = new HashMap<>();
    for (int i = 0; i < places.length; i++) {
      ranks.put(means.get(i).symbol(), places[i]);
    }
    return new Order(year, ranks, IntStream.of(places).max().orElse(0));
  }
}
