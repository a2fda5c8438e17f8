package org.bankwatch.analysis.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bankwatch.analysis.report.Grid.Cell;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.risk.credit.DefaultProbability;
import org.bankwatch.risk.peers.WeightedMean;
import org.bankwatch.risk.quantile.Median;

/** Powell and Allen's Tables 3 and 4, from each bank's last close of each year. */
final class YearlyTables {
  private static final int MOST_COLUMNS = 12;

  /** Below this a DD says only that the bank is insolvent, yet it can outweigh all the others. */
  private static final int FAR_BELOW_ZERO = -5;

  private static final List<Heading> LOSSES =
      List.of(Heading.loss("VaR", Field.VAR_95), Heading.loss("CVaR", Field.CVAR_95));
  private static final List<Heading> KMV =
      List.of(
          Heading.distance("DD", Field.KMV_DD),
          Heading.probability("PD", Field.KMV_DD),
          Heading.distance("CDD", Field.KMV_CDD),
          Heading.probability("CPD", Field.KMV_CDD),
          Heading.median(Field.KMV_DD));
  private static final List<Heading> PRICES_ALONE =
      List.of(
          Heading.distance("DD", Field.HALL_MILES_DD),
          Heading.probability("PD", Field.HALL_MILES_DD));

  /** The column of one figure, from the members that have it at a year's end. */
  private record Heading(String name, Field field, Function<List<Figures>, String> text) {
    static Heading loss(String name, Field field) {
      return new Heading(name, field, members -> NumberFormats.percent(mean(members, field), 2));
    }

    static Heading distance(String name, Field field) {
      return new Heading(name, field, members -> NumberFormats.fixed(mean(members, field), 2));
    }

    static Heading probability(String name, Field distance) {
      return new Heading(
          name,
          distance,
          members -> NumberFormats.probability(DefaultProbability.of(mean(members, distance))));
    }

    static Heading median(Field field) {
      return new Heading(
          "Median DD",
          field,
          members ->
              NumberFormats.fixed(
                  Median.of(members.stream().mapToDouble(it -> it.value(field)).toArray()), 2));
    }

    Cell cell(Group group, int year) {
      List<Figures> members =
          group.banks().stream()
              .flatMap(bank -> Stream.ofNullable(bank.yearEnds().get(year)))
              .filter(figures -> figures.has(field))
              .toList();
      return Cell.figure(members.isEmpty() ? NumberFormats.ABSENT : text.apply(members));
    }
  }

  private record Group(String name, List<BankRecord> banks) {}

  private YearlyTables() {}

  static void write(Findings findings, Html html) {
    html.paragraph(
        "These follow Tables 3 and 4 of Powell and Allen (2010). Each bank counts with its last"
            + " close of the year, which looks back 250 trading days. Means are weighted by total"
            + " assets where most banks have a balance sheet, and equally otherwise. As in the"
            + " paper, PD is that of the mean DD. The conditional CDD and CPD take the volatility"
            + " of the worst 5% of days. The paper does not define that exactly, so they do not"
            + " compare with its own.");
    for (SystemRecord system : findings.systems()) {
      List<Group> groups = groups(system);
      if (years(system, Field.VAR_95).isEmpty()) {
        html.note(findings.titled(system, "No bank ends a year with 250 returns to measure."));
      }
      write(html, findings.titled(system, "Daily 95% VaR and CVaR"), system, groups, LOSSES);
      if (years(system, Field.KMV_DD).isEmpty()) {
        String title = "Hall-Miles DD and PD (KMV needs market caps and balance sheets)";
        write(html, findings.titled(system, title), system, groups, PRICES_ALONE);
      } else {
        warnOfOutliers(system, html);
        write(html, findings.titled(system, "KMV distance-to-default"), system, groups, KMV);
      }
    }
  }

  private static void write(
      Html html, String title, SystemRecord system, List<Group> groups, List<Heading> headings) {
    List<Integer> years = years(system, headings.get(0).field());
    for (List<Group> part : Grid.parts(groups, MOST_COLUMNS / headings.size())) {
      List<Cell> names = new ArrayList<>(List.of(Cell.figure("")));
      List<Cell> columns = new ArrayList<>(List.of(Cell.label("Year")));
      for (Group group : part) {
        names.add(Cell.spanning(group.name(), headings.size()));
        headings.forEach(heading -> columns.add(Cell.figure(heading.name())));
      }
      Grid grid = new Grid(title).head(names).head(columns);
      for (int year : years) {
        List<Cell> row = new ArrayList<>(List.of(Cell.label(String.valueOf(year))));
        for (Group group : part) {
          headings.forEach(heading -> row.add(heading.cell(group, year)));
        }
        grid.row(row);
      }
      grid.writeTo(html);
    }
  }

  private static void warnOfOutliers(SystemRecord system, Html html) {
    String outliers =
        system.banks().stream()
            .filter(
                bank ->
                    bank.yearEnds().values().stream()
                        .anyMatch(end -> BankRecord.value(end, Field.KMV_DD) < FAR_BELOW_ZERO))
            .map(BankRecord::symbol)
            .collect(Collectors.joining(", "));
    if (!outliers.isEmpty()) {
      html.element(
          "p",
          "banner",
          "In some years the DD of "
              + outliers
              + " is far below zero, and drags down every mean"
              + " that it is in. Read the median beside it.");
    }
  }

  private static double mean(List<Figures> members, Field field) {
    long withAssets = members.stream().filter(it -> it.has(Field.TOTAL_ASSETS)).count();
    boolean byAssets = WeightedMean.byAssets(withAssets, members.size());
    return WeightedMean.of(
            members,
            it -> byAssets ? it.get(Field.TOTAL_ASSETS).orElse(0) : 1,
            it -> it.value(field))
        .orElseThrow();
  }

  /** The years at whose end some bank has the figure. */
  private static List<Integer> years(SystemRecord system, Field field) {
    return system.banks().stream()
        .flatMap(bank -> bank.yearEnds().entrySet().stream())
        .filter(end -> end.getValue().has(field))
        .map(Map.Entry::getKey)
        .distinct()
        .sorted()
        .toList();
  }

  private static List<Group> groups(SystemRecord system) {
    List<BankRecord> banks = system.banks();
    Map<String, List<BankRecord>> byName = new TreeMap<>();
    for (BankRecord bank : banks) {
      String name = bank.instrument().group();
      if (name != null) {
        byName.computeIfAbsent(name, it -> new ArrayList<>()).add(bank);
      }
    }
    byName.values().removeIf(members -> members.size() == banks.size());
    List<Group> groups = new ArrayList<>(List.of(new Group("All banks", banks)));
    byName.forEach((name, members) -> groups.add(new Group(name, members)));
    return groups;
  }
}
