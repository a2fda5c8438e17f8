package org.bankwatch.engine.prices;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Optional;
import org.bankwatch.engine.Settings;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.engine.prices.TickReports.Ignored;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.Store;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.Rejection.Reason;
import org.bankwatch.messages.Text;
import org.bankwatch.messages.Tick;
import org.jspecify.annotations.Nullable;

/** Decides which trading day each tick belongs to, and when a day is over. */
public final class PriceStage {
  /** How far a producer's clock may be ahead. */
  public static final Duration CLOCK_SKEW = Duration.ofMinutes(5);

  /**
   * One tick must not close years of days, unless it is today's: a feed attached to old history.
   */
  private static final int LONGEST_LEAP_DAYS = 366;

  private static final int RECENT_DAYS = 7;

  private final Store store;
  private final ReferenceData reference;
  private final Settings settings;
  private final TickReports outputs;
  private final Rejector rejector;
  private final TradeFilter trades;
  private final DayCloser closer;
  private final ExtendedTrades extended;
  private final ShutDays shutDays;

  public PriceStage(
      Store store,
      ReferenceData reference,
      Settings settings,
      Clock clock,
      TickReports outputs,
      PriceListener listener) {
    this.store = store;
    this.reference = reference;
    this.settings = settings;
    this.outputs = outputs;
    rejector = new Rejector(outputs, clock);
    trades =
        new TradeFilter(store, reference, settings.liveRate(), listener, outputs, rejector, clock);
    closer = new DayCloser(store, reference, listener);
    extended =
        new ExtendedTrades(
            store, reference, settings.extendedHours().confirmations(), listener, outputs);
    shutDays = new ShutDays(store);
  }

  /** Works a symbol's stored closes again in a scratch store, and leaves its own state alone. */
  public static void replay(
      Store store,
      Store scratch,
      ReferenceData reference,
      Schedule schedule,
      PriceListener listener) {
    String symbol = schedule.instrument().symbol();
    SymbolProgress progress = store.get(SymbolProgress.SLOT, symbol);
    if (progress != null) {
      Ledger.CLOSES.copy(store, scratch, symbol);
      new DayCloser(scratch, reference, listener)
          .replay(schedule, progress.closedThrough(), progress.revision());
    }
  }

