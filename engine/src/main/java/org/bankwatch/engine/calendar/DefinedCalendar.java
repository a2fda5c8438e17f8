package org.bankwatch.engine.calendar;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.IntSummaryStatistics;
import org.bankwatch.messages.CustomCalendar;
import org.bankwatch.messages.Fact.Instrument;
import org.jspecify.annotations.Nullable;

/**
 * A calendar's days and hours, built in or a user's.
 *
 * @param firstYear the first year whose holidays are known; {@code lastYear} likewise
 */
record DefinedCalendar(
    TradingDays days, @Nullable ExchangeHours hours, int firstYear, int lastYear) {
  static DefinedCalendar of(Calendar calendar) {
    return calendar
        .hours()
        .map(
            hours ->
                new DefinedCalendar(
                    calendar.days(),
                    hours,
                    calendar.firstYearChecked(),
                    Calendar.LAST_YEAR_CHECKED))
        .orElseGet(() -> forAllYears(calendar.days(), null));
  }

  /** Holidays that are listed by date are known only for the years that the list spans. */
  static DefinedCalendar of(CustomCalendar custom) {
    ExchangeHours.End end =
        new ExchangeHours.End(custom.closes(), custom.closes(), custom.closes());
    LocalTime starts = custom.breakStarts();
    LocalTime ends = custom.breakEnds();
    ExchangeHours hours =
        new ExchangeHours(
            custom.timeZone(),
            custom.opens(),
            end,
            end,
            starts == null || ends == null ? null : new ExchangeHours.Break(starts, ends));
    IntSummaryStatistics years =
        custom.holidays().stream()
            .filter(day -> day.matches("\\d{4}-.*"))
            .mapToInt(day -> LocalDate.parse(day).getYear())
            .summaryStatistics();
    return years.getCount() == 0
        ? forAllYears(TradingDays.of(custom), hours)
        : new DefinedCalendar(TradingDays.of(custom), hours, years.getMin(), years.getMax());
  }

  private static DefinedCalendar forAllYears(TradingDays days, @Nullable ExchangeHours hours) {
    return new DefinedCalendar(days, hours, Year.MIN_VALUE, Year.MAX_VALUE);
  }

  /** The instrument, with this calendar's hours if it states none. */
  Instrument complete(Instrument it) {
    if (hours == null
        || !it.opens().equals(LocalTime.MIDNIGHT)
        || !it.closes().equals(Instrument.END_OF_DAY)
        || !(it.timeZone().equals(ZoneOffset.UTC) || it.timeZone().equals(hours.zone()))) {
      return it;
    }
    return new Instrument(
        it.symbol(),
        it.name(),
        it.kind(),
        it.system(),
        it.group(),
        it.currency(),
        hours.zone(),
        hours.opens(),
        hours.closes(),
        it.calendar(),
        it.simulated(),
        it.assumed());
  }
}
