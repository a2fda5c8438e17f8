package org.bankwatch.datasets.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bankwatch.datasets.table.Spelling.DateOrder;
import org.jspecify.annotations.Nullable;

/** A date as it was written, before the order of day and month is known. */
public record DateText(Shape shape, int first, int second, int third, @Nullable TimeText clock) {
  private static final int LONGEST = 64;
  private static final int LAST_SHORT_YEAR = 68;
  private static final Pattern TIME_STARTS =
      Pattern.compile(
          "(?i)(?:(?<=\\d)T|[ ,_]++(?:at |kl\\.? )?)(?=\\d{1,2}:\\d\\d|\\d{6}(?!\\d)|\\d\\d?\\.\\d\\d(?:\\.\\d\\d)?$)");
  private static final Pattern THREE_NUMBERS =
      Pattern.compile("(\\d{1,4})([-/. ]) ?(\\d{1,2})\\2 ?(\\d{1,4})\\.?");
  private static final Pattern COMPACT =
      Pattern.compile("((?:19|20)\\d\\d)(0[1-9]|1[0-2])([0-3]\\d)(?:(\\d{6})|\\.0)?");
  private static final Pattern YEAR_AND_MONTH = Pattern.compile("(?:19|20)\\d\\d(?:0[1-9]|1[0-2])");
  private static final Pattern NUMBER = Pattern.compile("\\d{4,19}(?:[.,]\\d{1,20})?");
  private static final Pattern TOKEN = Pattern.compile("\\d{1,9}|\\p{L}+");
  private static final Pattern PUNCTUATED = Pattern.compile("[\\p{L}\\d ,./'-]+");
  private static final Set<String> FILLERS =
      Set.of("st", "nd", "rd", "th", "of", "de", "er", "den", "r", "年", "月", "日");
  private static final String YEAR = "(?<year>(?:18|19|20)\\d\\d)";
  private static final String ANY_YEAR = "'?(?<year>(?:18|19|20)?\\d\\d)";
  private static final String QUARTER =
      "(?:q|kv?|t|qtr|quarter|quartal|kvartal|trimestre|trim)\\.? ?";

  /** A way to write part {@code n} of a year, where a part has so many months. */
  private record Period(Pattern pattern, int months) {
    Period(String pattern, int months) {
      this(Pattern.compile(pattern, Pattern.CASE_INSENSITIVE), months);
    }
  }

  private static final List<Period> PERIODS =
      List.of(
          new Period(QUARTER + "(?<n>[1-4])[-/ _.:]*" + ANY_YEAR, 3),
          new Period(YEAR + "[-/ _.:]*" + QUARTER + "(?<n>[1-4])", 3),
          new Period("(?<n>[1-4])\\.? ?" + QUARTER + "[-/ ]?" + ANY_YEAR, 3),
          new Period(YEAR + "[-/ ](?<n>[1-4])q", 3),
          new Period("[hs](?<n>[12])[-/ ]*" + ANY_YEAR, 6),
          new Period(YEAR + "[-/ ]*[hs](?<n>[12])", 6),
          new Period(YEAR + "(?:-?m|[-/])(?<n>0?[1-9]|1[0-2])", 1),
          new Period("(?<n>0?[1-9]|1[0-2])[-/]" + YEAR, 1));

  public enum Shape {
    /** Year, month and day. */
    FULL,
    /** Three numbers whose order the whole file must settle. */
    UNORDERED,
    /** The same with points between them, which nobody writes month first. */
    DOTTED,
    /** A year and the last month of a part of it. */
    PERIOD,
    YEAR,
    /** Such as 200809, which could as well be a code. */
    COMPACT_MONTH,
    /** A spreadsheet's count of days. */
    SERIAL,
    /** Year, month and day from a count of seconds, or of their parts, since 1970. */
    UNIX
  }

  /** Whether the text can be nothing but a date. */
  public static boolean isDate(String text) {
    DateText date = parse(text);
    return date != null && date.shape().compareTo(Shape.PERIOD) <= 0;
  }

  public static @Nullable DateText parse(String cell) {
    if (cell.length() > LONGEST || !Words.hasDigit(cell)) {
      return null;
    }
    String text =
        Words.narrow(cell).replace('\u2013', '-').replace('\u2010', '-').replaceFirst("^'", "");
    Matcher time = TIME_STARTS.matcher(text);
    TimeText clock = time.find() ? TimeText.parse(text.substring(time.end())) : null;
    if (clock == null) {
      return withoutTime(text);
    }
    DateText date = withoutTime(text.substring(0, time.start()));
    return date == null || date.shape().compareTo(Shape.PERIOD) >= 0
        ? null
        : new DateText(date.shape(), date.first(), date.second(), date.third(), clock);
  }

  private static @Nullable DateText withoutTime(String text) {
    Matcher parts = THREE_NUMBERS.matcher(text);
    if (parts.matches()) {
      Shape open = parts.group(2).equals(".") ? Shape.DOTTED : Shape.UNORDERED;
      return new DateText(
          parts.group(1).length() == 4 ? Shape.FULL : open,
          number(parts, 1),
          number(parts, 3),
          number(parts, 4),
          null);
    }
    parts = COMPACT.matcher(text);
    if (parts.matches()) {
      TimeText clock = parts.group(4) == null ? null : TimeText.parse(parts.group(4));
      return new DateText(Shape.FULL, number(parts, 1), number(parts, 2), number(parts, 3), clock);
    } else if (NUMBER.matcher(text).matches()) {
      return counted(new BigDecimal(text.replace(',', '.')));
    }
    for (Period period : PERIODS) {
      parts = period.pattern().matcher(text);
      if (parts.matches()) {
        int month = Integer.parseInt(parts.group("n")) * period.months();
        return new DateText(
            Shape.PERIOD, year(Integer.parseInt(parts.group("year"))), month, 0, null);
      }
    }
    return PUNCTUATED.matcher(text).matches() ? worded(text) : null;
  }

