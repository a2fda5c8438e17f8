package org.bankwatch.engine.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.CustomCalendar;
import org.bankwatch.messages.Text;
import org.jspecify.annotations.Nullable;

/** The built-in calendars. Users amend them with closure facts. */
@SuppressWarnings("ImmutableEnumChecker") // TradingDays only caches what its rules give.
public enum Calendar {
  DAILY(TradingDays.where(day -> true)),
  WEEKDAYS(TradingDays.weekdays()),
  SUNDAY_TO_THURSDAY(
      TradingDays.where(
          day -> !List.of(DayOfWeek.FRIDAY, DayOfWeek.SATURDAY).contains(day.getDayOfWeek()))),
  /** Any user's calendar. Until it is defined, it has the weekdays. */
  CUSTOM(TradingDays.weekdays()),
  NYSE(
      "NASDAQ XNYS XNAS",
      Holidays.NEW_YORK,
      ExchangeHours.of("America/New_York", "09:30", "16:00", "13:00")),
  LSE(
      "LONDON XLON",
      Holidays.LONDON,
      ExchangeHours.of("Europe/London", "08:00", "16:30 16:30 16:36", "12:30 12:30 12:36")),
  EURONEXT(
      "PARIS AMSTERDAM BRUSSELS XPAR XAMS XBRU",
      Holidays.EURONEXT,
      ExchangeHours.of("Europe/Paris", "09:00", "17:30 17:30 17:36", "13:55 14:05 14:06")),
  LISBON(
      "XLIS",
      Holidays.EURONEXT,
      ExchangeHours.of("Europe/Lisbon", "08:00", "16:30 16:30 16:36", "12:55 13:05 13:06")),
  XETRA(
      "FRANKFURT XETR",
      Holidays.FRANKFURT,
      ExchangeHours.of("Europe/Berlin", "09:00", "17:30 17:30 17:36", "14:00 14:00 14:06")),
  SIX(
      "ZURICH XSWX",
      Holidays.ZURICH,
      ExchangeHours.of("Europe/Zurich", "09:00", "17:20 17:30 17:32")),
  STOCKHOLM(
      "XSTO",
      Holidays.STOCKHOLM,
      ExchangeHours.of("Europe/Stockholm", "09:00", "17:25 17:30 17:30", "12:55 13:00 13:00")),
  COPENHAGEN(
      "XCSE",
      Holidays.COPENHAGEN,
      ExchangeHours.of("Europe/Copenhagen", "09:00", "16:55 17:00 17:00")),
  OSLO(
      "XOSL",
      Holidays.OSLO,
      ExchangeHours.of("Europe/Oslo", "09:00", "16:20 16:20 16:26", "13:00 13:00 13:06")),
  HELSINKI(
      "XHEL", Holidays.HELSINKI, ExchangeHours.of("Europe/Helsinki", "10:00", "18:25 18:30 18:30")),
  MILAN("XMIL", Holidays.MILAN, ExchangeHours.of("Europe/Rome", "09:00", "17:30 17:30 17:36")),
  MADRID(
      "BME XMAD",
      Holidays.MADRID,
      ExchangeHours.of("Europe/Madrid", "09:00", "17:30 17:30 17:36", "13:55 14:00 14:06")),
  VIENNA(
      "XWBO",
      Holidays.VIENNA,
      ExchangeHours.of("Europe/Vienna", "09:00", "17:30 17:30 17:36", "14:10 14:15 14:21")),
  DUBLIN(
      "XDUB",
      Holidays.DUBLIN,
      ExchangeHours.of("Europe/Dublin", "08:00", "16:28 16:28 16:31", "12:28 12:28 12:31")),
  WARSAW(
      "GPW XWAR", Holidays.WARSAW, ExchangeHours.of("Europe/Warsaw", "09:00", "16:50 17:00 17:05")),
  TORONTO(
      "TSX XTSE", Holidays.TORONTO, ExchangeHours.of("America/Toronto", "09:30", "16:00", "13:00")),
  SYDNEY(
      "ASX XASX",
      Holidays.SYDNEY,
      ExchangeHours.of("Australia/Sydney", "10:00", "16:00 16:00 16:12", "14:00 14:10 14:12")),
  TOKYO(
      "JPX XTKS",
      Holidays.TOKYO,
      ExchangeHours.of("Asia/Tokyo", "09:00", "15:25 15:30 15:30").withBreak("11:30", "12:30"));

  /** The last year for which the exchanges' days have been checked. Rules carry them further. */
  static final int LAST_YEAR_CHECKED = 2027;

  private static final int FIRST_YEAR_CHECKED = 2003;
  private static final int FIRST_YEAR_CHECKED_IN_NEW_YORK = 2000;
  private static final Map<String, Calendar> BY_NAME = new HashMap<>();

  static {
    for (Calendar calendar : builtIn()) {
      for (String name : (calendar.name() + " " + calendar.aliases).strip().split(" ", -1)) {
        BY_NAME.put(name, calendar);
      }
    }
  }

  private final String aliases;
  private final TradingDays days;
  private final @Nullable ExchangeHours hours;

  Calendar(TradingDays days) {
    this("", days, null);
  }

  Calendar(String aliases, TradingDays days, @Nullable ExchangeHours hours) {
    this.aliases = aliases;
    this.days = days;
    this.hours = hours;
  }

  private static List<Calendar> builtIn() {
    return Arrays.stream(values()).filter(it -> it != CUSTOM).toList();
  }

  /** By name, alias or MIC, in any letter case. */
  public static Calendar named(String name) {
    Calendar found =
        CustomCalendar.isCustom(name) ? CUSTOM : BY_NAME.get(name.toUpperCase(Locale.ROOT));
    if (found == null) {
      throw new BadInputException(
          "unknown calendar %s; use a MIC, one of %s, or define %sNAME"
              .formatted(Text.quoted(name), builtIn(), CustomCalendar.PREFIX));
    }
    return found;
  }

  /** The same for all names that share their closures and halts, as Euronext's markets do. */
  public static String identity(String name) {
    Calendar calendar = named(name);
    return switch (calendar) {
      case CUSTOM -> name.toLowerCase(Locale.ROOT);
      case LISBON -> EURONEXT.name();
      default -> calendar.name();
    };
  }

  public boolean trades(LocalDate day) {
    return days.trades(day);
  }

  /** Today's hours; absent for a calendar that is no exchange's. */
  public Optional<ExchangeHours> hours() {
    return Optional.ofNullable(hours);
  }

  TradingDays days() {
    return days;
  }

  int firstYearChecked() {
    return this == NYSE ? FIRST_YEAR_CHECKED_IN_NEW_YORK : FIRST_YEAR_CHECKED;
  }
}
