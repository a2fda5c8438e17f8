package org.bankwatch.engine.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import org.bankwatch.engine.Market;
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

  @Test
  void everyCalendarLoadsAndAnUnknownOneIsRefused() {
    assertThat(Calendar.values()).allMatch(calendar -> calendar.trades(LocalDate.of(2024, 2, 7)));
    assertThat(Calendar.named("xsto")).isEqualTo(Calendar.STOCKHOLM);
    assertThatThrownBy(() -> Calendar.named("Mars"))
        .hasMessageContaining("'Mars'")
        .hasMessageContaining("NYSE");
  }
}
