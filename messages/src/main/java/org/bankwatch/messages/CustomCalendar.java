package org.bankwatch.messages;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A user's own calendar. Its hours serve the instruments that state none.
 *
 * @param calendar its name, which starts with {@link #PREFIX}
 * @param weekend by default Saturday and Sunday
 * @param holidays each like {@code 2027-03-10} (once), {@code 09-23} or {@code easter-2} (yearly)
 */
public record CustomCalendar(
    String calendar,
    ZoneId timeZone,
    @JsonFormat(pattern = "HH:mm[:ss]") LocalTime opens,
    @JsonFormat(pattern = "HH:mm[:ss]") LocalTime closes,
    @JsonFormat(pattern = "HH:mm[:ss]") @Nullable LocalTime breakStarts,
    @JsonFormat(pattern = "HH:mm[:ss]") @Nullable LocalTime breakEnds,
    List<Weekday> weekend,
    List<String> holidays)
    implements Fact {
  /** Keeps users' names apart from the built-in ones, so that a misspelt exchange is refused. */
  public static final String PREFIX = "custom:";

  private static final Pattern ONCE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
  private static final Pattern FROM_EASTER = Pattern.compile("easter[+-]\\d\\d?");

  /** Fewer than the weeks of a year, so that every year keeps some trading days. */
  private static final int MOST_YEARLY_HOLIDAYS = 40;

  public enum Weekday implements Named {
    MONDAY,
    TUESDAY,
    WEDNESDAY,
    THURSDAY,
    FRIDAY,
    SATURDAY,
    SUNDAY
  }

  public CustomCalendar {
    Require.name("calendar", calendar);
    if (!isCustom(calendar)) {
      throw new BadInputException(
          "a calendar of your own needs a name like " + Text.quoted(PREFIX + calendar));
    }
    Require.present("time_zone", timeZone);
    requireOrder("opens", opens, "closes", closes);
    if (breakStarts != null || breakEnds != null) {
      requireOrder("opens", opens, "break_starts", breakStarts);
      requireOrder("break_starts", breakStarts, "break_ends", breakEnds);
      requireOrder("break_ends", breakEnds, "closes", closes);
    }
    weekend = copy("weekend", weekend, List.of(Weekday.SATURDAY, Weekday.SUNDAY));
    if (Set.copyOf(weekend).size() == Weekday.values().length) {
      throw new BadInputException("the weekend cannot be the whole week");
    }
    holidays = copy("holidays", holidays, List.of());
    holidays.forEach(CustomCalendar::requireHoliday);
    if (holidays.stream().filter(ONCE.asMatchPredicate().negate()).count() > MOST_YEARLY_HOLIDAYS) {
      throw new BadInputException("over " + MOST_YEARLY_HOLIDAYS + " holidays come every year");
    }
  }

  /** Whether this names a user's calendar, defined or not. */
  public static boolean isCustom(String calendar) {
    return calendar.length() > PREFIX.length()
        && calendar.regionMatches(true, 0, PREFIX, 0, PREFIX.length());
  }

  private static <T> List<T> copy(String field, @Nullable List<T> given, List<T> otherwise) {
    return given == null
        ? otherwise
        : given.stream().map(it -> Require.present("an entry of " + field, it)).toList();
  }

  private static void requireOrder(
      String first, @Nullable LocalTime earlier, String second, @Nullable LocalTime later) {
    if (!Require.present(first, earlier).isBefore(Require.present(second, later))) {
      throw new BadInputException(
          first + " (" + earlier + ") must be before " + second + " (" + later + ")");
    }
  }

  private static void requireHoliday(String holiday) {
    try {
      if (ONCE.matcher(holiday).matches()) {
        Require.date("a holiday", LocalDate.parse(holiday));
      } else if (!FROM_EASTER.matcher(holiday).matches()) {
        Require.present("a holiday", MonthDay.parse("--" + holiday));
      }
    } catch (DateTimeException e) {
      throw new BadInputException(
          "the holiday " + Text.quoted(holiday) + " is not like 2027-03-10, 09-23 or easter-2", e);
    }
  }

  @Override
  public String subject() {
    return calendar;
  }

  @Override
  public LocalDate effective() {
    return LocalDate.MIN;
  }
}
