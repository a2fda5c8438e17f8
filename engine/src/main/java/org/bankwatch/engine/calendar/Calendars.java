package org.bankwatch.engine.calendar;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.bankwatch.messages.CustomCalendar;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Fact.Closure;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.TradingStatus;

/**
 * What users have said of calendars: their own ones, closures and halts. One thread adds; any may
 * read. A schedule sees later closures and halts, but not a later definition.
 */
public final class Calendars {
  private final Map<String, Definition> definitions = new ConcurrentHashMap<>();
  private final Map<String, Map<LocalDate, Closure>> closures = new ConcurrentHashMap<>();
  private final Map<String, NavigableMap<Instant, TradingStatus>> ofExchanges =
      new ConcurrentHashMap<>();
  private final Map<String, NavigableMap<Instant, TradingStatus>> ofSymbols =
      new ConcurrentHashMap<>();

  private record Definition(CustomCalendar fact, DefinedCalendar calendar) {}

  /** Throws {@code BadInputException} if the fact names a calendar that there cannot be. */
  public static void check(Fact fact) {
    if (fact instanceof Instrument instrument) {
      Calendar.named(instrument.calendar());
    } else if (fact instanceof Closure
        || (fact instanceof TradingStatus status && status.symbol() == null)) {
      Calendar.named(fact.subject());
    }
  }

  /** Takes the fact if it is one of calendars or halts, and says whether it was. */
  public boolean add(Fact fact) {
    if (fact instanceof CustomCalendar custom) {
      definitions.put(
          Calendar.identity(custom.calendar()), new Definition(custom, DefinedCalendar.of(custom)));
    } else if (fact instanceof Closure closure) {
      closuresOf(Calendar.identity(closure.calendar())).put(closure.date(), closure);
    } else if (fact instanceof TradingStatus status) {
      timelineOf(status).put(status.time(), status);
    } else {
      return false;
    }
    return true;
  }

  /** Whether this very fact has been taken, and still stands. */
  public boolean holds(Fact fact) {
    if (fact instanceof CustomCalendar custom) {
      Definition known = definitions.get(Calendar.identity(custom.calendar()));
      return known != null && known.fact().equals(custom);
    } else if (fact instanceof Closure closure) {
      return closure.equals(closuresOf(Calendar.identity(closure.calendar())).get(closure.date()));
    }
    return fact instanceof TradingStatus it && it.equals(timelineOf(it).get(it.time()));
  }

  public Schedule schedule(Instrument instrument) {
    String calendar = Calendar.identity(instrument.calendar());
    Definition custom = definitions.get(calendar);
    return new Schedule(
        instrument,
        custom == null ? null : custom.calendar(),
        closuresOf(calendar),
        statuses(ofSymbols, instrument.symbol()),
        statuses(ofExchanges, calendar));
  }

  private Map<LocalDate, Closure> closuresOf(String calendar) {
    return closures.computeIfAbsent(calendar, it -> new ConcurrentHashMap<>());
  }

  private NavigableMap<Instant, TradingStatus> timelineOf(TradingStatus status) {
    return status.symbol() == null
        ? statuses(ofExchanges, Calendar.identity(status.subject()))
        : statuses(ofSymbols, status.subject());
  }

  private static NavigableMap<Instant, TradingStatus> statuses(
      Map<String, NavigableMap<Instant, TradingStatus>> all, String subject) {
    return all.computeIfAbsent(subject, it -> new ConcurrentSkipListMap<>());
  }
}
