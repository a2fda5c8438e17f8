package org.bankwatch.engine.system;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.bankwatch.engine.Delivery;
import org.bankwatch.engine.Settings;
import org.bankwatch.engine.alerts.CloseAlerts;
import org.bankwatch.engine.alerts.LiveAlerts;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.engine.indicator.MemberDay;
import org.bankwatch.engine.indicator.SystemContext;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.Store;

/** One system's state machine. It takes its members' deliveries in any interleaving. */
public final class SystemStage {
  /** Live prices further ahead of the first waiting day have no peers to be set against. */
  private static final int FURTHEST_AHEAD_DAYS = 5;

  private final SystemContext context;
  private final Clock clock;
  private final Barrier barrier;
  private final WaitingCloses waiting;
  private final DeferredDeliveries deferred;
  private final SystemHost host;
  private final IntradayEvaluator intraday;
  private final CloseJudge judge;
  private final Departures departures;
  private final DayEnd dayEnd;

  public SystemStage(
      String system,
      Store store,
      ReferenceData reference,
      Rules rules,
      Settings settings,
      Clock clock,
      SystemOutputs outputs) {
    this.clock = clock;
    context = new SystemContext(system, store, reference, outputs);
    barrier = new Barrier(system, store, reference, settings, clock);
    waiting = new WaitingCloses(system, store);
    deferred = new DeferredDeliveries(system, store);
    host = new SystemHost(context);
    PeerGroup group = new PeerGroup(system, store, reference);
    CloseAlerts closeAlerts = new CloseAlerts(store, rules, outputs::publish);
    LiveAlerts liveAlerts = new LiveAlerts(store, rules, closeAlerts, outputs::publish);
    intraday = new IntradayEvaluator(rules, host, group, liveAlerts, outputs::publish);
    judge =
        new CloseJudge(
            context,
            group,
            new PeerHistory(system, store),
            closeAlerts,
            intraday,
            outputs::publish);
    departures = new Departures(context, barrier, judge);
    dayEnd = new DayEnd(context, rules, waiting, host, judge, departures);
    new SystemUpgrade(context, waiting, closeAlerts).apply();
  }

  /** Takes a delivery. Days that it completes are finished by {@link #work}. */
  public void accept(Delivery delivery) {
    if (delivery instanceof Delivery.Live live) {
      if (!live.reading().extendedHours()) {
        barrier.trading(live.reading().date());
      }
      intraday.update(live);
    } else if (!deferred.isEmpty() || (dayEnd.isUnderWay() && touchesFinishedDays(delivery))) {
      // To finish the day here and now could outlast the host's transaction.
      deferred.add(delivery);
    } else {
      apply(delivery);
    }
  }

  /** Finishes complete days for as long as {@code hasTime} allows, and says if any work is left. */
  public boolean work(BooleanSupplier hasTime) {
    intraday.compareWitnessed(this::hasPeersOn);
    do {
      if (dayEnd.isUnderWay()) {
        dayEnd.step();
      } else if (!deferred.isEmpty()) {
        apply(deferred.remove());
      } else {
        Optional<LocalDate> day = barrier.release();
        if (day.isEmpty()) {
          return false;
        }
        dayEnd.begin(day.get());
      }
    } while (hasTime.getAsBoolean());
    return true;
  }

  /** Sets the live prices against each other. To be called about once a second. */
  public void compareLive() {
    intraday.compare(this::hasPeersOn);
  }

  private boolean hasPeersOn(LocalDate day) {
    return barrier
        .days()
        .first()
        .map(first -> !day.isAfter(first.plusDays(FURTHEST_AHEAD_DAYS)))
        .orElse(true);
  }

