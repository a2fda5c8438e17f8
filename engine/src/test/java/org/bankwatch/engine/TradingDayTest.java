package org.bankwatch.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bankwatch.engine.Market.at;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bankwatch.engine.prices.TickReports.Ignored;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Rejection;
import org.bankwatch.messages.Rejection.Reason;
import org.bankwatch.messages.Tick;
import org.junit.jupiter.api.Test;

/** Ticks within a day, and how a day ends. */
class TradingDayTest {
  private final Market market = new Market(1, "A");
  private final Rig rig = new Rig().add(market.allFacts()).send(market.days(300));
  private final double price = market.price("A");
  private final LocalDate yesterday = market.day();
  private final LocalDate today = market.nextDay();

  private Tick trade(String time, double factor) {
    return Tick.trade("A", at(today, time), price * factor);
  }

  private Reading closeWithoutTicks(double factor) {
    Market same = new Market(1, "A");
    return new Rig()
        .add(same.allFacts())
        .send(same.days(300))
        .send(Market.close("A", today, price * factor))
        .lastDaily("A");
  }

  @Test
  void ticksDoNotAdvanceTheRecursion() {
    rig.send(
        trade("10:00", 0.9), trade("11:00", 1.1), trade("15:00", 0.98), Market.marker("A", today));

    assertThat(rig.live).hasSize(3);
    assertThat(rig.lastDaily("A")).isEqualTo(closeWithoutTicks(0.98));
  }

  @Test
  void liveReadingsAreWhatTheCloseWouldGiveOnEveryDayOfTwoMonths() {
    Market joint = new Market(2, "A", Market.INDEX);
    Rig both = new Rig().add(joint.allFacts()).send(joint.days(300));
    for (int i = 0; i < 45; i++) {
      List<Tick> closes = joint.days(1);
      both.send(Tick.trade("A", at(joint.day(), "12:00"), joint.price("A")));
      both.send(Market.close("A", joint.day(), joint.price("A")), closes.get(1));

      assertThat(both.lastLive().figures().has(Field.GARCH_M_DD)).isTrue();
      for (Field field : Field.ALL.stream().filter(Field::live).toList()) {
        assertThat(both.lastLive().figures().get(field))
            .as("%s on %s", field, joint.day())
            .isEqualTo(both.lastDaily("A").figures().get(field));
      }
    }
  }

  @Test
  void tradesOutsideRegularHoursOrOutOfOrderDoNotMoveTheClose() {
    rig.send(
        trade("09:29:59", 0.8),
        trade("15:59", 1.01),
        trade("15:58", 0.7),
        trade("16:00:01", 0.6),
        Market.marker("A", today));

    assertThat(rig.ignored).containsExactly(Ignored.OUT_OF_ORDER);
    assertThat(rig.lastDaily("A")).isEqualTo(closeWithoutTicks(1.01));
  }

  @Test
  void publishesOneReadingASecondAndTheLastTradeAfterIt() {
    rig.send(trade("10:00:00.1", 1), trade("10:00:00.2", 0.99), trade("10:00:00.3", 0.995));
    assertThat(rig.live).hasSize(1);

    rig.setClock(at(today, "10:00:00.3"));
    rig.send(trade("10:00:01.2", 0.996), trade("10:00:01.3", 0.997));
    rig.waitFor(Duration.ofSeconds(2));
    rig.waitFor(Duration.ofSeconds(2));

    assertThat(rig.live)
        .extracting(it -> it.figures().value(Field.PRICE))
        .containsExactly(price, price * 0.996, price * 0.997);
  }

  @Test
  void aLargeSystemSpacesItsRegularReadingsButNotItsAlerts() {
    int members = 3 * Settings.DEFAULT.liveRate();
    rig.add(IntStream.range(1, members).mapToObj(i -> Market.instrument("B" + i)).toList());
    for (int second = 10; second < 20; second++) {
      rig.send(trade("10:00:" + second, 1));
    }
    assertThat(rig.live).hasSize(4);
    assertThat(Duration.between(rig.live.get(1).time(), rig.lastLive().time())).hasSeconds(6);

    rig.send(trade("10:00:19.5", 0.6));
    assertThat(rig.lastLive().time()).isEqualTo(at(today, "10:00:19.5"));
  }

  @Test
  void aCrashAlertsOnItsOwnTickEvenWithinTheSecond() {
    rig.send(trade("10:00:00.1", 1), trade("10:00:00.2", 0.6));

    assertThat(rig.raisedFrom(today))
        .filteredOn(alert -> alert.rule().equals("sharp_dd_drop"))
        .singleElement()
        .matches(Alert::live)
        .extracting(Alert::time)
        .isEqualTo(at(today, "10:00:00.2"));
    assertThat(rig.lastLive().figures().value(Field.PRICE)).isEqualTo(price * 0.6);
  }

  @Test
  void aLaterDaysTickClosesTheDay() {
    rig.send(trade("15:00", 1.01), Tick.trade("A", at(market.nextDay(), "08:00"), price));

    assertThat(rig.lastDaily("A")).isEqualTo(closeWithoutTicks(1.01));
  }

