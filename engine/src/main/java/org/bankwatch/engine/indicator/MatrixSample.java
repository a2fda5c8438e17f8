package org.bankwatch.engine.indicator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bankwatch.messages.Absence;
import org.jspecify.annotations.Nullable;

/**
 * The members that a weekly matrix is made of, by symbol.
 *
 * @param returns their log returns, a row for each
 * @param unusable why there can be no matrix
 */
public record MatrixSample(List<String> symbols, double[][] returns, @Nullable Absence unusable) {
  /** A matrix costs the cube of its banks, and a year of returns can bear no more regressors. */
  public static final int MOST_BANKS = 50;

  private record Ranked(ReturnWindow.Member member, double cap, int flatDays) {}

  /** The largest members at the end of the last week. Without market caps, the most traded. */
  public static MatrixSample of(SystemContext context, ClosedWeeks weeks) {
    return of(context, context.market().window(weeks.weekEnd()));
  }

  /** The same, from the day's own window if the week ended with it. */
  public static MatrixSample of(SystemContext context, ClosedWeeks weeks, SystemDraft today) {
    return today.day().equals(weeks.weekEnd()) ? of(context, today.window) : of(context, weeks);
  }

  private static MatrixSample of(SystemContext context, ReturnWindow window) {
    List<Ranked> ranked = new ArrayList<>();
    for (ReturnWindow.Member member : window.members()) {
      double cap = context.weeks().capAtWeekEnd(member.symbol()).orElse(0);
      ranked.add(new Ranked(member, cap, flatDays(member)));
    }
    ranked.sort(
        Comparator.comparingDouble(Ranked::cap).reversed().thenComparingInt(Ranked::flatDays));
    Map<String, double[]> chosen = new TreeMap<>();
    for (int i = 0; i < ranked.size() && chosen.size() < MOST_BANKS; i++) {
      ReturnWindow.Member member = ranked.get(i).member();
      member.logReturns().ifPresent(logs -> chosen.put(member.symbol(), logs));
    }
    return new MatrixSample(
        List.copyOf(chosen.keySet()),
        chosen.values().toArray(double[][]::new),
        window
            .unusable()
            .orElse(chosen.size() < ReturnWindow.FEWEST_MEMBERS ? Absence.ILLIQUID : null));
  }

  private static int flatDays(ReturnWindow.Member member) {
    int flat = 0;
    for (double value : member.returns()) {
      flat += value == 0 ? 1 : 0;
    }
    return flat;
  }
}
