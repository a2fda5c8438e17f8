package org.bankwatch.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bankwatch.engine.system.SystemStage;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Severity;
import org.bankwatch.messages.SystemicReading;
import org.bankwatch.messages.Tick;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Closes and corrections that come after their system has gone on. */
class LateInputTest {
  private static final Duration GIVEN_UP = Duration.ofHours(1);

  @ParameterizedTest
  @ValueSource(strings = {"A", "A B"})
  void aRestatedBankIsNotItsOwnPeer(String banks) {
    Market market = new Market(3, banks.split(" "));
    List<Tick> history = market.days(290);
    market.scale("A", 0.6);
    Rig rig = new Rig().add(market.allFacts()).send(history).send(market.days(2));
    List<Alert> before = List.copyOf(rig.alerts);
    assertThat(before).anyMatch(it -> it.rule().equals("crash_alone"));

    rig.add(new Fact.Dividend("A", history.get(20).date(), 0.01));

    assertThat(rig.lastDaily("A").revision()).isEqualTo(1);
    assertThat(rig.lastDaily("A").alertLevel()).isEqualTo(Severity.CRITICAL);
    assertThat(rig.alerts).isEqualTo(before);
  }

  @Test
  void aBankThatJoinedLateKeepsItsOnlyPeerWhenRestated() {
    Market market = new Market(3, "A", "B");
    List<Tick> history = new ArrayList<>(market.days(290));
    market.scale("A", 0.7);
    market.scale("B", 0.7);
    history.addAll(market.days(1));
    Rig rig = new Rig().add(Market.instrument("B")).send(only("B", history));
    rig.add(Market.instrument("A")).send(only("A", history)).send(market.days(1));

    rig.add(new Fact.Dividend("A", history.get(20).date(), 0.01));

    assertThat(rig.lastDaily("A").revision()).isEqualTo(1);
    assertThat(rig.alerts).noneMatch(it -> it.id().startsWith("A:crash_alone"));
  }

  @Test
  void banksThatMoveTogetherRaiseNoneOfTheirOldAlerts() {
    Market market = new Market(3, "A", "B", "C");
    Rig rig = new Rig().add(market.allFacts()).send(market.days(290));
    market.scale("A", 0.6);
    rig.send(market.days(1));
    market.scale("A", 1 / 0.6);
    rig.send(market.days(100));
    assertThat(rig.alerts).anyMatch(it -> it.rule().equals("crash_alone"));
    rig.alerts.clear();

    rig.add(Stream.of("A", "B", "C").map(it -> Market.instrument(it, "other")).toList());
    assertThat(rig.lastDaily("A").system()).isEqualTo("other");
    assertThat(rig.alerts).noneMatch(it -> it.rule().equals("crash_alone"));

    market.scale("A", 0.6);
    rig.send(market.days(1));
    assertThat(rig.raisedFrom(market.day())).anyMatch(it -> it.rule().equals("crash_alone"));
  }

  @Test
  void lateInputDuringADaysEndWaitsItsTurnAndDoesNotHurryIt() {
    Market market = new Market(3, "A", "B", "C", "D");
    Rig rig = new Rig().add(market.allFacts());
    List<Tick> history = market.days(5);
    rig.send(history);
    List<Delivery> deliveries = new ArrayList<>();
    rig.intercept(deliveries::add);
    rig.send(market.days(1));
    SystemStage system = rig.system(Market.SYSTEM);
    deliveries.forEach(system::accept);
    system.work(() -> false);
    deliveries.clear();
    rig.daily.clear();

    rig.add(new Fact.Dividend("A", history.get(8).date(), 0.01));
    deliveries.forEach(system::accept);
    assertThat(rig.daily).isEmpty();

    do {
      rig.crash();
    } while (rig.system(Market.SYSTEM).work(() -> false));
    assertThat(rig.daily).extracting(Reading::revision).containsExactly(0, 0, 0, 0, 1, 1, 1, 1);
  }

