package org.bankwatch.analysis.credit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.bankwatch.risk.credit.Ranks;

/**
 * One system's banks in order of their mean month-end default probability, year by year. Rank 1 is
 * the safest. Equal probabilities share a rank and the next rank follows on, as in Byström's Table
 * 4.
 *
 * @param by the market's model or an agency's name
 */
public record Ranking(String system, String by, List<Year> years) {
  /** The banks of one year, safest first. */
  public record Year(int year, List<Place> banks) {
    public Optional<Integer> rankOf(String symbol) {
      return banks.stream().filter(it -> it.symbol().equals(symbol)).findAny().map(Place::rank);
    }
  }

  public record Place(String symbol, int rank, double meanPd, int months) {}

  public record Month(String symbol, int year, double pd) {}

  public static List<Year> years(List<Month> months) {
    SortedMap<Integer, List<Month>> byYear =
        months.stream()
            .collect(Collectors.groupingBy(Month::year, TreeMap::new, Collectors.toList()));
    return byYear.entrySet().stream()
        .map(it -> new Year(it.getKey(), places(it.getValue())))
        .toList();
  }

  private static List<Place> places(List<Month> months) {
    SortedMap<String, DoubleSummaryStatistics> bySymbol =
        months.stream()
            .collect(
                Collectors.groupingBy(
                    Month::symbol, TreeMap::new, Collectors.summarizingDouble(Month::pd)));
    List<Map.Entry<String, DoubleSummaryStatistics>> banks = new ArrayList<>(bySymbol.entrySet());
    banks.sort(Comparator.comparingDouble(bank -> bank.getValue().getAverage()));
    int[] ranks = Ranks.of(banks.stream().mapToDouble(it -> it.getValue().getAverage()).toArray());
    List<Place> places = new ArrayList<>();
    for (int i = 0; i < ranks.length; i++) {
      DoubleSummaryStatistics pds = banks.get(i).getValue();
      places.add(
          new Place(banks.get(i).getKey(), ranks[i], pds.getAverage(), (int) pds.getCount()));
    }
    return places;
  }
}
