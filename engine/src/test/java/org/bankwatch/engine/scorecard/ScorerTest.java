package org.bankwatch.engine.scorecard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.bankwatch.engine.scorecard.Closes.day;
import static org.bankwatch.engine.scorecard.Closes.event;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Severity;
import org.junit.jupiter.api.Test;

class ScorerTest {
  private static Scorer scorer(KnownEvent... events) {
    return new Scorer("test", Closes.BOOK, List.of(events));
  }

  /** Closes with a warning on, but for the days named, on which the alert is critical. */
  private static void feed(Scorer scorer, String symbol, int days, Integer... critical) {
    for (int day = 0; day < days; day++) {
      Severity level = List.of(critical).contains(day) ? Severity.CRITICAL : Severity.WARNING;
      scorer.reading(Closes.of(symbol, day, level, Figures.NONE));
    }
  }

  @Test
  void theWindowIsThe365DaysBeforeTheEvent() {
    Scorer scorer = scorer(event("A", 1000), event("B", 1000), event("C", 1000));
    feed(scorer, "A", 1100, 635, 900);
    feed(scorer, "B", 1100, 999);
    feed(scorer, "C", 1100, 634, 1000, 1050);
    Scorecard score = Scorer.pooled(List.of(scorer));
    assertThat(score.leads())
        .containsExactly(
            new Scorecard.Lead("A", day(1000), "failed", true, day(635), 365),
            new Scorecard.Lead("B", day(1000), "failed", true, day(999), 1),
            new Scorecard.Lead("C", day(1000), "failed", false, null, null));
    assertThat(score.events()).isEqualTo(3);
    assertThat(score.caught()).isEqualTo(2);
    assertThat(score.medianLeadDays()).isEqualTo(183);
    assertThat(score.falseAlerts()).isEqualTo(1);
    assertThat(score.healthyBankDays()).isEqualTo(3 * (635 - 250));
  }

  @Test
  void anAlertIsFalseOnceAndOnlyIfItComesOnOnAHealthyDay() {
    Scorer scorer = scorer();
    feed(scorer, "A", 250 + 504, 100, 249, 250, 300, 301, 302, 400);
    feed(scorer, "F", 600, 300);
    Scorecard score = Scorer.pooled(List.of(scorer));
    assertThat(score.falseAlerts()).isEqualTo(2);
    assertThat(score.falseAlertsPerBankYear()).isEqualTo(1);
    assertThat(score.shareOfHealthyDaysOnAlert()).isEqualTo(5.0 / 504);
    assertThat(score.medianLeadDays()).isNull();
    assertThat(score.notes()).singleElement().asString().contains("no events");
  }

  @Test
  void eventsThatNothingCouldCatchAreListedWithTheReason() {
    Scorer scorer =
        scorer(event("A", 500), event("A", 400), event("B", 200), event("C", 900), event("X", 1));
    Stream.of("A", "B", "C").forEach(bank -> feed(scorer, bank, 450));
    Scorecard score = Scorer.pooled(List.of(scorer));
    assertThat(score.leads()).extracting(Scorecard.Lead::date).containsExactly(day(400));
    assertThat(score.unscoredEvents())
        .extracting(Scorecard.Unscored::symbol)
        .containsExactly("X", "B", "A", "C");
  }

  @Test
  void withoutHealthyDaysThereIsNoRateInsteadOfZero() {
    Scorer scorer = scorer();
    feed(scorer, "A", 250);
    assertThat(Scorer.pooled(List.of(scorer)).falseAlertsPerBankYear()).isNull();
    assertThat(Scorer.pooled(List.of(scorer)).notes())
        .anyMatch(note -> note.contains("no healthy"));
  }

  @Test
  void aFigureThatOnlySeesTheCrisisIsNoBetterThanChanceWithinIt() {
    Scorer scorer = scorer(event("A", 1000));
    for (int day = 0; day < 1000; day++) {
      for (String bank : List.of("A", "B")) {
        boolean crisis = day >= 635;
        Figures figures =
            Figures.builder()
                .put(Field.DD, crisis ? 1 : 5)
                .put(Field.EVT_PD, crisis && bank.equals("A") ? 1e-200 : 1e-250)
                .build();
        scorer.reading(Closes.of(bank, day, Severity.NONE, figures));
      }
    }
    assertThat(Scorer.pooled(List.of(scorer)).indicators())
        .extracting(Scorecard.Indicator::field, Scorecard.Indicator::aucInCrisis)
        .containsExactly(tuple(Field.EVT_PD, 1.0), tuple(Field.DD, 0.5));
  }

  @Property(tries = 200, seed = "1")
  void theAreaIsTheShareOfPairsInTheRightOrder(
      @ForAll @Size(min = 1, max = 30) List<@IntRange(min = -4, max = 4) Integer> failing,
      @ForAll @Size(min = 1, max = 30) List<@IntRange(min = -4, max = 4) Integer> healthy) {
    RocArea area = new RocArea(Field.DD);
    failing.forEach(
        dd -> area.add(Figures.builder().put(Field.DD, dd).build(), Phase.BEFORE_EVENT, true));
    healthy.forEach(
        dd -> area.add(Figures.builder().put(Field.DD, dd).build(), Phase.HEALTHY, dd > 1));
    double wins = 0;
    for (int low : failing) {
      for (int high : healthy) {
        wins += (1 + Math.signum(high - low)) / 2;
      }
    }
    assertThat(RocArea.pooled(Field.DD, List.of(area)).orElseThrow().auc())
        .isCloseTo(wins / failing.size() / healthy.size(), within(1e-12));
  }
}