  @ParameterizedTest
  @EnumSource(names = {"TUESDAY", "FRIDAY"})
  void aLateFallOfTheIndexReachesBetaAndTheWeeklyStateVariables(DayOfWeek day) {
    Pair pair = withLateFall(Market.INDEX, 649, day);

    assertThat(pair.late().lastDaily("A").figures().value(Field.BETA))
        .isCloseTo(pair.onTime().lastDaily("A").figures().value(Field.BETA), within(1e-9));
    List<Double> expected = covars(pair.onTime());
    assertThat(covars(pair.late()))
        .hasSameSizeAs(expected)
        .zipSatisfy(expected, (late, onTime) -> assertThat(late).isCloseTo(onTime, within(1e-9)));
  }

  @Test
  void aLateFallOfABankReachesItsPeerGap() {
    Pair pair = withLateFall("A", 292, DayOfWeek.TUESDAY);

    assertThat(pair.late().daily("A"))
        .anyMatch(it -> it.figures().absence(Field.PEER_GAP).orElse(null) == Absence.ARRIVED_LATE);
    assertThat(pair.late().lastDaily("A").figures().value(Field.PEER_GAP))
        .isEqualTo(pair.onTime().lastDaily("A").figures().value(Field.PEER_GAP));
  }

  @Test
  void aDayWaitsForAMemberThatRestsOnItButOwesAnEarlierOne() {
    Rig rig = new Rig().add(on("G", "sunday_to_thursday"), on("W", "weekdays"));
    LocalDate thursday = LocalDate.of(2015, 1, 8);
    rig.send(Market.close("G", thursday, 10), Market.close("G", thursday.plusDays(3), 10));
    rig.send(Market.close("W", thursday, 10), Market.close("W", thursday.plusDays(1), 10));

    assertThat(rig.daily).extracting(Reading::date).hasSize(4).isSorted();
  }

  private record Pair(Rig onTime, Rig late) {}

  /** A fall of a tenth, early in a month so that no refit covers it up, and the days after. */
  private static Pair withLateFall(String symbol, int days, DayOfWeek weekday) {
    Market market = new Market(4, "A", "B", "C", Market.INDEX);
    List<Fact> facts = new ArrayList<>(market.allFacts());
    List<Tick> history = new ArrayList<>(market.days(days));
    while (market.day().getDayOfWeek() != weekday.minus(1)) {
      history.addAll(market.days(1));
    }
    for (LocalDate day = Market.START; day.getYear() < 2019; day = day.plusDays(3)) {
      facts.add(new Fact.VolatilityIndex(Market.SYSTEM, day, 15 + day.getDayOfMonth() % 7));
    }
    market.scale(symbol, 0.9);
    List<Tick> fall = market.days(1);
    List<Tick> after = market.days(10);
    Rig late = new Rig().add(facts).send(history);
    late.send(fall.stream().filter(it -> !it.symbol().equals(symbol)).toList()).waitFor(GIVEN_UP);
    late.send(only(symbol, fall)).send(after);
    return new Pair(new Rig().add(facts).send(history).send(fall).send(after), late);
  }

  private static List<Double> covars(Rig rig) {
    SystemicReading.BankCovar last =
        rig.systemic.stream()
            .filter(SystemicReading.BankCovar.class::isInstance)
            .map(SystemicReading.BankCovar.class::cast)
            .reduce((older, newer) -> newer)
            .orElseThrow();
    List<Double> values =
        last.estimates().stream()
            .filter(it -> it.variant() == SystemicReading.Variant.STATE && it.covar() != null)
            .map(SystemicReading.Estimate::covar)
            .toList();
    assertThat(values).isNotEmpty();
    return values;
  }

  private static Fact on(String symbol, String calendar) {
    return Fact.Instrument.withDefaults(
        symbol, null, null, Market.SYSTEM, null, null, null, null, null, calendar, true, false);
  }

  private static List<Tick> only(String symbol, List<Tick> ticks) {
    return ticks.stream().filter(tick -> tick.symbol().equals(symbol)).toList();
  }
}
