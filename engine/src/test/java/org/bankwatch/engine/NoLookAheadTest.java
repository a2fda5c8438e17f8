package org.bankwatch.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.SystemicReading;
import org.bankwatch.messages.Tick;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cutting every input off after a day leaves all earlier results as they were. Simulated. */
class NoLookAheadTest {
  private final Market market = new Market(9, "A", "B", "C", Market.INDEX);
  private final List<Fact> facts = new ArrayList<>(market.allFacts());
  private final List<Tick> ticks = new ArrayList<>();

  NoLookAheadTest() {
    Random random = new Random(9);
    for (int i = 0; i < 420; i++) {
      market.scale("C", i == 330 ? 0.5 : i == 380 ? 1.5 : 1);
      market.scale("B", i == 350 ? 0.5 : 1);
      ticks.addAll(market.days(1));
      LocalDate day = market.day();
      facts.add(new Fact.CdsSpread("A", day, 50 + random.nextInt(100)));
      facts.add(new Fact.VolatilityIndex(Market.SYSTEM, day, 10 + random.nextInt(20)));
      if (i == 350) {
        facts.add(new Fact.Split("B", day, 2));
      } else if (i % 40 == 0) {
        facts.add(new Fact.Rate(Market.SYSTEM, day, random.nextDouble() / 20));
        facts.add(new Fact.Dividend("A", day, random.nextDouble()));
        Stream.of("A", "B", "C")
            .forEach(it -> facts.add(Market.sheet(it, day, 10_000, 600 + random.nextInt(400))));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {262, 329, 349, 399})
  void earlierResultsDoNotChange(int lastDay) {
    LocalDate cut = ticks.get(4 * lastDay).date();
    Rig whole = new Rig().add(facts).send(ticks);

    Rig part =
        new Rig()
            .add(facts.stream().filter(it -> !it.effective().isAfter(cut)).toList())
            .send(ticks.subList(0, 4 * (lastDay + 1)));

    assertThat(whole.alerts).isNotEmpty();
    assertThat(part.daily).isEqualTo(through(cut, whole.daily, Reading::date));
    assertThat(part.alerts).isEqualTo(through(cut, whole.alerts, Alert::date));
    assertThat(part.systemic).isEqualTo(through(cut, whole.systemic, SystemicReading::date));
  }

  private static <T> List<T> through(LocalDate cut, List<T> all, Function<T, LocalDate> date) {
    return all.stream().filter(it -> !date.apply(it).isAfter(cut)).toList();
  }
}
