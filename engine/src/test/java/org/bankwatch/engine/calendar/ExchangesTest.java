package org.bankwatch.engine.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.testkit.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The built-in calendars against an independent list of days, and against real prices. */
class ExchangesTest {
  /** The list begins after New Year's Day. */
  private static final LocalDate FIRST = LocalDate.of(2003, 1, 2);

  private static final LocalDate END = LocalDate.of(Calendar.LAST_YEAR_CHECKED + 1, 1, 1);

  @Test
  void everyExchangeHasTheListedHoursHolidaysAndHalfDays() {
    Map<String, Set<String>> listed =
        Shared.rows("reference/exchange-days.csv").stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.text("mic"),
                    Collectors.mapping(
                        row -> row.text("date") + " " + row.text("closes"), Collectors.toSet())));
    SoftAssertions softly = new SoftAssertions();
    for (var row : Shared.rows("reference/exchange-hours.csv")) {
      String mic = row.text("mic");
      ZoneId zone = ZoneId.of(row.text("time_zone"));
      LocalTime opens = LocalTime.parse(row.text("opens"));
      LocalTime closes = LocalTime.parse(row.text("closes"));
      ExchangeHours hours = Calendar.named(mic).hours().orElseThrow();
      Schedule schedule =
          new Schedule(
              Instrument.withDefaults(
                  "A", null, null, null, null, null, zone, opens, closes, mic, null, null),
              Map.of());
      Set<String> ours = exceptions(schedule);

      softly.assertThat(without(listed.get(mic), ours)).as(mic + " lacks").isEmpty();
      softly.assertThat(without(ours, listed.get(mic))).as(mic + " adds").isEmpty();
      softly
          .assertThat(List.of(hours.opens(), hours.usual().closes()))
          .as(mic)
          .containsExactly(opens, closes);
      softly
          .assertThat(END.atStartOfDay(hours.zone()).toInstant())
          .isEqualTo(END.atStartOfDay(zone).toInstant());
      softly
          .assertThat(
              hours.lunch() == null ? "-" : hours.lunch().starts() + "-" + hours.lunch().ends())
          .isEqualTo(row.text("break_starts") + "-" + row.text("break_ends"));
    }
    softly.assertThat(listed).hasSize(20);
    softly.assertAll();
  }

  private static Set<String> exceptions(Schedule schedule) {
    Instrument it = schedule.instrument();
    return FIRST
        .datesUntil(END)
        .filter(day -> schedule.trades(day) || !DayRule.isWeekend(day))
        .map(
            day ->
                day
                    + " "
                    + (schedule.trades(day)
                        ? LocalTime.ofInstant(schedule.closesAt(day), it.timeZone())
                        : ""))
        .filter(line -> !line.endsWith(" " + it.closes()))
        .collect(Collectors.toSet());
  }

  private static List<String> without(Set<String> all, Set<String> some) {
    return all.stream().filter(it -> !some.contains(it)).sorted().toList();
  }

  @ParameterizedTest
  @CsvSource({
    "us-sp500-2000-2020, XNYS",
    "uk-2000-2016, XLON",
    "canada-1995-2024, XTSE",
    "sweden-1994-2017, XSTO"
  })
  void theYearsBeforeTheListHaveTheDaysOfRealPrices(String dataset, String mic) throws IOException {
    LocalDate from = LocalDate.of(2000, 2, 1);
    try (var lines = Files.lines(Shared.path("data/crises/" + dataset + "/prices.csv"))) {
      List<LocalDate> real =
          lines
              .skip(1)
              .map(line -> line.substring(0, line.indexOf(',')))
              .distinct()
              .map(LocalDate::parse)
              .filter(day -> !day.isBefore(from) && day.isBefore(FIRST))
              .sorted()
              .toList();

      assertThat(from.datesUntil(FIRST).filter(Calendar.named(mic)::trades).toList())
          .isEqualTo(real);
    }
  }
}
