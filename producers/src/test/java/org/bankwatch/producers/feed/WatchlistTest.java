package org.bankwatch.producers.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.bankwatch.messages.Fact;
import org.bankwatch.producers.simulator.SimulatedHistory;
import org.junit.jupiter.api.Test;

class WatchlistTest {
  private static final LocalDate MONDAY = LocalDate.of(2024, 3, 4);

  private final List<Fact> known =
      new ArrayList<>(Watchlist.of(List.of(), List.of("JPM", "LEH")).assumed());

  @Test
  void byDefaultItFollowsRealCompaniesThatAreStillListed() {
    known.addAll(SimulatedHistory.of(1, 1, 1, MONDAY).facts());
    known.add(new Fact.Listing("LEH", MONDAY.minusYears(1), Fact.Trading.DELISTED));

    assertThat(Watchlist.companies(known, MONDAY)).containsExactly("JPM");
    assertThat(Watchlist.of(known, List.of("JPM", "GS")).warnings())
        .containsExactly("GS is new to the monitor; it is taken for a bank on the NYSE.");
  }

  @Test
  void tradesAreExpectedOnlyInHoursAndNotOnClosuresOrHalts() {
    known.add(new Fact.Closure("NYSE", MONDAY.plusDays(1), null));
    known.add(new Fact.Listing("JPM", MONDAY.plusDays(2), Fact.Trading.HALTED));
    Watchlist list = Watchlist.of(known, List.of("JPM"));

    assertThat(list.expectsTrades(Instant.parse("2024-03-04T14:30:00Z"))).isTrue();
    assertThat(list.expectsTrades(Instant.parse("2024-03-04T14:29:59Z"))).isFalse();
    assertThat(list.expectsTrades(Instant.parse("2024-03-05T15:00:00Z"))).isFalse();
    assertThat(list.expectsTrades(Instant.parse("2024-03-06T15:00:00Z"))).isFalse();
  }

  @Test
  void oneVendorSymbolCannotFeedTwoBanks() {
    assertThatThrownBy(() -> Watchlist.of(known, List.of("JPM", "LEH=JPM")))
        .hasMessageContaining("repeats a symbol");
  }

  @Test
  void aQuietNightIsHealthyAndSilenceCountsFromTheOpening() {
    long minute = Duration.ofMinutes(1).toNanos();
    Watchdog watchdog = new Watchdog(VendorFeed.Timing.withSilence(Duration.ofMinutes(2)), 0);
    watchdog.subscribed();
    for (int i = 1; i <= 602; i++) {
      assertThat(watchdog.verdict(i * minute, i, i > 600)).isEmpty();
    }
    assertThat(watchdog.verdict(603 * minute, 603, true))
        .contains("no trade for 120 s in trading hours");
  }
}
