package org.bankwatch.engine.calendar;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.util.Map;
import java.util.Optional;
import org.bankwatch.messages.Fact.Closure;
import org.bankwatch.messages.Fact.Instrument;

/** One instrument's trading days and regular hours, in its own time zone. */
public final class Schedule {
  private static final ZoneId NEW_YORK = ZoneId.of("America/New_York");

  private final Instrument instrument;
  private final Calendar calendar;
  private final Map<LocalDate, Closure> closures;

  public Schedule(Instrument instrument, Map<LocalDate, Closure> closures) {
    this.instrument = instrument;
    this.calendar = Calendar.named(instrument.calendar());
    this.closures = closures;
  }

  public Instrument instrument() {
    return instrument;
  }

  public boolean trades(LocalDate day) {
    Closure closure = closures.get(day);
    return closure == null ? calendar.trades(day) : closure.closes() != null;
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
    Optional<Instant> early =
        calendar.earlyClose(day).map(time -> day.atTime(time).atZone(NEW_YORK).toInstant());
    return early.filter(usual::isAfter).orElse(usual);
  }

  /** Whether this is in regular hours. Both ends count, as closing bars carry the closing time. */
  public boolean isOpen(Instant time) {
    LocalDate day = dateOf(time);
    return trades(day) && !time.isBefore(opensAt(day)) && !time.isAfter(closesAt(day));
  }

  /** The latest trading day whose regular hours were over at {@code time}. */
  public LocalDate lastEnded(Instant time) {
    LocalDate day = dateOf(time);
    return trades(day) && time.isAfter(closesAt(day)) ? day : previous(day);
  }
}
