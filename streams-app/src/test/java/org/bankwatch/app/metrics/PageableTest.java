package org.bankwatch.app.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Fact.Listing;
import org.bankwatch.messages.Fact.Trading;
import org.bankwatch.messages.TradingStatus;
import org.junit.jupiter.api.Test;

/** In 2024, 1 July is a Monday and the exchange is shut on Thursday the 4th. */
class PageableTest {
  private final Floor floor = new Floor("A", "B");

  private List<String> pageable(String now) {
    return floor.scrape(now).keySet().stream()
        .filter(it -> it.startsWith("bankwatch_alert_pageable"))
        .toList();
  }

  private boolean stopped(String now) {
    return floor.scrape(now).get("bankwatch_feed_stopped{system=\"us\"}") == 1;
  }

  private double silent(String now) {
    return floor.scrape(now).get("bankwatch_banks_silent{system=\"us\"}");
  }

  private void bothTrade(String time) {
    floor.trade("A", time);
    floor.trade("B", time);
  }

  private void bothClose(String day, String published) {
    floor.close("A", day, published);
    floor.close("B", day, published);
  }

  @Test
  void aReplayStoppedInMidCrisisNeitherPagesNorGoesStale() {
    bothClose("2008-09-12", "2024-07-01T10:00");
    floor.trade("A", "2008-09-15T10:00", "2024-07-01T10:00");
    floor.raise("A", "2008-09-12", false);
    floor.raise("B", "2008-09-15", true);
    floor.raise(null, "2008-09-12", false);

    for (String now : List.of("2024-07-01T10:00", "2024-07-01T15:00", "2024-07-10T15:00")) {
      assertThat(pageable(now)).isEmpty();
      assertThat(stopped(now)).isFalse();
      assertThat(floor.scrape(now))
          .containsEntry("bankwatch_banks_current", 0.0)
          .containsEntry("bankwatch_alert_level{symbol=\"A\",system=\"us\"}", 2.0);
    }
  }

  @Test
  void todaysTradesDoNotVouchForClosesThatAreStillInThePast() {
    bothClose("2008-09-12", "2024-07-01T10:00");
    floor.raise("A", "2008-09-12", false);
    floor.raise("A", "2008-09-12", true);
    floor.raise(null, "2008-09-12", false);
    bothTrade("2024-07-01T10:00");
    assertThat(pageable("2024-07-01T10:00")).isEmpty();

    floor.raise("B", "2024-07-01", true);
    assertThat(pageable("2024-07-01T10:00"))
        .containsExactly(
            "bankwatch_alert_pageable{message=\"It fell.\",rule=\"fall\",severity=\"critical\","
                + "simulated=\"false\",symbol=\"B\",system=\"us\"}");
  }

  @Test
  void anOldAlertPagesOnceAClosePublishedOnTimeLeavesItOn() {
    floor.raise("A", "2024-03-01", false);
    floor.raise(null, "2024-03-01", false);
    floor.close("A", "2024-07-02", "2024-07-06T09:00");
    assertThat(pageable("2024-07-06T09:00")).as("two trading days late").isEmpty();

    floor.close("A", "2024-07-03", "2024-07-06T09:00");
    assertThat(pageable("2024-07-06T09:00")).as("one trading day late").hasSize(2);
  }

  @Test
  void aPageOutlastsADeadFeedAndAHaltButNotADelisting() {
    floor.close("A", "2024-07-05", "2024-07-05T16:10");
    floor.raise("A", "2024-07-05", false);
    assertThat(pageable("2024-07-07T12:00")).hasSize(1);
    assertThat(pageable("2024-09-02T12:00")).hasSize(1);

    floor.book.add(new Listing("A", LocalDate.parse("2024-07-08"), Trading.HALTED));
    floor.book.add(new Listing("A", LocalDate.parse("2024-07-10"), Trading.DELISTED));
    assertThat(pageable("2024-07-09T12:00")).hasSize(1);
    assertThat(pageable("2024-07-10T12:00")).isEmpty();
  }

