package org.bankwatch.app.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class TrendTest {
  @Property(seed = "5", tries = 100)
  void holdsTheLastWordOnTheLatestDaysInAnyOrderOfArrival(
      @ForAll @Size(max = 300) List<@IntRange(max = 150) Integer> days) {
    Trend trend = Trend.EMPTY;
    TreeMap<Integer, Double> lastWord = new TreeMap<>();
    for (int i = 0; i < days.size(); i++) {
      trend = trend.with(Samples.close("A", LocalDate.ofEpochDay(days.get(i)).toString(), i));
      lastWord.put(days.get(i), (double) i);
    }

    assertThat(trend.points().stream().map(Trend.TrendPoint::dd))
        .containsExactlyElementsOf(
            lastWord.values().stream().skip(Math.max(0, lastWord.size() - Trend.CLOSES)).toList());
  }
}
