package org.bankwatch.analysis.structural;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.bankwatch.analysis.sample.Sample;
import org.bankwatch.analysis.structural.KmvEstimate.Figures;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.risk.credit.DefaultProbability;
import org.bankwatch.risk.kmv.KmvMeasures;
import org.bankwatch.risk.peers.WeightedMean;
import org.jspecify.annotations.Nullable;

/**
 * Powell and Allen's Tables 3 and 4: yearly averages over banks, weighted by total assets.
 *
 * @param group absent for the whole system
 */
public record KmvAverages(String system, @Nullable String group, List<Year> years) {

  /** The paper prints the probability of the mean distance, which is not the mean probability. */
  public record Year(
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

  private record Member(
      Instrument bank, int year, Figures figures, KmvMeasures kmv, double assets) {}

  /** For each group and system of which at least two banks were estimated. */
  static List<KmvAverages> of(Sample sample, List<Yearly<Figures>> banks) {
    List<Member> all = new ArrayList<>();
    for (Yearly<Figures> bank : banks) {
      Instrument instrument = sample.withEarlierCloses(bank.symbol()).instrument();
      for (Yearly.Year<Figures> year : bank.years()) {
        Figures it = year.figures();
        if (it.kmv() != null && it.totalAssets() != null) {
          all.add(new Member(instrument, year.year(), it, it.kmv(), it.totalAssets()));
        }
      }
    }
    List<KmvAverages> averages = new ArrayList<>();
    for (String system : sample.book().systems()) {
      List<Member> members = all.stream().filter(it -> it.bank().system().equals(system)).toList();
      grouped(members, it -> it.bank().group())
          .forEach((group, own) -> averages.add(new KmvAverages(system, group, yearly(own))));
      averages.add(new KmvAverages(system, null, yearly(members)));
    }
    averages.removeIf(it -> it.years().stream().allMatch(year -> year.banks() == 1));
    return averages;
  }

  private static <K> Map<K, List<Member>> grouped(
      List<Member> members, Function<Member, @Nullable K> key) {
    return members.stream()
        .filter(it -> key.apply(it) != null)
        .collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()));
  }

  private static List<Year> yearly(List<Member> members) {
    return grouped(members, Member::year).values().stream().map(KmvAverages::average).toList();
  }

  private static Year average(List<Member> members) {
    double distance = mean(members, it -> it.kmv().kmvDd());
    double conditional = mean(members, it -> it.kmv().kmvCdd());
    return new Year(
        members.get(0).year(),
        members.size(),
        mean(members, it -> it.figures().var95()),
        mean(members, it -> it.figures().cvar95()),
        distance,
        DefaultProbability.of(distance),
        mean(members, it -> it.kmv().kmvPd()),
        conditional,
        DefaultProbability.of(conditional),
        mean(members, it -> it.kmv().kmvCpd()));
  }

  private static double mean(List<Member> members, ToDoubleFunction<Member> figure) {
    return WeightedMean.of(members, Member::assets, figure).orElseThrow();
  }
}
