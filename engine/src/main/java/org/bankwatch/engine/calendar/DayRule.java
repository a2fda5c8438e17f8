package org.bankwatch.engine.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The days of a year that a holiday or half day falls on. */
@FunctionalInterface
interface DayRule {
  DayRule NEVER = year -> Stream.empty();

  Stream<LocalDate> in(int year);

  /** Days written like 2012-10-29 (once), 12-25 or easter-2 (every year), with spaces between. */
  static DayRule days(String days) {
    return all(Arrays.stream(days.split(" ", -1)).map(DayRule::day).toList());
  }

  static DayRule day(String day) {
    if (day.startsWith("easter")) {
      int offset = Integer.parseInt(day.substring("easter".length()));
      return year -> Stream.of(easter(year).plusDays(offset));
    } else if (day.length() > "12-25".length()) {
      LocalDate date = LocalDate.parse(day);
      return year -> Stream.of(date).filter(it -> it.getYear() == year);
    }
    MonthDay date = MonthDay.parse("--" + day);
    return year -> date.isValidYear(year) ? Stream.of(date.atYear(year)) : Stream.empty();
  }

  static DayRule all(List<DayRule> rules) {
    return year -> rules.stream().flatMap(rule -> rule.in(year));
  }

  default DayRule and(DayRule other) {
    return all(List.of(this, other));
  }

  default DayRule from(int first) {
    return years(year -> year >= first);
  }

  default DayRule through(int last) {
    return years(year -> year <= last);
  }

  default DayRule except(Integer... years) {
    List<Integer> excepted = List.of(years);
    return years(year -> !excepted.contains(year));
  }

  /** The first such weekday on or after each day. */
  default DayRule next(DayOfWeek weekday) {
    return moved(day -> day.with(TemporalAdjusters.nextOrSame(weekday)));
  }

  /** A day at the weekend moves back to Friday. */
  default DayRule orFridayBefore() {
    return moved(day -> isWeekend(day) ? day.with(DayOfWeek.FRIDAY) : day);
  }

  /** A day at the weekend moves on to Monday. */
  default DayRule orMondayAfter() {
    return moved(day -> isWeekend(day) ? day.with(DayOfWeek.MONDAY).plusWeeks(1) : day);
  }

  /** A day at the weekend moves on by two, so that two days in a row stay two. */
  default DayRule orTwoDaysAfter() {
    return moved(day -> isWeekend(day) ? day.plusDays(2) : day);
  }

  private DayRule years(IntPredicate wanted) {
    return year -> wanted.test(year) ? in(year) : Stream.empty();
  }

  private DayRule moved(UnaryOperator<LocalDate> move) {
    return year -> in(year).map(move);
  }

  static boolean isWeekend(LocalDate day) {
    return day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0;
  }

  /** Western Easter Sunday: the first after the full moon that the Gregorian epact gives. */
  private static LocalDate easter(int year) {
    int golden = year % 19 + 1;
    int century = year / 100 + 1;
    int epact = Math.floorMod(11 * golden + 27 + (8 * century + 5) / 25 - 3 * century / 4, 30);
    if (epact == 24 || (epact == 25 && golden > 11)) {
      epact++;
    }
    LocalDate fullMoon = LocalDate.of(year, 3, 21).plusDays(Math.floorMod(23 - epact, 30));
    return fullMoon.with(TemporalAdjusters.next(DayOfWeek.SUNDAY));
  }
}
