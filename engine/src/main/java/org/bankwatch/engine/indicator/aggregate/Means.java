package org.bankwatch.engine.indicator.aggregate;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.bankwatch.engine.indicator.Absences;
import org.bankwatch.engine.indicator.CrossSection;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Severity;
import org.bankwatch.messages.SystemicReading.Aggregate;
import org.bankwatch.messages.SystemicReading.Scope;
import org.bankwatch.messages.SystemicReading.Weighting;
import org.bankwatch.risk.peers.WeightedMean;
import org.bankwatch.risk.quantile.Median;
import org.jspecify.annotations.Nullable;

/** Works out one aggregate. Each figure is over the members that have it. */
final class Means {
  private final Scope scope;
  private final List<CrossSection.Member> members;
  private final Weighting weighting;
  private final Map<String, Absence> absent = new TreeMap<>();

  Means(Scope scope, List<CrossSection.Member> members) {
    this.scope = scope;
    this.members = members;
    boolean mostHaveAssets =
        WeightedMean.byAssets(values(Field.TOTAL_ASSETS).length, members.size());
    weighting = scope != Scope.INDUSTRY && mostHaveAssets ? Weighting.ASSETS : Weighting.EQUAL;
  }

  Aggregate aggregate(String system, LocalDate day, @Nullable String name) {
    int covered = 0;
    int warning = 0;
    int critical = 0;
    boolean simulated = false;
    for (CrossSection.Member member : members) {
      covered += weight(member.figures(), Field.DD) > 0 ? 1 : 0;
      warning += member.alertLevel() == Severity.WARNING ? 1 : 0;
      critical += member.alertLevel() == Severity.CRITICAL ? 1 : 0;
      simulated |= member.instrument().simulated();
    }
    return new Aggregate(
        system,
        day,
        scope,
        name,
        weighting,
        members.size(),
        covered,
        warning,
        critical,
        mean(Field.DD),
        medianDd(),
        mean(Field.PD),
        mean(Field.KMV_CDD),
        mean(Field.VAR_95),
        mean(Field.CVAR_95),
        totalSrisk(),
        absent,
        simulated);
  }

  private @Nullable Double mean(Field field) {
    OptionalDouble mean =
        WeightedMean.of(
            members, it -> weight(it.figures(), field), it -> it.figures().value(field));
    return mean.isPresent() ? Double.valueOf(mean.getAsDouble()) : missing(field.wireName(), field);
  }

  private double weight(Figures figures, Field field) {
    if (!figures.has(field)) {
      return 0;
    }
    return weighting == Weighting.EQUAL ? 1 : figures.get(Field.TOTAL_ASSETS).orElse(0);
  }

  private @Nullable Double medianDd() {
    double[] distances = values(Field.DD);
    return distances.length == 0
        ? missing("median_dd", Field.DD)
        : Double.valueOf(Median.of(distances));
  }

  private @Nullable Double totalSrisk() {
    if (scope == Scope.INDUSTRY) {
      absent.put(Field.SRISK.wireName(), Absence.NOT_APPLICABLE);
      return null;
    }
    double[] shortfalls = values(Field.SRISK);
    double total = 0;
    for (double shortfall : shortfalls) {
      total += shortfall;
    }
    return shortfalls.length > 0
        ? Double.valueOf(total)
        : missing(Field.SRISK.wireName(), Field.SRISK);
  }

  private double[] values(Field field) {
    double[] values = new double[members.size()];
    int count = 0;
    for (CrossSection.Member member : members) {
      if (member.figures().has(field)) {
        values[count++] = member.figures().value(field);
      }
    }
    return Arrays.copyOf(values, count);
  }

  /** Records the members' commonest reason. One that has the figure lacks only its weight. */
  private @Nullable Double missing(String name, Field field) {
    absent.put(
        name,
        Absences.commonest(
            members.stream()
                .map(it -> it.figures().absence(field).orElse(Absence.NO_BALANCE_SHEET))));
    return null;
  }
}
