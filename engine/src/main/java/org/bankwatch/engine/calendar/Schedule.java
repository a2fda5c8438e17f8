package org.bankwatch.engine.calendar;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import org.bankwatch.messages.Fact.Closure;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.TradingStatus;
import org.jspecify.annotations.Nullable;

/** One instrument's trading days, regular hours and halts, in its own time zone. */
public final class Schedule {
  /** An instrument that ends this soon after its exchange's closing time ends with the auction. */
  private static final Duration LONGEST_AUCTION = Duration.ofMinutes(15);

  private final Instrument stated;
  private final Instrument instrument;
  private final DefinedCalendar calendar;
  private final boolean undefined;
  private final Map<LocalDate, Closure> closures;
  private final NavigableMap<Instant, TradingStatus> ownStatuses;
  private final NavigableMap<Instant, TradingStatus> exchangeStatuses;

  /** Without halts, and without the definition of a user's calendar; see {@link Calendars}. */
  public Schedule(Instrument instrument, Map<LocalDate, Closure> closures) {
    this(
        instrument,
        null,
        closures,
        Collections.emptyNavigableMap(),
        Collections.emptyNavigableMap());
  }

  Schedule(
      Instrument stated,
      @Nullable DefinedCalendar custom,
      Map<LocalDate, Closure> closures,
      NavigableMap<Instant, TradingStatus> ownStatuses,
      NavigableMap<Instant, TradingStatus> exchangeStatuses) {
    Calendar builtIn = Calendar.named(stated.calendar());
    this.stated = stated;
    this.instrument = custom == null ? stated : custom.complete(stated);
    this.calendar = custom == null ? DefinedCalendar.of(builtIn) : custom;
    this.undefined = custom == null && builtIn == Calendar.CUSTOM;
    this.closures = closures;
    this.ownStatuses = ownStatuses;
    this.exchangeStatuses = exchangeStatuses;
  }

  /** The instrument, with the hours of a user's calendar if it states none. */
  public Instrument instrument() {
    return instrument;
  }

  /** The instrument as it was described. */
  public Instrument stated() {
    return stated;
  }

  public boolean trades(LocalDate day) {
    Closure closure = closures.get(day);
    return closure == null ? calendar.days().trades(day) : closure.closes() != null;
  }

  /** The first trading day after {@code day}. */
  public LocalDate next(LocalDate day) {
    return step(day, 1);
  }

  /** The last trading day before {@code day}. */
  public LocalDate previous(LocalDate day) {
    return step(day, -1);
  }

  private LocalDate step(LocalDate from, int direction) {
    LocalDate day = from.plusDays(direction);
    while (!trades(day)) {
      day = day.plusDays(direction);
    }
    return day;
  }

  /** Whether no later day of this ISO week is a trading day. */
  public boolean endsWeek(LocalDate day) {
    return next(day).isAfter(day.with(ChronoField.DAY_OF_WEEK, 7));
  }

  /** The date at the exchange. */
  public LocalDate dateOf(Instant time) {
    return LocalDate.ofInstant(time, instrument.timeZone());
  }

  public Instant opensAt(LocalDate day) {
    return day.atTime(instrument.opens()).atZone(instrument.timeZone()).toInstant();
  }

  /** The last moment of regular hours. */
  public Instant closesAt(LocalDate day) {
    Closure closure = closures.get(day);
    if (closure != null && closure.closes() != null) {
      return day.atTime(closure.closes()).atZone(instrument.timeZone()).toInstant();
    }
    Instant usual = day.atTime(instrument.closes()).atZone(instrument.timeZone()).toInstant();
    ExchangeHours hours = calendar.hours();
    if (hours == null || !calendar.days().endsEarly(day)) {
      return usual;
    }
    boolean withAuction = usual.isAfter(at(hours, day, hours.usual().closes()));
    ExchangeHours.End early = hours.halfDay();
    return Span.earlier(usual, at(hours, day, withAuction ? early.lastPrint() : early.closes()));
  }

  /** When continuous trading stops for the closing auction, or else the closing time. */
  public Instant auctionAt(LocalDate day) {
    Instant closes = closesAt(day);
    ExchangeHours hours = calendar.hours();
    if (hours == null) {
      return closes;
    }
    ExchangeHours.End end = calendar.days().endsEarly(day) ? hours.halfDay() : hours.usual();
    if (closures.containsKey(day)) {
      return closes.minus(Duration.between(end.lastTrade(), end.lastPrint()));
    }
    return closes.isAfter(at(hours, day, end.closes()).plus(LONGEST_AUCTION))
        ? closes
        : Span.earlier(closes, at(hours, day, end.lastTrade()));
  }

