package org.bankwatch.app.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bankwatch.app.view.Samples.at;

import java.time.Duration;
import java.util.Map;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.messages.Fact.Trading;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimelinessTest {
  private static final Schedule NYSE = new Schedule(Samples.instrument("A", Kind.BANK), Map.of());
  private static final Duration STALE_AFTER = Duration.ofMinutes(5);

  // 29 August 2008 was a Friday, and 1 September was Labor Day.
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      textBlock =
          """
          trades are arriving,         2008-08-28, 2008-08-29T11:00, 2008-08-29T11:04, LIVE
          the feed has stopped,        2008-08-28, 2008-08-29T11:00, 2008-08-29T11:06, STALE
          just opened,                 2008-08-28, 2008-08-28T15:59, 2008-08-29T09:33, CLOSED
          no trade since the opening,  2008-08-28, 2008-08-28T15:59, 2008-08-29T09:36, STALE
          the close is on its way,     2008-08-28, 2008-08-29T15:59, 2008-08-29T16:30, CLOSED
          a holiday,                   2008-08-29, 2008-08-29T15:59, 2008-09-01T12:00, CLOSED
          the day was closed early,    2008-08-29, 2008-08-29T11:00, 2008-08-29T12:00, CLOSED
          trades but no closes,        2008-08-26, 2008-08-29T11:00, 2008-08-29T11:01, STALE
          the first day,                         , 2008-08-29T11:00, 2008-08-29T11:01, LIVE
          closes only,                 2008-08-28,                 , 2008-08-29T15:00, CLOSED
          a file may take the weekend, 2008-08-28,                 , 2008-09-02T09:00, CLOSED
          the file did not come,       2008-08-28,                 , 2008-09-02T09:31, STALE
          back to closes only,         2008-08-28, 2008-08-20T15:59, 2008-08-29T12:00, CLOSED
          dead for a year,             2008-08-28, 2008-08-28T15:59, 2009-08-29T12:00, STALE
          nothing yet,                           ,                 , 2008-08-29T12:00, NO_DATA
          """)
  void followsTradingHours(
      String name, String close, String trade, String now, Freshness expected) {
    Published daily = close == null ? null : promptly(Samples.close("A", close, 3));
    Published live = trade == null ? null : promptly(Samples.live("A", trade, 3));

    assertThat(Timeliness.of(NYSE, Trading.TRADING, daily, live, at(now), STALE_AFTER))
        .isEqualTo(expected);
  }

  @Test
  void aReplayIsHistoricalAndNotStale() {
    Published daily = new Published(Samples.close("A", "2008-08-28", 3), at("2020-03-02T11:00"));

    assertThat(Timeliness.of(NYSE, Trading.TRADING, daily, null, daily.at(), STALE_AFTER))
        .isEqualTo(Freshness.HISTORICAL);
  }

  @ParameterizedTest
  @CsvSource({"HALTED, HALTED", "DELISTED, DELISTED"})
  void nothingIsDueFromABankThatDoesNotTrade(Trading listing, Freshness expected) {
    Published live = promptly(Samples.live("A", "2008-08-29T10:00", 3));

    assertThat(Timeliness.of(NYSE, listing, null, live, at("2008-08-29T12:00"), STALE_AFTER))
        .isEqualTo(expected);
  }

  private static Published promptly(Reading reading) {
    return new Published(reading, reading.time());
  }
}
