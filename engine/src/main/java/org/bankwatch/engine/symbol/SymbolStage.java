package org.bankwatch.engine.symbol;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import org.bankwatch.engine.Settings;
import org.bankwatch.engine.bank.BankModels;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.engine.prices.Ledger;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.Store;
import org.bankwatch.engine.symbol.SymbolOutputs.Ignored;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Rejection.Reason;
import org.bankwatch.messages.Text;
import org.bankwatch.messages.Tick;
import org.jspecify.annotations.Nullable;

/** Decides which trading day each tick belongs to, and when a day is over. */
public final class SymbolStage {
  /** How far a producer's clock may be ahead. */
  public static final Duration CLOCK_SKEW = Duration.ofMinutes(5);

  /**
   * One tick must not close years of days, unless it is today's: a feed attached to old history.
   */
  private static final int LONGEST_LEAP_DAYS = 366;

  private static final int RECENT_DAYS = 7;

  private final Store store;
  private final ReferenceData book;
  private final Settings settings;
  private final SymbolOutputs outputs;
  private final Rejector rejector;
  private final TradeFilter trading;
  private final DayCloser closings;

  public SymbolStage(
      Store store, ReferenceData book, Settings settings, Clock clock, SymbolOutputs outputs) {
    this.store = store;
    this.book = book;
    this.settings = settings;
    this.outputs = outputs;
    rejector = new Rejector(outputs, clock);
    BankModels models =
        new BankModels(store, book, settings.kmvDrift(), outputs::fitFailed, rejector::arbitrage);
    trading = new TradeFilter(store, book, settings.liveRate(), models, outputs, rejector, clock);
    closings = new DayCloser(store, book, models, outputs);
  }

  public void onTick(Tick tick, Arrival arrival) {
    Session session = store.get(Session.SLOT, tick.symbol());
    if (session != null && isWithin(session, tick) && !isAhead(tick.time(), arrival)) {
      trading.trade(book.schedule(tick.symbol()).orElseThrow(), session, tick, arrival);
      return;
    }
    arrival.awaitEarlierFacts();
    Schedule schedule = book.schedule(tick.symbol()).orElse(null);
    if (schedule == null) {
      String detail =
          "No instrument "
              + Text.quoted(tick.symbol())
              + " is known. Describe it on the reference topic before sending its prices.";
      rejector.reject(Reason.UNKNOWN_SYMBOL, detail, tick.symbol(), arrival);
      return;
    }
    LocalDate day =
        tick.close() && tick.date() != null ? tick.date() : schedule.dateOf(tick.time());
    if (admits(schedule, session, day, tick, arrival)) {
      accept(schedule, session, day, tick, arrival);
    }
  }

  /**
   * Does what is due by the wall clock.
   *
   * @param caughtUpAt every tick that reached Kafka before this time has been processed
   * @param behind whether ticks are waiting
   */
  public void onClock(String symbol, Instant caughtUpAt, boolean behind) {
    Session session = store.get(Session.SLOT, symbol);
    if (session == null) {
      return;
    }
    Schedule schedule = book.schedule(symbol).orElseThrow();
    Instant quietFrom = Instant.ofEpochMilli(session.touchedAt()).plus(settings.stragglerWait());
    // A replay that stopped in mid-day will be run again, and must then find the day open.
    if (!session.replayed()
        && caughtUpAt.isAfter(session.closesAt().plus(settings.closeGrace()))
        && caughtUpAt.isAfter(quietFrom)) {
      closeAtLastTrade(schedule, session);
    } else {
      trading.onClock(schedule, session, behind);
    }
  }

  /** Rebuilds the symbol's figures if new facts have amended its past. */
  public void onNewFacts(String symbol) {
    book.schedule(symbol).ifPresent(closings::restateIfAmended);
  }

  private static boolean isWithin(Session session, Tick tick) {
    return !tick.close()
        && !tick.time().isBefore(session.last().time())
        && !tick.time().isAfter(session.closesAt());
  }

  private static boolean isAhead(Instant time, Arrival arrival) {
    return time.toEpochMilli() - arrival.millis() > CLOCK_SKEW.toMillis();
  }