  private static @Nullable DateText counted(BigDecimal count) {
    int digits = count.precision() - count.scale();
    if (digits == 4 && count.scale() == 0 && count.intValue() >= 1900 && count.intValue() < 2100) {
      return new DateText(Shape.YEAR, count.intValue(), 12, 0, null);
    } else if (count.scale() == 0 && YEAR_AND_MONTH.matcher(count.toString()).matches()) {
      return new DateText(
          Shape.COMPACT_MONTH, count.intValue() / 100, count.intValue() % 100, 0, null);
    } else if (digits == 5) {
      long millis = Math.round(count.doubleValue() * 86_400_000);
      LocalTime time = LocalTime.MIDNIGHT.plus(millis, ChronoUnit.MILLIS);
      return new DateText(
          Shape.SERIAL,
          (int) (millis / 86_400_000),
          0,
          0,
          count.scale() == 0 ? null : new TimeText(time, null));
    } else if (digits < 9 || digits % 3 == 2) {
      return null;
    }
    BigDecimal seconds = count.movePointLeft((digits - 9) / 3 * 3);
    LocalDateTime time =
        LocalDateTime.ofEpochSecond(
            seconds.longValue(),
            seconds.remainder(BigDecimal.ONE).movePointRight(9).intValue(),
            ZoneOffset.UTC);
    return new DateText(
        Shape.UNIX,
        time.getYear(),
        time.getMonthValue(),
        time.getDayOfMonth(),
        new TimeText(time.toLocalTime(), ZoneOffset.UTC));
  }

  /** Such as {@code 2-Sep-08}, {@code Tuesday, September 2nd, 2008} or {@code Sep 2008}. */
  private static @Nullable DateText worded(String text) {
    List<Integer> numbers = new ArrayList<>();
    List<String> words = new ArrayList<>();
    for (String token : TOKEN.matcher(text).results().map(MatchResult::group).toList()) {
      if (Character.isDigit(token.charAt(0))) {
        numbers.add(Integer.valueOf(token));
      } else if (!FILLERS.contains(token.toLowerCase(Locale.ROOT))) {
        words.add(token);
      }
    }
    if (numbers.size() == 3 && text.contains("年")) {
      return new DateText(Shape.FULL, numbers.get(0), numbers.get(1), numbers.get(2), null);
    } else if (numbers.size() == 3 && words.size() == 1 && MonthNames.isWeekday(words.get(0))) {
      Matcher rest = THREE_NUMBERS.matcher(text);
      return rest.find() ? withoutTime(rest.group()) : null;
    }
    return withMonthName(numbers, words);
  }

  private static @Nullable DateText withMonthName(List<Integer> numbers, List<String> words) {
    boolean onlyYear = numbers.size() == 1 && numbers.get(0) >= 1800 && numbers.get(0) < 2100;
    boolean fits =
        words.size() == 1
            || (words.size() == 2 && numbers.size() == 2 && MonthNames.isWeekday(words.get(0)));
    int month =
        fits && (onlyYear || numbers.size() == 2)
            ? MonthNames.number(words.get(words.size() - 1))
            : 0;
    if (month == 0) {
      return null;
    } else if (onlyYear) {
      return new DateText(Shape.PERIOD, numbers.get(0), month, 0, null);
    }
    int yearAt = numbers.get(0) > 31 ? 0 : 1;
    return new DateText(
        Shape.FULL, year(numbers.get(yearAt)), month, numbers.get(1 - yearAt), null);
  }

  private static int number(Matcher parts, int group) {
    return Integer.parseInt(parts.group(group));
  }

  private static int year(int written) {
    return written >= 100 ? written : written + (written <= LAST_SHORT_YEAR ? 2000 : 1900);
  }

  /** Whether the two are days this near each other, in any order that both can have. */
  public boolean isWithin(int days, DateText other) {
    if (shape == Shape.SERIAL) {
      return Math.abs(first - other.first) <= days;
    }
    for (DateOrder order :
        needsOrder() ? List.of(DateOrder.DMY, DateOrder.MDY) : List.of(DateOrder.YMD)) {
      LocalDate mine = in(order);
      LocalDate theirs = other.in(order);
      if (mine != null
          && theirs != null
          && Math.abs(ChronoUnit.DAYS.between(mine, theirs)) <= days) {
        return true;
      }
    }
    return false;
  }

  boolean isPeriod() {
    return shape == Shape.PERIOD || shape == Shape.YEAR || shape == Shape.COMPACT_MONTH;
  }

  boolean needsOrder() {
    return shape == Shape.UNORDERED || shape == Shape.DOTTED;
  }

  /** Null if there is no such day. */
  @Nullable LocalDate in(DateOrder order) {
    return switch (order) {
      case DMY -> day(year(third), second, first);
      case MDY -> day(year(third), first, second);
      case YMD -> day(year(first), second, third);
    };
  }

  private static @Nullable LocalDate day(int year, int month, int day) {
    boolean exists =
        year <= 9999 && month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day);
    return exists ? LocalDate.of(year, month, day) : null;
  }
}
