package org.bankwatch.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Severity;
import org.junit.jupiter.api.Test;

/** Banks on holiday, halted or late are still peers. */
class PeerGroupTest {
  private static final LocalDate FALL = LocalDate.of(2024, 11, 27);
  private static final LocalDate THANKSGIVING = FALL.plusDays(1);

  private static Rig fallenTogether(String calendarOfA) {
    return new Rig()
        .add(bank("A", calendarOfA), bank("B", "LSE"))
        .send(Market.close("A", FALL.minusDays(1), 100), Market.close("B", FALL.minusDays(1), 100))
        .send(Market.close("A", FALL, 55), Market.close("B", FALL, 55));
  }

  private static Fact bank(String symbol, String calendar) {
    return Fact.Instrument.withDefaults(
        symbol, null, null, Market.SYSTEM, null, null, null, null, null, calendar, true, false);
  }

  private static List<Alert> onBanks(Rig rig) {
    return rig.alerts.stream().filter(it -> it.symbol() != null).toList();
  }

  private static void closeB(Rig rig, LocalDate through) {
    THANKSGIVING
        .datesUntil(through.plusDays(1))
        .filter(day -> rig.book.isExpected("B", day))
        .forEach(day -> rig.send(Market.close("B", day, 55)));
  }

  @Test
  void aPeerOnHoliday() {
    Rig rig = fallenTogether("NYSE").send(Market.close("B", THANKSGIVING, 55));

    assertThat(rig.lastDaily("B").date()).isEqualTo(THANKSGIVING);
    assertThat(onBanks(rig)).isEmpty();
  }

  @Test
  void aPeerThatIsHaltedForWeeks() {
    Rig rig = fallenTogether("LSE").add(new Fact.Listing("A", THANKSGIVING, Fact.Trading.HALTED));
    closeB(rig, FALL.plusWeeks(3));

    assertThat(rig.daily("B")).hasSize(17);
    assertThat(onBanks(rig)).isEmpty();
  }

  @Test
  void aPeerThatIsLateIsNotItsOwnPeerWhenItArrives() {
    Rig rig = fallenTogether("LSE").send(Market.close("B", THANKSGIVING, 55));
    rig.waitFor(Duration.ofHours(1));
    assertThat(rig.lastDaily("B").date()).isEqualTo(THANKSGIVING);
    assertThat(onBanks(rig)).isEmpty();

    rig.send(Market.close("A", THANKSGIVING, 30));

    assertThat(onBanks(rig))
        .extracting(Alert::id)
        .containsExactly(
            "A:crash_alone:2024-11-28",
            "A:plunge_alone:2024-11-28",
            "A:distress_among_peers:2024-11-28");
  }

  @Test
  void aLateBankIsSetAgainstTheOthersAndNotAgainstItsOwnCarriedFigures() {
    Rig rig = new Rig().add(bank("A", "LSE"), bank("B", "LSE"));
    rig.send(Market.close("A", FALL, 100), Market.close("B", FALL, 100));
    rig.send(Market.close("B", THANKSGIVING, 55)).waitFor(Duration.ofHours(1));

    rig.send(Market.close("A", THANKSGIVING, 55));

    assertThat(rig.lastDaily("A").alertLevel()).isEqualTo(Severity.NONE);
  }

  @Test
  void aHaltedPeerWhoseHistoryIsBeingRestated() {
    Rig rig = fallenTogether("LSE").add(new Fact.Listing("A", THANKSGIVING, Fact.Trading.HALTED));
    List<Delivery> restatement = new ArrayList<>();
    rig.intercept(restatement::add);
    rig.add(new Fact.Dividend("A", FALL, 0.1)).stopIntercepting();

    rig.deliver(restatement.remove(0));
    closeB(rig, THANKSGIVING);
    restatement.forEach(rig::deliver);

    assertThat(rig.lastDaily("B").date()).isEqualTo(THANKSGIVING);
    assertThat(onBanks(rig)).isEmpty();
  }

  /** Five banks close at 100 twice and then at these prices, the last few of them late. */
  private static Rig withLateCloses(int late, double... prices) {
    List<String> banks = List.of("A", "B", "C", "D", "E");
    Rig rig = new Rig().add(banks.stream().map(it -> bank(it, "LSE")).toList());
    Stream.of(FALL.minusDays(1), FALL)
        .forEach(day -> banks.forEach(it -> rig.send(Market.close(it, day, 100))));
    for (int i = 0; i < prices.length; i++) {
      if (i == prices.length - late) {
        rig.waitFor(Duration.ofHours(1));
      }
      rig.send(Market.close(banks.get(i), THANKSGIVING, prices[i]));
    }
    return rig;
  }

  @Test
  void aGeneralCrashPagesOnceThoughMostBanksAreLate() {
    assertThat(withLateCloses(3, 70, 70, 70, 70, 70).alerts)
        .extracting(Alert::rule)
        .containsExactly("system_stress");
  }

  @Test
  void aLateBankIsSetAgainstTheTrueMedianOfTheOthers() {
    assertThat(onBanks(withLateCloses(1, 76, 77, 97, 98, 70))).isEmpty();
  }

  @Test
  void aDelistedBankIsNoPeer() {
    Rig rig = fallenTogether("LSE").add(new Fact.Listing("A", THANKSGIVING, Fact.Trading.DELISTED));
    closeB(rig, THANKSGIVING);

    assertThat(onBanks(rig)).extracting(Alert::symbol).containsOnly("B");
  }
}
