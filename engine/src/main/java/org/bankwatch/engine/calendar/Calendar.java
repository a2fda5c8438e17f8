package org.bankwatch.engine.calendar;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.date.HolidayCalendar;
import com.opengamma.strata.basics.date.HolidayCalendarId;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Text;

/** The built-in calendars. Users amend them with closure facts. */
public enum Calendar {
  DAILY("", ""),
  WEEKDAYS("", ""),
  SUNDAY_TO_THURSDAY("", ""),
  NYSE("NYSE", "NASDAQ XNYS XNAS"),
  LSE("GBLO", "LONDON XLON"),
  EURONEXT("EUTA", "XPAR XAMS XBRU XLIS"),
  XETRA("EUTA", "FRANKFURT XETR"),
  SIX("CHZU", "ZURICH XSWX"),
  STOCKHOLM("SEST", "XSTO"),
  COPENHAGEN("DKCO", "XCSE"),
  OSLO("NOOS", "XOSL"),
  TOKYO("JPTO", "JPX XTKS");

  private static final Map<String, HolidayCalendar> HOLIDAYS = new ConcurrentHashMap<>();
  private static final Set<MonthDay> EVES = Set.of(MonthDay.of(12, 24), MonthDay.of(12, 31));
  private static final LocalTime NYSE_EARLY_CLOSE = LocalTime.of(13, 0);

  /** Unscheduled closures that Strata's NYSE calendar lacks. */
  private static final Set<LocalDate> NYSE_SHUT =
      Set.of(LocalDate.of(2012, 10, 29), LocalDate.of(2025, 1, 9));

  private final String strataName;
  private final String aliases;

  Calendar(String strataName, String aliases) {
    this.strataName = strataName;
    this.aliases = aliases;
  }

  /** By name or alias, in any letter case. */
  public static Calendar named(String name) {
    String wanted = name.toUpperCase(Locale.ROOT);
    for (Calendar calendar : values()) {
      if (calendar.name().equals(wanted)
          || List.of(calendar.aliases.split(" ", -1)).contains(wanted)) {
        return calendar;
      }
    }
    throw new BadInputException(
        "unknown calendar "
            + Text.quoted(name)
            + "; use one of "
            + Arrays.toString(values())
            + ", and add closures for the holidays it lacks");
  }

  public boolean trades(LocalDate day) {
    DayOfWeek weekday = day.getDayOfWeek();
    return switch (this) {
      case DAILY -> true;
      case WEEKDAYS -> weekday != DayOfWeek.SATURDAY && weekday != DayOfWeek.SUNDAY;
      case SUNDAY_TO_THURSDAY -> weekday != DayOfWeek.FRIDAY && weekday != DayOfWeek.SATURDAY;
      case NYSE -> isBusinessDay(day) && !NYSE_SHUT.contains(day);
      case XETRA, SIX -> isBusinessDay(day) && !EVES.contains(MonthDay.from(day));
      default -> isBusinessDay(day);
    };
  }

  /** The closing time of a regular half day, at the exchange. */
  Optional<LocalTime> earlyClose(LocalDate day) {
    MonthDay date = MonthDay.from(day);
    boolean afterThanksgiving =
        day.getMonth() == Month.NOVEMBER
            && day.getDayOfWeek() == DayOfWeek.FRIDAY
            && day.getDayOfMonth() >= 23
            && day.getDayOfMonth() <= 29;
    boolean halfDay =
        afterThanksgiving || date.equals(MonthDay.of(7, 3)) || date.equals(MonthDay.of(12, 24));
    return this == NYSE && halfDay ? Optional.of(NYSE_EARLY_CLOSE) : Optional.empty();
  }

  private boolean isBusinessDay(LocalDate day) {
    return HOLIDAYS
        .computeIfAbsent(
            strataName, name -> HolidayCalendarId.of(name).resolve(ReferenceData.standard()))
        .isBusinessDay(day);
  }
}