  /**
   * An instrument that opens at its exchange's hour keeps the exchange's times by its own clock.
   */
  private Instant at(ExchangeHours hours, LocalDate day, LocalTime time) {
    ZoneId zone = instrument.opens().equals(hours.opens()) ? instrument.timeZone() : hours.zone();
    return day.atTime(time).atZone(zone).toInstant();
  }

  /**
   * Whether this is in regular hours, which include a break and the closing auction. Both ends
   * count, as closing bars carry the closing time.
   */
  public boolean isOpen(Instant time) {
    LocalDate day = dateOf(time);
    return trades(day) && !time.isBefore(opensAt(day)) && !time.isAfter(closesAt(day));
  }

  /** The latest trading day whose regular hours were over at {@code time}. */
  public LocalDate lastEnded(Instant time) {
    LocalDate day = dateOf(time);
    return trades(day) && time.isAfter(closesAt(day)) ? day : previous(day);
  }

  /** Whether this would be in regular hours, if the calendar did not have the day as shut. */
  public boolean isInShutDay(Instant time) {
    LocalDate day = dateOf(time);
    return !trades(day) && !time.isBefore(opensAt(day)) && !time.isAfter(closesAt(day));
  }

  public boolean isInBreak(Instant time) {
    return breakOf(dateOf(time)).filter(lunch -> lunch.contains(time)).isPresent();
  }

  private Optional<Span> breakOf(LocalDate day) {
    ExchangeHours hours = calendar.hours();
    ExchangeHours.Break lunch = hours == null ? null : hours.lunch();
    return hours == null || lunch == null
        ? Optional.empty()
        : Optional.of(new Span(at(hours, day, lunch.starts()), at(hours, day, lunch.ends())));
  }

  /** The halt that is in force, the instrument's own before its exchange's. */
  public Optional<Halt> halt(Instant lastTrade, Instant now) {
    return Halt.after(lastTrade, ownStatuses, exchangeStatuses).stream()
        .filter(halt -> halt.span().contains(now))
        .findFirst();
  }

  /** Whether this is in continuous trading: regular hours, less break, auction and halts. */
  public boolean expectsTrades(Instant lastTrade, Instant now) {
    return continuous(dateOf(now), lastTrade).stream().anyMatch(span -> span.contains(now));
  }

  /** How much of a day's continuous trading lies between a trade and now. */
  public Duration silence(LocalDate day, Instant lastTrade, Instant now) {
    return continuous(day, lastTrade).stream()
        .map(span -> span.within(new Span(lastTrade, now)).length())
        .reduce(Duration.ZERO, Duration::plus);
  }

  private List<Span> continuous(LocalDate day, Instant lastTrade) {
    if (!trades(day)) {
      return List.of();
    }
    List<Span> whole = List.of(new Span(opensAt(day), auctionAt(day)));
    List<Span> spans = breakOf(day).map(lunch -> lunch.cutFrom(whole)).orElse(whole);
    for (Halt halt : Halt.after(lastTrade, ownStatuses, exchangeStatuses)) {
      spans = halt.span().cutFrom(spans);
    }
    return spans;
  }

  /** The reference record that opens a day which the calendar has as shut. */
  public String lineThatOpens(LocalDate day) {
    return line(new Closure(instrument.calendar(), day, instrument.closes()));
  }

  /** The reference record that shuts a day. */
  public String lineThatShuts(LocalDate day) {
    return line(new Closure(instrument.calendar(), day, null));
  }

  private static String line(Closure closure) {
    return new String(Json.write(closure), StandardCharsets.UTF_8);
  }

  /**
   * Why the calendar cannot be trusted on this day, in sentences. A user who has sent a closure for
   * a year has looked at that year.
   */
  public Optional<String> doubt(LocalDate day) {
    String name = "The calendar " + instrument.calendar();
    if (undefined) {
      return Optional.of(name + " is not defined, so every weekday counts as open. Define it.");
    }
    int year = day.getYear();
    boolean early = year < calendar.firstYear();
    if ((!early && year <= calendar.lastYear())
        || closures.keySet().stream().anyMatch(it -> it.getYear() == year)) {
      return Optional.empty();
    }
    return Optional.of(
        "%s is known %s, and in %d its holidays are only those that its rules give. Compare them with the exchange's, and add a closure for that year."
            .formatted(
                name,
                early ? "from " + calendar.firstYear() : "through " + calendar.lastYear(),
                year));
  }
}
