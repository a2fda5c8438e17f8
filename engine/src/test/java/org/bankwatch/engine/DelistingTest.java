package org.bankwatch.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Alerts end with their bank, even if no day ever ends in its system again. */
class DelistingTest {
  private static final Duration QUIET = Duration.ofSeconds(16);
  private final Market market = new Market(1, "A", "B");

  private Rig crashed(String... banks) {
    Rig rig = new Rig().add(Stream.of(banks).map(Market::instrument).toList());
    for (double price : new double[] {100, 10}) {
      LocalDate day = market.nextDay();
      Stream.of(banks).forEach(bank -> rig.send(Market.close(bank, day, price)));
    }
    assertThat(rig.alertsOn()).isNotEmpty();
    return rig;
  }

  private static Fact delisted(String symbol, LocalDate day) {
    return new Fact.Listing(symbol, day, Fact.Trading.DELISTED);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 14})
  void aSystemsOnlyBankAtOnceOrAfterAHalt(int daysLater) {
    Rig rig =
        crashed("A").add(new Fact.Listing("A", market.day().plusDays(1), Fact.Trading.HALTED));
    rig.add(delisted("A", market.day().plusDays(daysLater))).waitFor(QUIET);

    assertThat(rig.alertsOn()).isEmpty();
  }

  @Test
  void aLiveSystemsOnlyBankThatFellSilentSomeDaysBefore() {
    Rig rig = crashed("A").add(delisted("A", market.day().plusDays(4)));
    rig.setClock(Market.at(market.day().plusDays(4), "17:00"));
    rig.crash();
    rig.system(Market.SYSTEM);

    rig.waitFor(QUIET);

    assertThat(rig.alertsOn()).isEmpty();
  }

  @Test
  void aCorrectionDoesNotBringThemBackThoughADayEndsMeanwhile() {
    Rig rig = crashed("A", "B");
    LocalDate last = market.day();
    rig.add(delisted("A", market.nextDay())).send(Market.close("B", market.day(), 10));
    List<Delivery> restatement = new ArrayList<>();
    rig.intercept(restatement::add);
    rig.add(new Fact.Dividend("A", last, 0.1)).stopIntercepting();
    List.of(rig.alerts, rig.daily).forEach(List::clear);

    rig.deliver(restatement.remove(0));
    rig.send(Market.close("B", market.nextDay(), 10));
    restatement.forEach(rig::deliver);

    assertThat(rig.daily).extracting(Reading::symbol).containsExactly("A", "B");
    assertThat(rig.alerts).isEmpty();
  }

  @Test
  void aSystemsLastBanksAndTheSystemItselfWhenTheInputEnds() {
    Rig rig = crashed("A", "B");
    assertThat(rig.alertsOn()).anyMatch(id -> id.contains("system_stress"));
    LocalDate day = market.nextDay();

    rig.add(delisted("A", day), delisted("B", day)).system(Market.SYSTEM).finish();

    assertThat(rig.alertsOn()).isEmpty();
  }

  @Test
  void aSystemThatItsBanksHaveLeft() {
    Rig rig = crashed("A", "B");

    rig.add(Market.instrument("A", "other"), Market.instrument("B", "other"));

    assertThat(rig.alertsOn()).noneMatch(id -> id.startsWith(Market.SYSTEM + ":"));
  }

  @Test
  void notWhileHistoryIsStillToComeOrBeforeTheDay() {
    Rig paused = crashed("A").add(delisted("A", market.day().plusDays(4)));
    Rig early = crashed("A").add(delisted("A", market.day().plusDays(1)));
    early.setClock(Market.at(market.day(), "17:00"));

    for (Rig rig : List.of(paused, early)) {
      rig.waitFor(Duration.ofHours(1));
      assertThat(rig.alertsOn()).isNotEmpty();
    }
  }
}