  public void onTick(Tick tick, Arrival arrival) {
    Session session = store.get(Session.SLOT, tick.symbol());
    if (session != null && isWithin(session, tick) && !isAhead(tick.time(), arrival)) {
      trades.trade(reference.schedule(tick.symbol()).orElseThrow(), session, tick, arrival);
      return;
    }
    arrival.awaitEarlierFacts();
    Schedule schedule = reference.schedule(tick.symbol()).orElse(null);
    if (schedule == null) {
      String detail =
          "No instrument "
              + Text.quoted(tick.symbol())
              + " is known. Describe it on the reference topic before sending its prices.";
      rejector.reject(Reason.UNKNOWN_SYMBOL, detail, tick.symbol(), arrival);
      return;
    }
    session = followCalendar(schedule);
    LocalDate day =
        tick.close() && tick.date() != null ? tick.date() : schedule.dateOf(tick.time());
    if (isFromFuture(schedule, session, day, tick, arrival)) {
      return;
    }
    if (!tick.close() && !schedule.isOpen(tick.time())) {
      outsideHours(schedule, session, day, tick, arrival);
    } else if (admits(schedule, session, day, tick, arrival)) {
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
    Schedule schedule = reference.schedule(symbol).orElseThrow();
    Instant quietFrom = Instant.ofEpochMilli(session.touchedAt()).plus(settings.stragglerWait());
    // A replay that stopped in mid-day will be run again, and must then find the day open.
    if (!session.replayed()
        && caughtUpAt.isAfter(session.closesAt().plus(settings.closeGrace()))
        && caughtUpAt.isAfter(quietFrom)) {
      closeAtLastTrade(schedule, session);
    } else {
      trades.onClock(schedule, session, behind);
    }
  }

  /** Rebuilds the symbol's figures if new facts have amended its past. */
  public void onNewFacts(String symbol) {
    Schedule schedule = reference.schedule(symbol).orElse(null);
    if (schedule != null) {
      followCalendar(schedule);
      closer.restateIfAmended(schedule);
    }
  }

  /**
   * Takes up the prices of days that have turned out to be open, and a new closing time. Returns
   * the session that is open after that.
   */
  private @Nullable Session followCalendar(Schedule schedule) {
    String symbol = schedule.instrument().symbol();
    for (ShutDays.Price kept : shutDays.take(symbol, day -> reference.isExpected(symbol, day))) {
      Session open = store.get(Session.SLOT, symbol);
      if (open != null && open.day().isBefore(kept.day())) {
        closeAtLastTrade(schedule, open);
      }
      LocalDate closed = closedThrough(symbol, store.get(Session.SLOT, symbol));
      if (kept.close() || (closed != null && !kept.day().isAfter(closed))) {
        closer.add(schedule, kept.entry());
      } else {
        trades.resume(schedule, kept.day(), kept.trade());
      }
    }
    Session session = store.get(Session.SLOT, symbol);
    if (session != null && !session.closesAt().equals(schedule.closesAt(session.day()))) {
      session = session.endingAt(schedule.closesAt(session.day()));
      store.put(Session.SLOT, symbol, session);
    }
    return session;
  }

  private static boolean isWithin(Session session, Tick tick) {
    return !tick.close()
        && !tick.time().isBefore(session.last().time())
        && !tick.time().isAfter(session.closesAt());
  }

  private static boolean isAhead(Instant time, Arrival arrival) {
    return time.toEpochMilli() - arrival.millis() > CLOCK_SKEW.toMillis();
  }

  private boolean isFromFuture(
      Schedule schedule, @Nullable Session session, LocalDate day, Tick tick, Arrival arrival) {
    Instant now = Instant.ofEpochMilli(arrival.millis());
    LocalDate closed = closedThrough(tick.symbol(), session);
    boolean dated = tick.close() && tick.date() != null;
    String detail;
    if (dated
        ? day.isAfter(schedule.dateOf(now.plus(CLOCK_SKEW)))
        : isAhead(tick.time(), arrival)) {
      detail = (dated ? day : tick.time()) + " is in the future.";
    } else if (tick.price() != null
        && closed != null
        && day.isAfter(closed.plusDays(LONGEST_LEAP_DAYS))
        && day.isBefore(schedule.dateOf(now).minusDays(RECENT_DAYS))) {
      detail =
          day
              + " is over a year after the last day closed, "
              + closed
              + ". If the gap is real, first send an end-of-day marker for the day before.";
    } else {
      return false;
    }
    rejector.reject(Reason.FUTURE_TIME, detail, tick.symbol(), arrival);
    return true;
  }

  private boolean admits(
      Schedule schedule, @Nullable Session session, LocalDate day, Tick tick, Arrival arrival) {
    LocalDate closed = closedThrough(tick.symbol(), session);
    if (closed != null && !day.isAfter(closed)) {
      onClosedDay(day, tick, arrival);
      return false;
    }
    if (tick.price() != null && !reference.isExpected(tick.symbol(), day)) {
      onDayWithoutTrading(schedule, day, tick, arrival);
      return false;
    }
    return true;
  }

  /** Such a trade belongs to the next session. */
  private void outsideHours(
      Schedule schedule, @Nullable Session session, LocalDate day, Tick tick, Arrival arrival) {
    Session open = unlessOver(schedule, session, day, tick);
    LocalDate next = schedule.next(schedule.lastEnded(tick.time()));
    LocalDate closed = closedThrough(tick.symbol(), open);
    if (closed != null && !next.isAfter(closed)) {
      onClosedDay(day, tick, arrival);
      return;
    }
    boolean suspended = reference.listing(tick.symbol(), day) != Fact.Trading.TRADING;
    boolean maybeOpen = schedule.isInShutDay(tick.time());
    if (suspended || maybeOpen) {
      onDayWithoutTrading(schedule, day, tick, arrival);
    }
    boolean wanted =
        !suspended
            && (maybeOpen || (settings.extendedHours().on() && !isLastSecond(schedule, tick)))
            && schedule.instrument().kind() != Kind.INDEX
            && (open == null || open.day().isBefore(next));
    if (wanted) {
      extended.trade(schedule, next, open, tick, trades.gapMillis(schedule), arrival.millis());
    } else if (!suspended && !maybeOpen) {
      outputs.ignored(Ignored.OUTSIDE_HOURS);
    }
  }

  /** Like any tick of a later day it ends the day before, but not while its close may yet come. */
  private @Nullable Session unlessOver(
      Schedule schedule, @Nullable Session open, LocalDate day, Tick tick) {
    if (open == null
        || !open.day().isBefore(day)
        || !tick.time().isAfter(open.closesAt().plus(settings.closeGrace()))) {
      return open;
    }
    closeAtLastTrade(schedule, open);
    return null;
  }

  /** A market that never shuts has less than a second between its days, and no extended hours. */
  private static boolean isLastSecond(Schedule schedule, Tick tick) {
    return LocalTime.ofInstant(tick.time(), schedule.instrument().timeZone())
        .isAfter(Fact.Instrument.END_OF_DAY);
  }

  private @Nullable LocalDate closedThrough(String symbol, @Nullable Session session) {
    if (session != null) {
      return session.day().minusDays(1);
    }
    SymbolProgress progress = store.get(SymbolProgress.SLOT, symbol);
    return progress == null ? null : progress.closedThrough();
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

  private void onDayWithoutTrading(Schedule schedule, LocalDate day, Tick tick, Arrival arrival) {
    Fact.Trading listing = reference.listing(tick.symbol(), day);
    String detail;
    if (listing == Fact.Trading.TRADING) {
      shutDays.keep(day, tick);
      detail =
          "%s is not a trading day in the calendar %s. The day's last price is kept. If the exchange was open, send this to the reference topic: %s"
              .formatted(day, schedule.instrument().calendar(), schedule.lineThatOpens(day));
    } else {
      detail =
          "The instrument is %s on %s. If it trades again, send a listing with the status trading."
              .formatted(listing.wireName(), day);
    }
    rejector.reject(Reason.NOT_A_TRADING_DAY, detail, tick.symbol(), arrival);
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

      if (session == null) {
        closer.restateIfAmended(schedule);
        session = trades.open(schedule, day, tick);
      }
      trades.trade(schedule, session, tick, arrival);
    } else if (price != null) {
      Session.Trade last = session == null ? null : trades.end(schedule, session, price);
      Double cap =
          last == null
              ? tick.marketCap()
              : last.next(tick.time(), price, tick.marketCap()).marketCap();
      closer
          .close(schedule, day, new Ledger.Entry(day, price, cap))
          .ifPresent(
              doubt ->
                  rejector.reject(
                      Reason.SUSPECTED_UNIT_CHANGE, doubt.advice(), tick.symbol(), arrival));
    } else if (session != null) {
      closeAtLastTrade(schedule, session);
    } else {
      closer.close(schedule, day, null);
    }
  }

  private void closeAtLastTrade(Schedule schedule, Session session) {
    String symbol = schedule.instrument().symbol();
    LocalDate day = session.day();
    Session.Trade last = trades.end(schedule, session, null);
    if (last == null) {
      closer.close(schedule, day, null);
      return;
    }
    closer
        .close(schedule, day, new Ledger.Entry(day, last.price(), last.marketCap()))
        .ifPresent(
            doubt ->
                rejector.reject(
                    Reason.SUSPECTED_UNIT_CHANGE,
                    doubt.advice(),
                    symbol,
                    "the last trade of " + day,
                    Json.write(Tick.trade(symbol, last.time(), last.price()))));
  }
}
