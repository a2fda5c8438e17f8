package org.bankwatch.producers.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bankwatch.engine.reference.Plausibility;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.Tick;
import org.bankwatch.risk.credit.Correlation;
import org.bankwatch.risk.options.ImpliedVolatility;
import org.bankwatch.risk.options.OptionQuote;
import org.junit.jupiter.api.Test;

class SimulationTest {
  private static final LocalDate END = LocalDate.of(2024, 6, 28);
  private static final String HEALTHY = "SIM-ATLANTIS";
  private static final SimulatedHistory HISTORY = SimulatedHistory.of(1, 12, 1000, END);

  private static double[] prices(SimulatedHistory history, String symbol) {
    return history.ticks().stream()
        .filter(tick -> tick.symbol().equals(symbol))
        .mapToDouble(Tick::price)
        .toArray();
  }

  private static double[] returns(double[] prices) {
    return IntStream.range(1, prices.length)
        .mapToDouble(i -> Math.log(prices[i] / prices[i - 1]))
        .toArray();
  }

  @Test
  void theSeedDecidesEverything() {
    assertThat(SimulatedHistory.of(1, 12, 1000, END)).isEqualTo(HISTORY);
    assertThat(HISTORY.days()).hasSize(1000).last().extracting(SimulatedDay::date).isEqualTo(END);
    assertThat(prices(SimulatedHistory.of(2, 12, 1000, END), HEALTHY))
        .isNotEqualTo(prices(HISTORY, HEALTHY));
  }

  @Test
  void moreBanksOrMoreDaysLeaveTheRestAsItWas() {
    assertThat(prices(SimulatedHistory.of(1, 30, 1000, END), HEALTHY))
        .isEqualTo(prices(HISTORY, HEALTHY));
    assertThat(SimulatedHistory.of(HISTORY.scenario(), END.plusDays(40)).days().subList(0, 1000))
        .isEqualTo(HISTORY.days());
  }

  @Test
  void everyInputOfTheModelsIsThere() {
    assertThat(HISTORY.facts().stream().map(fact -> fact.getClass().getSimpleName()).distinct())
        .containsExactlyInAnyOrder(
            "Instrument",
            "BalanceSheet",
            "Rate",
            "VolatilityIndex",
            "CdsSpread",
            "OptionQuote",
            "SubordinatedDebt",
            "Rating",
            "RatingPd",
            "PdTable");
    assertThat(ReferenceData.of(HISTORY.facts()).instruments())
        .allMatch(it -> it.simulated() && it.name().endsWith("(simulated)"))
        .extracting(Fact.Instrument::kind)
        .contains(Kind.values());
  }

  @Test
  void factsComeOnTheDayTheyBecomeKnownAndArePlausible() {
    ReferenceData book = ReferenceData.of(HISTORY.facts());
    for (SimulatedDay day : HISTORY.days()) {
      assertThat(day.facts()).allMatch(fact -> fact.effective().equals(day.date()));
      for (Tick close : day.closes().subList(1, day.closes().size())) {
        Fact.BalanceSheet sheet = book.balanceSheet(close.symbol(), day.date()).orElseThrow();
        Kind kind = book.instrument(close.symbol()).orElseThrow().kind();
        assertThat(Plausibility.faults(sheet, kind, close.marketCap(), close.marketCap()))
            .isEmpty();
      }
    }
  }

  @Test
  void everyOptionHasAnImpliedVolatility() {
    ReferenceData book = ReferenceData.of(HISTORY.facts());
    double[] prices = prices(HISTORY, Scenario.FAILING_BANK);
    for (int i = 800; i < prices.length; i++) {
      LocalDate day = HISTORY.days().get(i).date();
      List<Fact.OptionQuote> quotes =
          book.between(Fact.OptionQuote.class, Scenario.FAILING_BANK, day.minusDays(1), day);
      assertThat(quotes).hasSize(2);
      for (Fact.OptionQuote it : quotes) {
        double years = ChronoUnit.DAYS.between(day, it.expiry()) / 365.0;
        OptionQuote quote =
            new OptionQuote(it.right() == Fact.Right.CALL, it.strike(), years, it.price());
        double rate = book.rateOrZero(Scenario.SYSTEM, day);
        assertThat(ImpliedVolatility.of(quote, prices[i], rate).orElseThrow()).isBetween(0.1, 3.0);
      }
    }
  }

  @Property(tries = 20, seed = "7")
  void oneBankSlidesAndCrashesWhileOthersMoveWithTheMarket(@ForAll long seed) {
    SimulatedHistory history = SimulatedHistory.of(seed, 2, 1000, END);
    double[] failing = prices(history, Scenario.FAILING_BANK);
    double[] index = prices(history, Scenario.INDEX);
    int crash = failing.length - 11;
    assertThat(history.days().get(crash).date()).isEqualTo(history.scenario().crashDay());
    assertThat(failing[crash] / failing[crash - 1]).isBetween(0.35, 0.55);
    assertThat(failing[crash - 1] / failing[crash - 110])
        .isLessThan(0.85 * index[crash - 1] / index[crash - 110]);

    double[] healthy = returns(prices(history, HEALTHY));
    assertThat(Arrays.stream(healthy).min().orElseThrow()).isGreaterThan(-0.25);
    assertThat(Correlation.pearson(healthy, returns(index)).orElseThrow()).isBetween(0.3, 0.9);
  }

  @Test
  void volatilityClusters() {
    double[] sizes =
        Arrays.stream(returns(prices(HISTORY, Scenario.INDEX))).map(Math::abs).toArray();
    double[] before = Arrays.copyOf(sizes, sizes.length - 1);
    double[] after = Arrays.copyOfRange(sizes, 1, sizes.length);
    double chance = 2 / Math.sqrt(sizes.length);
    assertThat(Correlation.pearson(before, after).orElseThrow()).isGreaterThan(chance);
  }

  @Test
  void tradesLeadFromOneCloseToTheNextAndCrashOnCue() {
    Scenario scenario = HISTORY.scenario();
    Simulation simulation = new Simulation(scenario);
    SimulatedDay before = simulation.nextDay();
    while (simulation.nextDate().isBefore(scenario.crashDay())) {
      before = simulation.nextDay();
    }
    Instant noon = scenario.crashDay().atTime(12, 0).toInstant(scenario.zone());
    TradingDay today = simulation.nextTradingDay(noon);

    assertThat(HISTORY.days()).contains(today.day());
    for (int i = 0; i < before.closes().size(); i++) {
      assertThat(today.trade(i, today.opens()).price()).isEqualTo(before.closes().get(i).price());
      assertThat(today.trade(i, today.closes()).price())
          .isEqualTo(today.day().closes().get(i).price());
      double share = today.trade(i, noon).symbol().equals(Scenario.FAILING_BANK) ? 0.45 : 1;
      assertThat(today.trade(i, noon.plus(TradingDay.CRASH_LASTS)).price())
          .isCloseTo(share * today.trade(i, noon).price(), withinPercentage(0.5));
    }
  }

  @Test
  void tenThousandBanksIsTheLimit() {
    assertThat(new Simulation(Scenario.ending(1, 10_000, 5, END)).nextDay().closes())
        .extracting(Tick::symbol)
        .hasSize(10_005)
        .doesNotHaveDuplicates();
    assertThatThrownBy(() -> Scenario.ending(1, 10_001, 5, END))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("10000");
  }
}