  private boolean admits(
      Schedule schedule, @Nullable Session session, LocalDate day, Tick tick, Arrival arrival) {
    String symbol = tick.symbol();
    Instant now = Instant.ofEpochMilli(arrival.millis());
    boolean dated = tick.close() && tick.date() != null;
    if (dated
        ? day.isAfter(schedule.dateOf(now.plus(CLOCK_SKEW)))
        : isAhead(tick.time(), arrival)) {
      String detail = (dated ? day : tick.time()) + " is in the future.";
      rejector.reject(Reason.FUTURE_TIME, detail, symbol, arrival);
      return false;
    }
    LocalDate closed = closedThrough(symbol, session);
    if (closed != null && !day.isAfter(closed)) {
      onClosedDay(day, tick, arrival);
      return false;
    }
    if (tick.price() == null) {
      return true;
    }
    if (closed != null
        && day.isAfter(closed.plusDays(LONGEST_LEAP_DAYS))
        && day.isBefore(schedule.dateOf(now).minusDays(RECENT_DAYS))) {
      String detail =
          day
              + " is over a year after the last day closed, "
              + closed
              + ". If the gap is real, first send an end-of-day marker for the day before.";
      rejector.reject(Reason.FUTURE_TIME, detail, symbol, arrival);
      return false;
    }
    if (!book.isExpected(symbol, day)) {
      rejector.reject(Reason.NOT_A_TRADING_DAY, whyShut(schedule, day), symbol, arrival);
      return false;
    }
    return true;
  }

  private @Nullable LocalDate closedThrough(String symbol, @Nullable Session session) {
    if (session != null) {
      return session.day().minusDays(1);
    }
    SymbolProgress standing = store.get(SymbolProgress.SLOT, symbol);
    return standing == null ? null : standing.closedThrough();
  }

  private void onClosedDay(LocalDate day, Tick tick, Arrival arrival) {
    Optional<Double> close = Ledger.price(store, tick.symbol(), day);
    boolean repeat =
        tick.close()
            ? tick.price() == null || close.equals(Optional.of(tick.price()))
            : arrival.isReplayed() && close.isPresent();
    if (repeat) {
      outputs.ignored(Ignored.REPEAT);
      return;
    }
    String detail =
        day
            + " is already closed"
            + close.map(price -> ", at " + price).orElse("")
            + ". To change its close, send a correction on the reference topic.";
    rejector.reject(Reason.DAY_CLOSED, detail, tick.symbol(), arrival);
  }

  private String whyShut(Schedule schedule, LocalDate day) {
    Fact.Instrument instrument = schedule.instrument();
    if (schedule.trades(day)) {
      return "The instrument is "
          + book.listing(instrument.symbol(), day).wireName()
          + " on "
          + day
          + ". If it trades again, send a listing with the status trading.";
    }
    return day
        + " is not a trading day in the calendar "
        + instrument.calendar()
        + ". If the exchange was open, send a closure with its closing time.";
  }

  private void accept(
      Schedule schedule, @Nullable Session open, LocalDate day, Tick tick, Arrival arrival) {
    Session session = open;
    if (session != null && session.day().isBefore(day)) {
      closeAtLastTrade(schedule, session);
      session = null;
    }
    Double price = tick.price();
    if (!tick.close()) {
      if (!schedule.isOpen(tick.time())) {
        outputs.ignored(Ignored.OUTSIDE_HOURS);
        return;
      }
      if (session == null) {
        closings.restateIfAmended(schedule);
        session = trading.open(schedule, day, tick);
      }
      trading.trade(schedule, session, tick, arrival);
    } else if (price != null) {
      Session.Trade last = session == null ? null : trading.end(schedule, session, price);
      Double cap =
          last == null
              ? tick.marketCap()
              : last.next(tick.time(), price, tick.marketCap()).marketCap();
      closings
          .close(schedule, day, new Ledger.Entry(day, price, cap))
          .ifPresent(
              doubt ->
                  rejector.reject(Reason.SUSPECTED_UNIT_CHANGE, doubt, tick.symbol(), arrival));
    } else if (session != null) {
      closeAtLastTrade(schedule, session);
    } else {
      closings.close(schedule, day, null);
    }
  }

  private void closeAtLastTrade(Schedule schedule, Session session) {
    String symbol = schedule.instrument().symbol();
    LocalDate day = session.day();
    Session.Trade last = trading.end(schedule, session, null);
    if (last == null) {
      closings.close(schedule, day, null);
      return;
    }
    closings
        .close(schedule, day, new Ledger.Entry(day, last.price(), last.marketCap()))
        .ifPresent(
            doubt ->
                rejector.reject(
                    Reason.SUSPECTED_UNIT_CHANGE,
                    doubt,
                    symbol,
                    "the last trade of " + day,
                    Json.write(Tick.trade(symbol, last.time(), last.price()))));
  }
}
