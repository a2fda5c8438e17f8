package org.bankwatch.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Rejection;
import org.bankwatch.messages.Severity;
import org.bankwatch.messages.Tick;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Prices outside regular hours, and on days that the calendar has as shut. Times are of 2015. */
class ExtendedHoursTest {
  private static final List<String> BANKS = List.of("A", "B", "C", "D", "E");

  /** Wednesday 1 July has closed at 100. The exchange is shut on Friday the 3rd. */
  private final Rig rig = opened();

  private static Rig opened() {
    Rig rig = new Rig().add(BANKS.stream().map(Market::instrument).toList());
    closeAll(rig, "06-30", 100);
    closeAll(rig, "07-01", 100);
    return rig;
  }

  private static Instant at(String time) {
    return LocalDateTime.parse("2015-" + time).atZone(ZoneId.of("America/New_York")).toInstant();
  }

  private static LocalDate day(String day) {
    return LocalDate.parse("2015-" + day);
  }

  private static Tick close(String symbol, String day, double price) {
    return Tick.closing(symbol, day(day), at(day + "T16:00"), price, null);
  }

  private static void closeAll(Rig rig, String day, double price) {
    BANKS.forEach(symbol -> rig.send(close(symbol, day, price)));
  }

  /** One trade a minute, each followed by the comparisons that the clock would bring. */
  private void trade(String symbol, String from, double... prices) {
    for (int i = 0; i < prices.length; i++) {
      rig.replay(List.of(Tick.trade(symbol, at(from).plusSeconds(60L * i), prices[i])));
      rig.system(Market.SYSTEM).compareLive();
      rig.system(Market.SYSTEM).compareLive();
    }
  }

  private List<Alert> critical() {
    return rig.alerts.stream().filter(it -> it.severity() == Severity.CRITICAL).toList();
  }

  @Test
  void aFallIsShownAtOnceAndAlertsWhenTwoMoreTradesBearItOut() {
    trade("A", "07-02T04:00", 60, 62);

    assertThat(rig.lastLive().extendedHours()).isTrue();
    assertThat(rig.lastLive().figures().value(Field.RETURN)).isCloseTo(-0.38, within(1e-12));
    assertThat(rig.alerts).isEmpty();

    trade("A", "07-02T04:02", 61);

    assertThat(critical()).isNotEmpty().allMatch(it -> it.extendedHours() && it.live());
    assertThat(critical().get(0).time()).isEqualTo(at("07-02T04:02"));
    assertThat(rig.live.stream().flatMap(it -> it.notes().stream()))
        .anyMatch(it -> it.contains("62.0"));
  }

  @Test
  void aBacklogGivesTheAlertWithoutTheClock() {
    double[] prices = {60, 60, 60, 99, 99, 99};
    for (int i = 0; i < prices.length; i++) {
      rig.send(Tick.trade("A", at("07-02T04:0" + i), prices[i]));
    }

    assertThat(critical().get(0).time()).isEqualTo(at("07-02T04:02"));
  }

  @Test
  void neitherTwoBadPrintsNorOneOrdersBurstRaiseAnAlert() {
    trade("A", "07-02T04:00", 60, 60, 100, 100, 100, 100, 1, 100);
    for (int i = 0; i < 20; i++) {
      rig.send(Tick.trade("B", at("07-02T05:00").plusMillis(i), 60));
    }
    trade("B", "07-02T05:01", 100);

    assertThat(rig.alerts).isEmpty();
    assertThat(rig.live).noneMatch(it -> it.figures().value(Field.PRICE) == 1);
  }