  @Test
  void theCloseIsPendingFromTheBellUntilTheDailyReading() {
    String pending = "bankwatch_close_pending{symbol=\"A\",system=\"us\"}";
    floor.trade("A", "2024-07-01T15:59");
    assertThat(floor.scrape("2024-07-01T15:59:30")).containsEntry(pending, 0.0);
    assertThat(floor.scrape("2024-07-01T16:01")).containsEntry(pending, 1.0);
    floor.close("A", "2024-07-01", "2024-07-01T16:15");
    assertThat(floor.scrape("2024-07-01T16:15")).containsEntry(pending, 0.0);
  }

  @Test
  void aFeedThatStopsOnFridayStaysStoppedUntilItsNextPrice() {
    bothTrade("2024-07-05T11:00");
    assertThat(stopped("2024-07-05T11:10")).isFalse();
    assertThat(stopped("2024-07-05T11:11")).isTrue();

    bothClose("2024-07-05", "2024-07-05T16:15");
    for (String now : List.of("07-05T16:20", "07-07T12:00", "07-08T09:31", "10-01T03:00")) {
      assertThat(stopped("2024-" + now)).as(now).isTrue();
    }
    bothTrade("2024-07-08T09:32");
    assertThat(stopped("2024-07-08T09:33")).isFalse();
  }

  @Test
  void anEarlyCloseAHolidayAndTheNightAreNotSilence() {
    bothTrade("2024-07-03T12:59");
    bothClose("2024-07-03", "2024-07-03T13:15");
    for (String now : List.of("07-03T15:00", "07-04T12:00", "07-05T09:00", "07-05T09:40")) {
      assertThat(silent("2024-" + now)).as(now).isZero();
    }
    assertThat(stopped("2024-07-05T09:41")).isTrue();
  }

  @Test
  void oneSilentBankIsNotAStoppedFeedAndAHaltedOneIsNotSilent() {
    floor.trade("A", "2024-07-01T10:00");
    floor.trade("B", "2024-07-01T14:00");
    assertThat(silent("2024-07-01T14:01")).isEqualTo(1);
    assertThat(stopped("2024-07-01T14:01")).isFalse();

    floor.book.add(new Listing("A", LocalDate.parse("2024-07-01"), Trading.HALTED));
    assertThat(silent("2024-07-01T14:01")).isZero();
    floor.book.add(new Listing("B", LocalDate.parse("2024-07-01"), Trading.DELISTED));
    assertThat(stopped("2024-07-01T15:00")).isFalse();
  }

  @Test
  void aDelayedFeedIsJudgedByWhenItsPricesArrive() {
    floor.trade("A", "2024-07-01T10:00", "2024-07-01T10:15");
    assertThat(stopped("2024-07-01T10:20")).isFalse();
  }

  @Test
  void aDelayedFeedOpensLateToo() {
    floor.trade("A", "2024-07-01T15:59", "2024-07-01T16:14");

    assertThat(stopped("2024-07-02T09:55")).isFalse();
    assertThat(stopped("2024-07-02T09:56")).isTrue();
  }

  private List<String> series(String name, String now) {
    return floor.scrape(now).keySet().stream().filter(it -> it.startsWith(name)).toList();
  }

  @Test
  void silenceFromTheOpenMayBeAHolidayAndItsLineEndsThePage() {
    floor.trade("A", "2024-07-01T15:00");
    floor.trade("B", "2024-07-01T15:59");
    bothClose("2024-07-01", "2024-07-01T16:15");

    String outage = series("bankwatch_feed_outage", "2024-07-02T09:45").get(0).replace("\\", "");
    assertThat(outage).contains("maybe_holiday", "may be a holiday");

    String line = outage.substring(outage.indexOf("{\"type"), outage.indexOf("}. If not") + 1);
    floor.book.add(ReferenceData.parse(line.getBytes(StandardCharsets.UTF_8)));
    assertThat(stopped("2024-07-02T09:45")).isFalse();
  }

