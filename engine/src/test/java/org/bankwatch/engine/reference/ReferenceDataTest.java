package org.bankwatch.engine.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bankwatch.messages.Fact;

class ReferenceDataTest {
  private static final int DAYS = 40;

  @Property(tries = 100, seed = "1")
  void ratesInAnyOrderReadAsASortedMapWould(@ForAll long seed) {
    Random random = new Random(seed);
    ReferenceData reference = new ReferenceData();
    TreeMap<LocalDate, Fact.Rate> sorted = new TreeMap<>();
    for (int left = random.nextInt(DAYS); left > 0; left--) {
      Fact.Rate rate = new Fact.Rate("US", day(random.nextInt(DAYS)), random.nextDouble());
      assertThat(reference.holds(rate)).isFalse();
      reference.add(rate);
      assertThat(reference.holds(rate)).isTrue();
      sorted.put(rate.date(), rate);
    }
    double[] epochDays =
        IntStream.range(0, DAYS).mapToDouble(i -> (double) day(i).toEpochDay()).toArray();

    double[] rates = reference.ratesOrZero("US", epochDays);

    for (int i = 0; i < DAYS; i++) {
      Map.Entry<LocalDate, Fact.Rate> latest = sorted.floorEntry(day(i));
      assertThat(reference.rateOrZero("US", day(i)))
          .isEqualTo(latest == null ? 0 : latest.getValue().rate())
          .isEqualTo(rates[i]);
      assertThat(reference.between(Fact.Rate.class, "US", day(i - 5), day(i)))
          .containsExactlyElementsOf(sorted.subMap(day(i - 5), false, day(i), true).values());
    }
  }

  @Example
  void undatedFactsAreAlwaysKnownAndThoseOfOneDayAreKeptApart() {
    Fact.RatingPd weak = new Fact.RatingPd("Agency", "B", null, 0.04);
    Fact.RatingPd strong = new Fact.RatingPd("Agency", "A", null, 0.001);
    Fact.RatingPd later = new Fact.RatingPd("Agency", "A", day(1), 0.002);
    ReferenceData reference = ReferenceData.of(List.of(later, weak, strong, weak));

    assertThat(reference.known(Fact.RatingPd.class, "Agency", day(0)))
        .containsExactly(strong, weak);
    assertThat(reference.known(Fact.RatingPd.class, "Agency", day(1)))
        .containsExactly(strong, weak, later);
  }

  private static LocalDate day(int number) {
    return LocalDate.of(2020, 1, 1).plusDays(number);
  }
}
