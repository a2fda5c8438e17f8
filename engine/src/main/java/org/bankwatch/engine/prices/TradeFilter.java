package org.bankwatch.engine.prices;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.engine.prices.Session.Shown;
import org.bankwatch.engine.prices.Session.Trade;
import org.bankwatch.engine.reference.PriceGuard;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.Store;
import org.bankwatch.messages.Rejection.Reason;
import org.bankwatch.messages.Tick;
import org.jspecify.annotations.Nullable;

/** Trades within an open day: guards against bad prints, and picks the prices worth a reading. */
record TradeFilter(
    Store store,
    ReferenceData reference,
    int liveRate,
    PriceListener listener,
    TickReports outputs,
    Rejector rejector,
    Clock clock) {
  private static final long READING_GAP_MILLIS = 1_000;

  /** A monitor this far behind its input thins its live readings to catch up. */
  private static final long BEHIND_MILLIS = 1_000;

  /** It then leaves so many of the usual gaps between them, in trade time or by the clock. */
  private static final int THINNED_TRADE_GAPS = 60;

  private static final int THINNED_WALL_GAPS = 10;

  /** A prime that sends neighbouring hash codes far apart. */
  private static final long SCATTER = 2_654_435_761L;

  /** A new low or high of the day goes to the alert rules at once if it is this much further. */
  private static final double NEW_EXTREME = 1.001;

  /** A held fall that nothing contradicts for this long is shown: it may be the last trade. */
  private static final long HOLD_MILLIS = 3_000;

  Session open(Schedule schedule, LocalDate day, Tick tick) {
    PriceTrack last = store.get(PriceTrack.SLOT, tick.symbol());
    double start =
        last == null
            ? priceOf(tick)
            : last.price() / reference.splitRatio(tick.symbol(), last.date(), day);
    Trade previous = new Trade(schedule.opensAt(day), start, null);
    Shown nothing = new Shown(Long.MIN_VALUE / 2, 0, start, start, false);
    return new Session(day, schedule.closesAt(day), previous, false, false, false, 0, nothing);
  }

  /** Opens a day whose trades were set aside, at the last of them. */
  void resume(Schedule schedule, LocalDate day, Trade last) {
    Shown nothing = new Shown(Long.MIN_VALUE / 2, 0, last.price(), last.price(), true);
    store.put(
        Session.SLOT,
        schedule.instrument().symbol(),
        new Session(
            day, schedule.closesAt(day), last, true, false, false, clock.millis(), nothing));
  }

  void trade(Schedule schedule, Session session, Tick tick, Arrival arrival) {
    String symbol = tick.symbol();
    if (tick.time().isBefore(session.last().time())) {
      outputs.ignored(TickReports.Ignored.OUT_OF_ORDER);
      return;
    }
    double price = priceOf(tick);
    Trade last = session.last();
    boolean traded = session.traded();
    if (session.holding()) {
      HeldTrade held = release(symbol);
      if (PriceGuard.confirms(price / held.trade().price(), price / last.price())) {
        last = held.trade();
        traded = true;
      } else {
        rejectPrint(symbol, held, last, "the next trade, at " + price + ", did not bear it out");
      }
    }
    Trade trade = last.next(tick.time(), price, tick.marketCap());
    boolean hold = PriceGuard.holdsTrade(price / last.price());
    Shown shown = session.shown();
    if (hold) {
      store.put(
          HeldTrade.SLOT, symbol, new HeldTrade(trade, arrival.origin(), arrival.bytes(), false));
    } else {
      shown = show(schedule, session, trade, arrival.millis());
    }
    store.put(
        Session.SLOT,
        symbol,
        new Session(
            session.day(),
            session.closesAt(),
            hold ? last : trade,
            traded || !hold,
            hold,
            arrival.isReplayed(),
            arrival.millis(),
            shown));
  }

  /** Publishes a last trade that came too soon after a reading, and a held fall left standing. */
  void onClock(Schedule schedule, Session session, boolean behind) {
    String symbol = schedule.instrument().symbol();
    long now = clock.millis();
    Shown shown = session.shown();
    if (shown.outdated() && isLastOfBurst(schedule, now - shown.wallMillis(), behind)) {
      send(schedule, session, session.last(), true, now);
      long time = session.last().time().toEpochMilli();
      store.put(
          Session.SLOT,
          symbol,
          session.with(new Shown(time, now, shown.low(), shown.high(), false)));
    } else if (session.holding() && !behind && now - session.touchedAt() >= HOLD_MILLIS) {
      HeldTrade held = Objects.requireNonNull(store.get(HeldTrade.SLOT, symbol));
      if (!held.shown() && isCredibleFall(held, session)) {
        // Only shown, never accepted, so that the close does not depend on the clock.
        send(schedule, session, held.trade(), true, now);
        outputs.requestCommit();
        store.put(
            HeldTrade.SLOT, symbol, new HeldTrade(held.trade(), held.origin(), held.bytes(), true));
        store.put(Session.SLOT, symbol, session.with(unthrottled(shown)));
      }
    }
  }

  /**
   * Ends the session and returns its last sound trade.
   *
   * @param officialClose the closing price, if the producer gave one
   */
  @Nullable Trade end(Schedule schedule, Session session, @Nullable Double officialClose) {
    String symbol = schedule.instrument().symbol();
    store.delete(Session.SLOT, symbol);
    Trade last = session.last();
    if (session.holding()) {
      HeldTrade held = release(symbol);
      boolean accepted =
          officialClose == null
              // A day's only trade is left to the guard on closes.
              ? !session.traded() || isCredibleFall(held, session)
              : PriceGuard.confirms(
                  officialClose / held.trade().price(), officialClose / last.price());
      if (accepted) {
        return held.trade();
      }
      rejectPrint(symbol, held, last, "nothing bore it out before the close");
    }
    Shown shown = session.shown();
    if (shown.outdated()
        && last.time().toEpochMilli() - shown.tradeMillis() >= READING_GAP_MILLIS) {
      send(schedule, session, last, true, session.touchedAt());
    }
    return session.traded() ? last : null;
  }

  private Shown show(Schedule schedule, Session session, Trade trade, long arrivedAt) {
    Shown shown = session.shown();
    long time = trade.time().toEpochMilli();
    long elapsed = time - shown.tradeMillis();
    long wall = shown.wallMillis();
    boolean due = false;
    // Half a gap, so that a symbol's readings can move to its own moments.
    if (elapsed >= READING_GAP_MILLIS / 2) {
      long gap = gapMillis(schedule);
      if (startsNewGap(schedule, shown.tradeMillis(), time, gap)) {
        long now = clock.millis();
        due =
            now - arrivedAt < BEHIND_MILLIS
                || elapsed >= THINNED_TRADE_GAPS * gap
                || now - wall >= THINNED_WALL_GAPS * gap;
        wall = due ? now : wall;
      }
    }
    double price = trade.price();
    boolean newLow = price * NEW_EXTREME <= shown.low();
    boolean newHigh = price >= shown.high() * NEW_EXTREME;
    if (due || newLow || newHigh) {
      send(schedule, session, trade, due, arrivedAt);
      if (newLow || newHigh) {
        outputs.requestCommit();
      }
    } else if (shown.outdated()) {
      return shown;
    }
    return new Shown(
        due ? time : shown.tradeMillis(),
        wall,
        newLow ? price : shown.low(),
        newHigh ? price : shown.high(),
        !due);
  }

  /** A second, or more in a large system, all of whose readings pass through one thread. */
  long gapMillis(Schedule schedule) {
    int members = reference.members(schedule.instrument().system()).size();
    return READING_GAP_MILLIS * Math.max(1, members / liveRate);
  }

  /** Each symbol's gaps start at moments of its own, or a large system's readings come in waves. */
  private static boolean startsNewGap(Schedule schedule, long before, long time, long gap) {
    long phase = Math.floorMod(schedule.instrument().symbol().hashCode() * SCATTER, gap);
    return Math.floorDiv(time + phase, gap) > Math.floorDiv(before + phase, gap);
  }

  private boolean isLastOfBurst(Schedule schedule, long millisSinceReading, boolean behind) {
    long gap = gapMillis(schedule);
    // A quarter more, so that in a steady stream the next trade gets there first.
    return millisSinceReading >= (behind ? THINNED_WALL_GAPS * gap : gap) + gap / 4;
  }

  private void send(Schedule schedule, Session session, Trade trade, boolean due, long arrivedAt) {
    String symbol = schedule.instrument().symbol();
    SymbolProgress progress = store.get(SymbolProgress.SLOT, symbol);
    PriceTrack last = store.get(PriceTrack.SLOT, symbol);
    int revision = progress == null ? 0 : progress.revision();
    listener.live(
        CleanPrice.of(reference, schedule, last, trade.on(session.day()), revision),
        due,
        arrivedAt);
  }

  /** Whatever trade comes next must be published at once, in case it disowns the one shown. */
  private static Shown unthrottled(Shown shown) {
    return new Shown(Long.MIN_VALUE / 2, shown.wallMillis(), shown.low(), shown.high(), false);
  }

  private static boolean isCredibleFall(HeldTrade held, Session session) {
    double ratio = held.trade().price() / session.last().price();
    return ratio < 1 && !PriceGuard.suspectsClose(ratio);
  }

  private HeldTrade release(String symbol) {
    HeldTrade held = Objects.requireNonNull(store.get(HeldTrade.SLOT, symbol));
    store.delete(HeldTrade.SLOT, symbol);
    return held;
  }

  private void rejectPrint(String symbol, HeldTrade held, Trade before, String why) {
    double price = held.trade().price();
    String detail =
        String.format(
            Locale.ROOT,
            "The trade at %s was %.4g times the price before, and %s.",
            price,
            price / before.price(),
            why);
    rejector.reject(Reason.BAD_PRINT, detail, symbol, held.origin(), held.bytes());
  }

  private static double priceOf(Tick trade) {
    return Objects.requireNonNull(trade.price());
  }
}