  @Test
  void anEveningsAlertLastsThroughAHolidayAndIntoTheDay() {
    closeAll(rig, "07-02", 100);
    trade("A", "07-02T17:00", 60, 60, 60, 100, 60);
    List<Alert> overnight = List.copyOf(rig.alerts);
    trade("A", "07-06T08:00", 61);
    trade("A", "07-06T09:30", 62, 99, 61);

    assertThat(rig.alerts)
        .isEqualTo(overnight)
        .isNotEmpty()
        .allMatch(it -> it.date().equals(day("07-06")));
    assertThat(rig.lastLive().extendedHours()).isFalse();
    assertThat(rig.lastLive().alertLevel()).isEqualTo(Severity.CRITICAL);

    closeAll(rig, "07-06", 99);
    assertThat(rig.alertsOn()).isEmpty();
  }

  @Test
  void aRecoveryThatIsBorneOutEndsTheAlertBeforeTheOpen() {
    trade("A", "07-02T04:00", 60, 60, 60, 99, 99);
    assertThat(rig.alertsOn()).isNotEmpty();

    trade("A", "07-02T05:00", 99);
    assertThat(rig.alertsOn()).isEmpty();
  }

  @Test
  void beforeTheOfficialCloseTheLastRegularTradeStandsIn() {
    BANKS.forEach(symbol -> trade(symbol, "07-02T15:59", 90));
    trade("A", "07-02T16:01", 54, 54, 54);

    assertThat(rig.lastLive().date()).isEqualTo(day("07-06"));
    assertThat(rig.lastLive().figures().value(Field.RETURN)).isCloseTo(-0.4, within(1e-12));
    List<Alert> raised = critical();
    assertThat(raised).isNotEmpty().allMatch(it -> it.state() == Alert.State.RAISED);

    closeAll(rig, "07-02", 91);

    assertThat(rig.lastDaily("A").figures().value(Field.PRICE)).isEqualTo(91);
    assertThat(critical()).isEqualTo(raised);
  }

  @Test
  void aQuietEveningNeitherEndsTheDaysAlertNorSinglesOutABankInAGeneralCrash() {
    BANKS.forEach(
        symbol -> rig.send(Tick.trade(symbol, at("07-02T15:59"), symbol.equals("A") ? 30 : 70)));
    trade("A", "07-02T15:59:30", 30);
    List<Alert> ofTheDay = critical();
    trade("A", "07-02T16:01", 30, 30, 30);
    BANKS.subList(1, 4).forEach(symbol -> trade(symbol, "07-02T16:04", 70, 70, 70));

    assertThat(ofTheDay).anyMatch(it -> "A".equals(it.symbol()));
    assertThat(critical()).isEqualTo(ofTheDay);
  }

  @Test
  void theEveOfAReverseSplitIsNoCrash() {
    rig.add(new Fact.Split("A", day("07-02"), 0.5));
    trade("A", "07-01T17:00", 100, 100, 100);
    trade("A", "07-02T08:00", 200);

    assertThat(rig.live).hasSize(4).allMatch(it -> it.figures().value(Field.RETURN) == 0);
  }

  @Test
  void dailyResultsAreTheSameWithAnyExtendedTrades() {
    Market market = new Market(3, "A", "B", Market.INDEX);
    List<Tick> mixed = new ArrayList<>(market.days(265));
    List<Tick> regular = new ArrayList<>(mixed);
    // These days have two month ends, at which the models are fitted again.
    List<Tick> closes = market.days(35);
    Random random = new Random(3);
    for (Tick close : closes) {
      Tick last = Tick.trade(close.symbol(), close.time().minusSeconds(1), close.price());
      regular.addAll(List.of(last, close));
      for (int minutes : new int[] {-600, -599, -598, 0, 1, 2, 3}) {
        Instant time = close.time().plusSeconds(60L * minutes);
        double price = close.price() * (0.5 + random.nextDouble());
        mixed.add(minutes == 0 ? last : Tick.trade(close.symbol(), time, price));
      }
      mixed.add(close);
    }
    List<Fact> facts =
        List.of(Market.instrument("A"), Market.instrument("B"), Market.instrument(Market.INDEX));
    Rig with = new Rig().add(facts).send(mixed);
    Rig without = new Rig().add(facts).send(regular);

    assertThat(with.rejected).isEmpty();
    assertThat(with.alerts).anyMatch(Alert::extendedHours);
    assertThat(with.alertsOn()).containsAll(without.alertsOn());
    assertThat(with.daily).hasSize(600).isEqualTo(without.daily);
    assertThat(with.systemic).isEqualTo(without.systemic);
    assertThat(with.alerts.stream().filter(it -> !it.live()).toList())
        .isEqualTo(without.alerts.stream().filter(it -> !it.live()).toList());
  }

