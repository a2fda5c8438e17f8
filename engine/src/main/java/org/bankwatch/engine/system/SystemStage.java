package org.bankwatch.engine.system;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.bankwatch.engine.Delivery;
import org.bankwatch.engine.Settings;
import org.bankwatch.engine.alerts.CloseAlerts;
import org.bankwatch.engine.alerts.LiveAlerts;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.engine.market.MarketModels;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.Store;
import org.bankwatch.engine.systemic.SystemRisk;
import org.bankwatch.messages.Reading;

/** One system's state machine. It takes its members' deliveries in any interleaving. */
public final class SystemStage {
  /**
   * Live prices further ahead of the first waiting day than this have no peers to be set against.
   */
  private static final int FURTHEST_AHEAD_DAYS = 5;

  private final String system;
  private final Clock clock;
  private final SystemOutputs outputs;
  private final Barrier barrier;
  private final MarketModels market;
  private final CloseAlerts closeAlerts;
  private final IntradayEvaluator desk;
  private final SystemRisk systemRisk;
  private final PeerMembership attendance;
  private final Deferred deferred;
  private final DayEnd dayEnd;

  public SystemStage(
      String system,
      Store store,
      ReferenceData book,
      Rules rules,
      Settings settings,
      Clock clock,
      SystemOutputs outputs) {
    this.system = system;
    this.clock = clock;
    this.outputs = outputs;
    barrier = new Barrier(system, store, book, settings, clock);
    market = new MarketModels(system, store, book, outputs::fitFailed);
    closeAlerts = new CloseAlerts(store, rules, outputs::publish);
    LiveAlerts liveAlerts = new LiveAlerts(store, rules, closeAlerts, outputs::publish);
    desk = new IntradayEvaluator(system, store, book, rules, market, liveAlerts, outputs);
    attendance = new PeerMembership(system, store);
    deferred = new Deferred(system, store);
    systemRisk = new SystemRisk(system, store, book, outputs::publish, outputs::pass);
    dayEnd =
        new DayEnd(
            system,
            store,
            book,
            rules,
            barrier,
            market,
            systemRisk,
            closeAlerts,
            liveAlerts,
            desk,
            attendance,
            outputs);
  }

  /** Takes a delivery. Days that it completes are finished by {@link #work}. */
  public void accept(Delivery delivery) {
    if (delivery instanceof Delivery.Live live) {
      barrier.trading(live.reading().date());
      desk.update(live);
    } else if (!deferred.isEmpty() || (dayEnd.isUnderWay() && touchesFinishedDays(delivery))) {
      // To finish the day here and now could outlast the host's transaction.
      deferred.add(delivery);
    } else {
      apply(delivery);
    }
  }

  private boolean touchesFinishedDays(Delivery delivery) {
    return !(delivery instanceof Delivery.Close close)
        || (barrier.isReleased(close.date()) && (close.reading() != null || close.level() != null));
  }

  private void apply(Delivery delivery) {
    if (delivery instanceof Delivery.Close close) {
      accept(close);
    } else if (delivery instanceof Delivery.Change change) {
      accept(change);
    }
  }

  /** Finishes complete days for as long as {@code hasTime} allows, and says if any work is left. */
  public boolean work(BooleanSupplier hasTime) {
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
    LocalDate furthest =
        barrier.firstWaiting().map(day -> day.plusDays(FURTHEST_AHEAD_DAYS)).orElse(LocalDate.MAX);
    desk.compare(day -> !day.isAfter(furthest));
  }

  /**
   * Stops waiting for silent members whose time is up.
   *
   * @param caughtUpAt all input from before this time has been delivered here
   */
  public void onClock(Instant caughtUpAt) {
    if (deferred.isEmpty()) {
      barrier.giveUpOnSilence(caughtUpAt, desk::hasTraded);
    }
  }

  /** Finishes every waiting day: the input has ended. */
  public void finish() {
    barrier.giveUp();
    work(() -> true);
  }

  public int daysWaiting() {
    return barrier.daysWaiting();
  }

  private void accept(Delivery.Close close) {
    // Only if the group's offsets were lost or reset. A close must never count twice.
    if (barrier.hasDelivered(close.symbol(), close.date())) {
      return;
    }
    Reading reading = close.reading();
    boolean late = barrier.isReleased(close.date());
    barrier.delivered(close.symbol(), close.date());
    if (reading == null && close.level() != null) {
      market.addIndexClose(close.symbol(), close.date(), close.level());
      if (late) {
        lateIndex(close);
      }
    } else if (reading == null) {
      return;
    } else if (reading.status() == Reading.Status.WITHDRAWN) {
      // A day still at the barrier was never published, so there is nothing to take back.
      if (late) {
        outputs.publish(reading);
      }
      return;
    }
    if (!late) {
      barrier.hold(close);
    } else if (reading != null) {
      dayEnd.late(reading, close);
    }
  }

  private void lateIndex(Delivery.Close close) {
    market.indexAmended(barrier.releasedThrough());
    if (market.isIndex(close.symbol()) && !closeAlerts.isRestating(system, close.symbol())) {
      market.indexReturn(close.date()).ifPresent(it -> systemRisk.addLateIndex(close.date(), it));
    }
  }

  private void accept(Delivery.Change change) {
    String symbol = change.symbol();
    Instant now = clock.instant();
    LocalDate today = LocalDate.ofInstant(now, ZoneOffset.UTC);
    switch (change.step()) {
      case RESTATING -> {
        if (!barrier.hasDelivered(symbol, LocalDate.MIN)) {
          attendance.note(symbol, LocalDate.MIN, false);
        }
        forget(symbol, "the figures have been corrected");
        closeAlerts.restating(system, symbol);
      }
      case RESTATED ->
          barrier
              .lastHeld(symbol)
              .ifPresentOrElse(
                  day -> dayEnd.endRestatementAt(symbol, day),
                  () -> closeAlerts.restated(system, symbol, today, now));
      case LEFT -> {
        String why = "the bank has moved to another system";
        attendance.note(symbol, barrier.releasedThrough().plusDays(1), false);
        forget(symbol, why);
        closeAlerts.retire(system, symbol, today, now, why);
      }
    }
  }

  private void forget(String symbol, String why) {
    barrier.forget(symbol);
    market.forget(symbol);
    desk.forget(symbol, why);
    dayEnd.forget(symbol);
  }
}