  @Test
  void theClockClosesTheDayAfterTheGraceAndOnlyOnceCaughtUp() {
    rig.setClock(at(today, "15:00"));
    rig.send(trade("15:00", 1.01));

    rig.waitFor(Duration.ofMinutes(74));
    rig.waitBehind(Duration.ofHours(1), at(today, "16:14"));
    assertThat(rig.lastDaily("A").date()).isEqualTo(yesterday);

    rig.waitFor(Duration.ofSeconds(1));
    assertThat(rig.lastDaily("A")).isEqualTo(closeWithoutTicks(1.01));
  }

  @Test
  void aReplayThatStoppedInMidDayCanBeRunAgainLater() {
    List<Tick> day = List.of(trade("10:00", 0.95), trade("11:00", 0.97), trade("15:00", 1.01));
    rig.replay(day.subList(0, 2));
    rig.waitFor(Duration.ofHours(1));
    rig.replay(day);
    rig.replay(List.of(Market.marker("A", today)));

    assertThat(rig.rejected).isEmpty();
    assertThat(rig.lastDaily("A")).isEqualTo(closeWithoutTicks(1.01));
  }

  @Test
  void badTicksAreRejectedWithTheirBytesAndHarmNothing() {
    List<Tick> bad =
        List.of(
            Tick.trade("NOBODY", at(today, "10:00"), 1),
            Tick.trade("A", at(yesterday, "10:00"), price),
            Market.close("A", yesterday, price * 2),
            Tick.trade("A", Instant.parse("2099-01-05T15:00:00Z"), price),
            Market.close("A", LocalDate.of(2099, 1, 5), price),
            Market.marker("A", LocalDate.of(2099, 1, 5)),
            Tick.trade("A", Instant.parse("2021-01-05T15:00:00Z"), price),
            Market.close("A", LocalDate.of(2016, 7, 4), price));
    rig.send(trade("09:45", 1.02)).send(bad).send(trade("15:00", 1.01), Market.marker("A", today));

    assertThat(rig.rejected)
        .extracting(Rejection::reason)
        .containsExactly(
            Reason.UNKNOWN_SYMBOL,
            Reason.DAY_CLOSED,
            Reason.DAY_CLOSED,
            Reason.FUTURE_TIME,
            Reason.FUTURE_TIME,
            Reason.FUTURE_TIME,
            Reason.FUTURE_TIME,
            Reason.NOT_A_TRADING_DAY);
    assertThat(rig.rejected).extracting(it -> Json.read(it.original(), Tick.class)).isEqualTo(bad);
    assertThat(rig.lastDaily("A")).isEqualTo(closeWithoutTicks(1.01));
  }

  @Test
  void aSecondReplayChangesNothing() {
    List<Tick> day = List.of(trade("10:00", 0.6), trade("15:00", 0.99), Market.marker("A", today));
    rig.replay(day);
    List<Object> before = published();

    Market again = new Market(1, "A");
    rig.add(again.allFacts()).replay(again.days(300));
    rig.replay(day);

    assertThat(published()).isEqualTo(before);
    assertThat(rig.rejected).isEmpty();
  }

  @Test
  void aLiveFeedCanFollowHistoryThatEndedYearsAgo() {
    LocalDate now = LocalDate.of(2026, 1, 6);
    rig.setClock(at(now, "12:00"));

    rig.send(Tick.trade("A", at(now, "11:00"), price * 1.9));
    assertThat(rig.lastLive().figures().has(Field.RETURN)).isFalse();
    assertThat(rig.lastLive().notes())
        .anyMatch(note -> note.contains("over a year after " + yesterday));
    assertThat(rig.raisedFrom(now)).isEmpty();

    rig.send(Tick.trade("A", at(now, "11:30"), price * 0.6));
    assertThat(rig.raisedFrom(now)).isNotEmpty();
  }

  @Test
  void aHaltedBankTakesNoPricesUntilItTradesAgain() {
    LocalDate next = market.nextDay();
    rig.add(
        new Fact.Listing("A", today, Fact.Trading.HALTED),
        new Fact.Listing("A", next, Fact.Trading.TRADING));
    rig.send(Market.close("A", today, price), Market.close("A", next, price / 2));

    assertThat(rig.rejected)
        .singleElement()
        .extracting(Rejection::detail)
        .asString()
        .contains("halted");
    assertThat(rig.lastDaily("A").figures().value(Field.RETURN)).isEqualTo(-0.5);
  }

  @Test
  void aTicksStateDoesNotGrowWithHistory() {
    assertThat(bytesForTenTicksAfter(2016)).isLessThan((long) (1.1 * bytesForTenTicksAfter(416)));
  }

  private static long bytesForTenTicksAfter(int days) {
    Market history = new Market(3, "A");
    Rig warmed = new Rig().add(history.allFacts());
    warmed.intercept(delivery -> {});
    warmed.send(history.days(days));
    LocalDate day = history.nextDay();
    long before = warmed.symbolStore.bytesMoved();
    for (int second = 10; second < 20; second++) {
      warmed.send(Tick.trade("A", at(day, "10:00:" + second), history.price("A")));
    }
    return warmed.symbolStore.bytesMoved() - before;
  }

  private List<Object> published() {
    List<Object> all = new ArrayList<>(rig.daily);
    all.addAll(rig.live);
    all.addAll(rig.alerts);
    return all;
  }
}
