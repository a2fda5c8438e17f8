package org.bankwatch.engine.calendar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bankwatch.engine.Market;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Fact;
import org.bankwatch.testkit.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleTest {
  private final Schedule newYork = new Schedule(Market.instrument("A"), Map.of());

  @ParameterizedTest
  @CsvSource({
    "2008-03-07, 2008-03-07T21:00:00Z",
    "2008-03-10, 2008-03-10T20:00:00Z",
    "2008-10-31, 2008-10-31T20:00:00Z",
    "2008-11-03, 2008-11-03T21:00:00Z",
    "2008-11-28, 2008-11-28T18:00:00Z"
  })
  void closingTimeFollowsDaylightSavingAndHalfDays(LocalDate day, Instant closes) {
    assertThat(newYork.closesAt(day)).isEqualTo(closes);
    assertThat(newYork.isOpen(closes)).isTrue();
    assertThat(newYork.isOpen(closes.plusMillis(1))).isFalse();
    assertThat(newYork.lastEnded(closes)).isBefore(day);
    assertThat(newYork.lastEnded(closes.plusMillis(1))).isEqualTo(day);
  }

  @Test
  void theDateIsTheExchanges() {
    assertThat(newYork.dateOf(Instant.parse("2008-09-16T03:00:00Z"))).isEqualTo("2008-09-15");
  }

  @Test
  void aWeekWithGoodFridayEndsOnThursday() {
    assertThat(newYork.endsWeek(LocalDate.of(2008, 3, 20))).isTrue();
    assertThat(newYork.endsWeek(LocalDate.of(2008, 3, 27))).isFalse();
  }

  @Test
  void closuresShutADayOrOpenAHoliday() {
    LocalDate storm = LocalDate.of(2030, 2, 5);
    LocalDate holiday = LocalDate.of(2030, 12, 25);
    Schedule amended =
        new Schedule(
            Market.instrument("A"),
            Map.of(
                storm,
                new Fact.Closure("NYSE", storm, null),
                holiday,
                new Fact.Closure("NYSE", holiday, LocalTime.NOON)));

    assertThat(amended.next(storm.minusDays(1))).isEqualTo(storm.plusDays(1));
    assertThat(amended.trades(holiday)).isTrue();
    assertThat(amended.closesAt(holiday)).isEqualTo("2030-12-25T17:00:00Z");
  }

  @Test
  void nyseHasExactlyTheDaysOfTheRealData() {
    List<LocalDate> real =
        Shared.rows("data/us-2002-2019/rates.csv").stream().map(row -> row.date("date")).toList();

    assertThat(
            real.get(0)
                .datesUntil(real.get(real.size() - 1).plusDays(1))
                .filter(newYork::trades)
                .toList())
        .isEqualTo(real);
  }

  private static Schedule on(String calendar, String hours, String... facts) {
    ReferenceData book = new ReferenceData();
    Stream.concat(
            Stream.of(
                "{'type':'instrument','symbol':'A','calendar':'" + calendar + "'" + hours + "}"),
            Stream.of(facts))
        .forEach(it -> book.add(ReferenceData.parse(it.replace('\'', '"').getBytes(UTF_8))));
    return book.schedule("A").orElseThrow();
  }

  private static String hours(String zone, String opens, String closes) {
    return ",'time_zone':'%s','opens':'%s','closes':'%s'".formatted(zone, opens, closes);
  }

  @ParameterizedTest
  @CsvSource({
    "Europe/London, 08:00, 16:36, 2026-12-23, 16:30, 16:36",
    "Europe/London, 08:00, 16:36, 2026-12-24, 12:30, 12:36",
    "Europe/London, 08:00, 16:30, 2026-12-24, 12:30, 12:30",
    "Europe/Paris,  09:00, 17:36, 2026-12-24, 12:30, 12:36",
    "UTC,           07:00, 22:00, 2026-12-23, 22:00, 22:00"
  })
  void theAuctionCountsAsFarAsTheInstrumentsHoursIncludeIt(
      String zone, String opens, String closes, LocalDate day, String auction, String end) {
    Schedule london = on("XLON", hours(zone, opens, closes));

    assertThat(london.auctionAt(day)).isEqualTo(day + "T" + auction + ":00Z");
    assertThat(london.closesAt(day)).isEqualTo(day + "T" + end + ":00Z");
  }

  @Test
  void silenceLeavesOutTheBreakTheAuctionAndHalts() {
    Schedule tokyo =
        on(
            "XTKS",
            hours("Asia/Tokyo", "09:00", "15:30"),
            "{'type':'trading_status','calendar':'JPX','time':'2026-12-21T10:00:00+09:00','status':'halted'}",
            "{'type':'trading_status','symbol':'A','time':'2026-12-21T10:10:00+09:00','status':'halted'}",
            "{'type':'trading_status','symbol':'A','time':'2026-12-21T10:30:00+09:00','status':'trading'}");
    LocalDate day = LocalDate.of(2026, 12, 21);
    Instant opens = tokyo.opensAt(day);

    assertThat(tokyo.silence(day, opens, tokyo.closesAt(day))).hasMinutes(390 - 60 - 5 - 30);
    assertThat(tokyo.halt(opens, opens.plusSeconds(65 * 60))).get().matches(Halt::marketWide);
    assertThat(tokyo.halt(opens, opens.plusSeconds(80 * 60))).get().matches(it -> !it.marketWide());
    assertThat(tokyo.halt(opens.plusSeconds(79 * 60), opens.plusSeconds(80 * 60)))
        .as("a trade ends the instrument's halt")
        .isEmpty();
  }

  @Test
  void aUsersCalendarHasItsOwnHoursWeekendHolidaysAndClosures() {
    Schedule own =
        on(
            "custom:Gulf",
            "",
            "{'type':'closure','calendar':'weekdays','date':'2027-03-08'}",
            "{'type':'closure','calendar':'custom:other','date':'2027-03-08'}",
            "{'type':'closure','calendar':'custom:gulf','date':'2027-03-11'}",
            "{'type':'calendar','calendar':'custom:gulf','time_zone':'Asia/Riyadh','opens':'10:00',"
                + "'closes':'15:00','break_starts':'12:00','break_ends':'13:00',"
                + "'weekend':['friday','saturday'],'holidays':['2027-03-10','03-09','easter-14']}");
    LocalDate sunday = LocalDate.of(2027, 3, 7);

    assertThat(sunday.datesUntil(sunday.plusDays(9)).filter(own::trades))
        .map(LocalDate::getDayOfMonth)
        .containsExactly(7, 8, 15);
    assertThat(own.closesAt(sunday)).isEqualTo("2027-03-07T12:00:00Z");
    assertThat(own.silence(sunday, Instant.EPOCH, own.closesAt(sunday))).hasHours(4);
    assertThat(own.doubt(sunday)).isEmpty();
    assertThat(own.doubt(sunday.plusYears(1))).get().asString().contains("known through 2027");
    assertThat(on("custom:Gulf", "").doubt(sunday)).get().asString().contains("not defined");
  }

  @Test
  void aYearThatWasNeverCheckedIsDoubtedUntilTheUserAmendsIt() {
    LocalDate day = LocalDate.of(2028, 3, 1);

    assertThat(on("XLON", "").doubt(day.minusYears(1))).isEmpty();
    assertThat(on("XLON", "").doubt(day)).get().asString().contains("known through 2027");
    assertThat(on("XLON", "").doubt(day.withYear(2002))).get().asString().contains("from 2003");
    assertThat(on("XLON", "", "{'type':'closure','calendar':'LSE','date':'2028-01-03'}").doubt(day))
        .isEmpty();
    assertThat(on("weekdays", "").doubt(day)).isEmpty();
  }

  @Test
  void everyCalendarLoadsAndAnUnknownOneIsRefused() {
    assertThat(Calendar.values()).allMatch(calendar -> calendar.trades(LocalDate.of(2024, 2, 7)));
    assertThat(Calendar.named("xsto")).isEqualTo(Calendar.STOCKHOLM);
    assertThatThrownBy(() -> Calendar.named("Mars"))
        .hasMessageContaining("'Mars'")
        .hasMessageContaining("NYSE");
  }
}