  @Test
  void tradingOnAShutDayAlertsAndTheLineInItsRejectionOpensTheDay() {
    closeAll(rig, "07-02", 100);
    trade("A", "07-03T10:00", 60, 60, 61);

    assertThat(critical()).isNotEmpty();
    assertThat(rig.rejected)
        .hasSize(3)
        .allMatch(it -> it.reason() == Rejection.Reason.NOT_A_TRADING_DAY);

    String detail = rig.rejected.get(0).detail();
    rig.add(
        Json.read(
            detail.substring(detail.indexOf('{')).getBytes(StandardCharsets.UTF_8), Fact.class));
    for (int i = 0; i < 2; i++) {
      rig.waitFor(Duration.ofHours(1));
    }

    assertThat(rig.lastDaily("A").date()).isEqualTo(day("07-03"));
    assertThat(rig.lastDaily("A").figures().value(Field.PRICE)).isEqualTo(61);
    assertThat(rig.alertsOn()).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aCalendarThatIsMendedDaysLaterGivesWhatARightOneWouldHave(boolean officialClose) {
    Fact open = new Fact.Closure("NYSE", day("07-03"), LocalTime.of(16, 0));
    Rig right = opened().add(open);
    for (Rig it : List.of(rig, right)) {
      closeAll(it, "07-02", 100);
      for (String symbol : BANKS) {
        it.send(Tick.trade(symbol, at("07-03T12:00"), 97));
        it.send(officialClose ? List.of(close(symbol, "07-03", 95)) : List.of());
      }
      closeAll(it, "07-06", 96);
    }
    rig.add(open);
    closeAll(rig, "07-07", 98);
    closeAll(right, "07-07", 98);

    assertThat(lastReturns(rig)).isEqualTo(lastReturns(right));
  }

  private static List<String> lastReturns(Rig rig) {
    List<Reading> all = rig.daily("A");
    return all.subList(all.size() - 3, all.size()).stream()
        .map(it -> it.date() + " " + it.figures().value(Field.RETURN))
        .toList();
  }

  @Test
  void closesStayWhenTheCalendarLaterShutsTheirDay() {
    closeAll(rig, "07-02", 90);
    trade("A", "07-06T10:00", 91);
    rig.add(
        new Fact.Closure("NYSE", day("07-02"), null), new Fact.Closure("NYSE", day("07-06"), null));
    rig.add(new Fact.Correction("A", day("07-01"), 99.0, null));
    closeAll(rig, "07-07", 92);

    assertThat(rig.daily("A").stream().filter(it -> it.revision() == 1))
        .map(it -> it.figures().value(Field.PRICE))
        .containsExactly(99.0, 90.0, 91.0, 92.0);
  }

  @Test
  void aClosureMovesTheEndOfADayThatIsOpen() {
    rig.setClock(at("07-02T15:59"));
    rig.send(Tick.trade("A", at("07-02T15:59"), 99));
    rig.add(new Fact.Closure("NYSE", day("07-02"), LocalTime.of(18, 0)));
    rig.waitFor(Duration.ofHours(1));
    rig.send(Tick.trade("A", at("07-02T16:59"), 98));

    assertThat(rig.rejected).isEmpty();
    assertThat(rig.lastLive().extendedHours()).isFalse();
  }
}