  /**
   * Stops waiting for silent members whose time is up.
   *
   * @param caughtUpAt all input from before this time has been delivered here
   */
  public void onClock(Instant caughtUpAt) {
    if (deferred.isEmpty()) {
      barrier.giveUpOnSilence(caughtUpAt, intraday::hasTraded);
      if (barrier.isIdle(caughtUpAt) && !dayEnd.isUnderWay()) {
        departures.onQuiet(caughtUpAt, true);
      }
    }
  }

  /** Finishes every waiting day: the input has ended. */
  public void finish() {
    barrier.giveUp();
    work(() -> true);
    intraday.settle(day -> true);
    departures.onQuiet(clock.instant(), false);
  }

  public int daysWaiting() {
    return barrier.days().size();
  }

  private boolean touchesFinishedDays(Delivery delivery) {
    return !(delivery instanceof Delivery.OfDay day)
        || (barrier.isReleased(day.date()) && !(day instanceof Delivery.NoTrade));
  }

  private void apply(Delivery delivery) {
    String symbol = delivery.symbol();
    Instant now = clock.instant();
    LocalDate today = LocalDate.ofInstant(now, ZoneOffset.UTC);
    if (delivery instanceof Delivery.OfDay day) {
      // A repeat comes only if the group's offsets were lost or reset. It must never count twice.
      if (!barrier.hasDelivered(symbol, day.date())) {
        barrier.delivered(symbol, day.date());
        take(day, barrier.isReleased(day.date()));
      }
    } else if (delivery instanceof Delivery.Restating restating) {
      if (!barrier.hasDelivered(symbol, LocalDate.MIN) && judge.restatement(symbol) == null) {
        // It comes from another system, and was in none of this one's medians.
        judge.peers().note(symbol, LocalDate.MIN, false);
      }
      forget(symbol);
      intraday.withdraw(symbol, "the figures have been corrected");
      // Days that are still waiting have yet to be published, amended or not.
      LocalDate unpublished = barrier.releasedThrough().plusDays(1);
      judge.beginRestatement(symbol, Collections.min(List.of(restating.from(), unpublished)));
    } else if (delivery instanceof Delivery.Restated) {
      barrier.days().stream()
          .filter(day -> waiting.get(symbol, day) != null)
          .max(Comparator.naturalOrder())
          .ifPresentOrElse(
              day -> judge.endRestatementWith(symbol, day),
              () -> {
                departures.onRestated(symbol, now);
                judge.endRestatement(symbol, today, now);
              });
    } else if (delivery instanceof Delivery.Left) {
      judge.peers().note(symbol, barrier.releasedThrough().plusDays(1), false);
      forget(symbol);
      departures.onLeaving(symbol, today, now);
    }
  }

  private void take(Delivery.OfDay delivery, boolean late) {
    boolean restated = judge.restatement(delivery.symbol()) != null;
    if (delivery instanceof Delivery.Close close && late) {
      judge.late(
          host.completeLate(close, restated ? MemberDay.Timing.RESTATED : MemberDay.Timing.LATE));
    } else if (delivery instanceof Delivery.Close close) {
      waiting.put(close);
      barrier.hold(close.date());
    } else if (delivery instanceof Delivery.IndexClose close) {
      context.market().add(close);
      if (context.reference().isIndexOf(context.system(), close.symbol())) {
        takeIndex(close.date(), late, restated);
      }
    } else if (delivery instanceof Delivery.Withdrawal notice && late) {
      // A day still at the barrier was never published, so there is nothing to take back.
      judge.publish(notice.reading());
    }
  }

  private void takeIndex(LocalDate day, boolean late, boolean restated) {
    if (!late) {
      barrier.hold(day);
      return;
    }
    context.market().indexAmended(barrier.releasedThrough());
    if (!restated) {
      context.market().indexReturn(day).ifPresent(it -> context.weeks().addLateIndex(day, it));
    }
  }

  private void forget(String symbol) {
    barrier.days().stream().forEach(day -> waiting.remove(symbol, day));
    barrier.forget(symbol);
    host.forget(symbol);
    judge.group().forget(symbol);
  }
}
