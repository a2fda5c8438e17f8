package org.bankwatch.cli.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bankwatch.risk.credit.Ranks;

/**
 * One system's banks in order of their mean month-end default probability, year by year. Rank 1 is
 * the safest. Equal probabilities share a rank and the next rank follows on, as in Byström's Table
 * 4.
 *
 * @param by the market's model or an agency's name
 */
record Ranking(String system, String by, List<Year> years) {
  record Year(int year, List<Place> banks) {}

  record Place(String symbol, int rank, double meanPd, int months) {}

  record Month(String symbol, int year, double pd) {}

  static Ranking of(String system, String by, List<Month> months) {
    SortedMap<Integer, List<Month>> byYear =
        months.stream()
            .collect(Collectors.groupingBy(Month::year, TreeMap::new, Collectors.toList()));
    return new Ranking(
        system,
        by,
        byYear.entrySet().stream()
            .map(it -> new Year(it.getKey(), places(it.getValue())))
            .toList());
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

  TextTable table() {
    TextTable table =
        new TextTable(
            system + ": ranks by " + by + "; 1 is the safest",
            Stream.concat(Stream.of("Bank"), years.stream().map(it -> String.valueOf(it.year())))
                .toList());
    SortedMap<String, String[]> rows = new TreeMap<>();
    for (int column = 0; column < years.size(); column++) {
      for (Place place : years.get(column).banks()) {
        String[] row = rows.computeIfAbsent(place.symbol(), it -> new String[years.size() + 1]);
        row[0] = place.symbol();
        row[column + 1] = String.valueOf(place.rank());
      }
    }
    rows.values().forEach(row -> table.row(Arrays.asList(row)));
    return table;
  }
}
