package org.bankwatch.engine.calendar;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.date.HolidayCalendarId;
import java.time.LocalDate;
import java.time.Year;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.bankwatch.messages.CustomCalendar;

/** The days on which an exchange trades, and those on which it ends early. */
final class TradingDays {
  private final Predicate<LocalDate> base;
  private final DayRule holidays;
  private final DayRule halfDays;
  private final Map<Integer, Days> years = new ConcurrentHashMap<>();

  /** By day of the year. */
  private record Days(BitSet open, BitSet half) {}

  private TradingDays(Predicate<LocalDate> base, DayRule holidays, DayRule halfDays) {
    this.base = base;
    this.holidays = holidays;
    this.halfDays = halfDays;
  }

  static TradingDays where(Predicate<LocalDate> base) {
    return new TradingDays(base, DayRule.NEVER, DayRule.NEVER);
  }

  static TradingDays weekdays() {
    return where(day -> !DayRule.isWeekend(day));
  }

  /** The business days of one of OpenGamma Strata's calendars. */
  static TradingDays strata(String name) {
    return where(
        day -> HolidayCalendarId.of(name).resolve(ReferenceData.standard()).isBusinessDay(day));
  }

  static TradingDays of(CustomCalendar calendar) {
    return where(
            day ->
                !calendar
                    .weekend()
                    .contains(CustomCalendar.Weekday.valueOf(day.getDayOfWeek().name())))
        .shut(DayRule.all(calendar.holidays().stream().map(DayRule::day).toList()));
  }

  TradingDays shut(String days) {
    return shut(DayRule.days(days));
  }

  TradingDays shut(DayRule rule) {
    return new TradingDays(base, holidays.and(rule), halfDays);
  }

  TradingDays half(DayRule rule) {
    return new TradingDays(base, holidays, halfDays.and(rule));
  }

  boolean trades(LocalDate day) {
    return daysOf(day.getYear()).open().get(day.getDayOfYear());
  }

  boolean endsEarly(LocalDate day) {
    return daysOf(day.getYear()).half().get(day.getDayOfYear());
  }

  private Days daysOf(int year) {
    Days known = years.get(year);
    return known == null ? years.computeIfAbsent(year, this::workOut) : known;
  }

  private Days workOut(int year) {
    Days days = new Days(new BitSet(), new BitSet());
    for (int day = 1; day <= Year.of(year).length(); day++) {
      days.open().set(day, base.test(LocalDate.ofYearDay(year, day)));
    }
    holidays
        .in(year)
        .filter(day -> day.getYear() == year)
        .forEach(day -> days.open().clear(day.getDayOfYear()));
    halfDays.in(year).forEach(day -> days.half().set(day.getDayOfYear()));
    return days;
  }
}
