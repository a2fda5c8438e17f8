package org.bankwatch.cli.estimate;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.bankwatch.cli.estimate.KmvFigures.Structural;
import org.bankwatch.risk.credit.DefaultProbability;
import org.jspecify.annotations.Nullable;

/**
 * Powell and Allen's Tables 3 and 4: yearly averages over banks, weighted by total assets.
 *
 * @param group absent for the whole system
 */
record KmvAverages(String system, @Nullable String group, List<Year> years) {
  /** The paper prints the probability of the mean distance, which is not the mean probability. */
  record Year(
      int year,
      int banks,
      @JsonProperty("var_95") double var95,
      @JsonProperty("cvar_95") double cvar95,
      double kmvDd,
      double pdOfMeanDd,
      double kmvPd,
      double kmvCdd,
      double cpdOfMeanCdd,
      double kmvCpd) {}

  private record Member(KmvFigures market, Structural structural) {}

  static KmvAverages of(String system, @Nullable String group, List<Yearly<KmvFigures>> banks) {
    SortedMap<Integer, List<Member>> byYear = new TreeMap<>();
    for (Yearly<KmvFigures> bank : banks) {
      for (Yearly.Year<KmvFigures> year : bank.years()) {
        Structural structural = year.figures().structural();
        if (structural != null) {
          byYear
              .computeIfAbsent(year.year(), it -> new ArrayList<>())
              .add(new Member(year.figures(), structural));
        }
      }
    }
    return new KmvAverages(
        system,
        group,
        byYear.entrySet().stream().map(it -> average(it.getKey(), it.getValue())).toList());
  }

  private static Year average(int year, List<Member> members) {
    double distance = mean(members, it -> it.structural().kmvDd());
    double conditional = mean(members, it -> it.structural().kmvCdd());
    return new Year(
        year,
        members.size(),
        mean(members, it -> it.market().var95()),
        mean(members, it -> it.market().cvar95()),
        distance,
        DefaultProbability.of(distance),
        mean(members, it -> it.structural().kmvPd()),
        conditional,
        DefaultProbability.of(conditional),
        mean(members, it -> it.structural().kmvCpd()));
  }

  private static double mean(List<Member> members, ToDoubleFunction<Member> figure) {
    return members.stream()
            .mapToDouble(it -> it.structural().totalAssets() * figure.applyAsDouble(it))
            .sum()
        / members.stream().mapToDouble(it -> it.structural().totalAssets()).sum();
  }

  TextTable table() {
    TextTable table =
        new TextTable(
            (group == null ? system : system + ", " + group)
                + ": averages weighted by total assets",
            "Year",
            "Banks",
            "VaR",
            "CVaR",
            "DD",
            "PD of DD",
            "Mean PD",
            "CDD",
            "CPD of CDD",
            "Mean CPD");
    for (Year it : years) {
      table.row(
          it.year(),
          it.banks(),
          TextTable.fixed(it.var95(), 4),
          TextTable.fixed(it.cvar95(), 4),
          TextTable.fixed(it.kmvDd(), 2),
          TextTable.probability(it.pdOfMeanDd()),
          TextTable.probability(it.kmvPd()),
          TextTable.fixed(it.kmvCdd(), 2),
          TextTable.probability(it.cpdOfMeanCdd()),
          TextTable.probability(it.kmvCpd()));
    }
    return table;
  }
}