  @Test
  void aMarketThatHasTradedThatMorningIsOnNoHoliday() {
    bothTrade("2024-07-02T09:00");

    assertThat(series("bankwatch_feed_outage", "2024-07-02T09:45"))
        .singleElement()
        .asString()
        .contains("cause=\"stopped\"");
  }

  @Test
  void silenceAfterExtendedTradesIsNoOutageAndTheirAlertPagesIntoTheDay() {
    bothTrade("2024-07-05T15:59");
    bothTrade("2024-07-05T16:05");
    assertThat(floor.scrape("2024-07-05T16:06"))
        .containsEntry("bankwatch_close_pending{symbol=\"A\",system=\"us\"}", 1.0);
    bothClose("2024-07-05", "2024-07-05T16:15");
    floor.raise("A", "2024-07-08", true);
    List<String> page = pageable("2024-07-05T16:20");

    for (String now : List.of("2024-07-05T23:00", "2024-07-07T12:00", "2024-07-08T09:35")) {
      assertThat(floor.scrape(now))
          .containsEntry("bankwatch_feed_stopped{system=\"us\"}", 0.0)
          .containsEntry("bankwatch_close_pending{symbol=\"A\",system=\"us\"}", 0.0);
      assertThat(series("bankwatch_freshness", now)).allMatch(it -> it.contains("extended_hours"));
    }
    bothTrade("2024-07-08T09:36");
    assertThat(pageable("2024-07-08T09:37")).isEqualTo(page).hasSize(1);
  }

  @Test
  void aBanksHaltIsNewsAndNotSilenceUntilItTradesAgain() {
    floor.trade("A", "2024-07-01T10:00");
    floor.book.add(
        new TradingStatus("A", null, Floor.at("2024-07-01T10:00"), Trading.HALTED, null, "News"));

    for (String now : List.of("2024-07-01T11:00", "2024-07-03T11:00")) {
      assertThat(silent(now)).isZero();
      assertThat(series("bankwatch_freshness", now).get(0)).contains("halted");
      assertThat(series("bankwatch_market_notice", now).get(0))
          .contains("A has been halted since 2024-07-01T14:00:00Z (News)");
    }
    floor.trade("A", "2024-07-03T11:01");
    assertThat(series("bankwatch_market_notice", "2024-07-03T11:02")).isEmpty();
    assertThat(stopped("2024-07-03T11:12")).isTrue();
  }

  @Test
  void theDeskHearsOfTradingOnAShutDayAndOfACalendarThatRunsOut() {
    bothTrade("2024-07-04T10:00");
    assertThat(series("bankwatch_market_notice", "2024-07-04T10:01"))
        .singleElement()
        .asString()
        .contains("trading_while_shut", "closure", "2024-07-04", "16:00");

    bothTrade("2027-12-20T10:00");
    assertThat(series("bankwatch_market_notice", "2027-12-20T10:01"))
        .singleElement()
        .asString()
        .contains("calendar_unchecked", "known through 2027");
  }

  @Test
  void closesAloneAreOverdueOnlyWhenOneIsMissing() {
    bothClose("2024-07-01", "2024-07-01T19:00");
    assertThat(stopped("2024-07-02T15:00")).isFalse();
    assertThat(stopped("2024-07-03T09:00")).isFalse();
    assertThat(stopped("2024-07-03T09:31")).isTrue();
  }

  @Test
  void anotherMarketOfTheSystemDoesNotHideAStoppedOne() {
    floor.list("T", ZoneId.of("Asia/Tokyo"), "weekdays");
    floor.trade("T", "2024-07-02T02:59");
    bothTrade("2024-07-02T10:00");
    assertThat(stopped("2024-07-02T10:05")).isFalse();
    assertThat(stopped("2024-07-02T10:30")).isTrue();
    assertThat(silent("2024-07-02T10:30")).isEqualTo(2);
  }
}
