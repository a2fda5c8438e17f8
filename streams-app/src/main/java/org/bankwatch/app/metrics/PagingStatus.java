package org.bankwatch.app.metrics;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import org.bankwatch.app.view.BankSnapshot;
import org.bankwatch.app.view.Freshness;
import org.bankwatch.app.view.Published;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.messages.Alert;
import org.jspecify.annotations.Nullable;

/**
 * What a bank's readings mean for paging.
 *
 * <p>A reading is current if, when it was published, at most one later trading day had ended. That
 * is judged by the record's timestamp and not by the time of the scrape, so a dead feed never turns
 * into history, and every instance comes to the same answer after any restart.
 */
final class PagingStatus {
  private final BankSnapshot bank;
  private final Schedule schedule;
  private final boolean closeCurrent;
  private final boolean current;

  /** The latest live reading, unless it is history or closes alone have come since. */
  private final @Nullable Published trade;

  PagingStatus(BankSnapshot bank, Schedule schedule) {
    this.bank = bank;
    this.schedule = schedule;
    Published live = bank.live();
    Published daily = bank.daily();
    boolean superseded = live != null && daily != null && daily.date().isAfter(live.date());
    this.trade = !superseded && isCurrent(live) ? live : null;
    this.closeCurrent = isCurrent(daily);
    this.current = trade != null || closeCurrent;
  }

  private boolean isCurrent(@Nullable Published reading) {
    return reading != null
        && bank.freshness() != Freshness.DELISTED
        && !reading.date().isBefore(schedule.previous(schedule.lastEnded(reading.at())));
  }

  BankSnapshot bank() {
    return bank;
  }

  boolean current() {
    return current;
  }

  /** Whether prices should keep coming. */
  boolean awaited() {
    return current && bank.freshness() != Freshness.HALTED;
  }

  /** Whether its prices are trades during the day, and not closes alone. */
  boolean ticks() {
    return trade != null;
  }

  /**
   * Whether an alert on this bank, or on its system, is about the present. Closes are worked out
   * behind the ticks, so today's first trades can be out while the closes are still in 2008.
   */
  boolean vouchesFor(Alert alert) {
    if (!alert.live()) {
      return closeCurrent;
    }
    return trade != null && !alert.date().isBefore(schedule.previous(trade.date()));
  }

  /** The gap in which the day's live alerts are gone and the close has not raised its own. */
  boolean closePending(Instant now) {
    return trade != null && closeOf(trade) == null && now.isAfter(schedule.closesAt(trade.date()));
  }

  /** Whether a price is overdue. Only a price ends that: the night and the weekend do not. */
  boolean silent(Instant now, Duration patience) {
    if (trade == null) {
      return bank.freshness() == Freshness.STALE;
    }
    Instant closingTime = schedule.closesAt(trade.date());
    Published close = closeOf(trade);
    boolean endedByProducer = close != null && close.at().isBefore(closingTime);
    Instant since = endedByProducer ? closingTime : trade.at();
    return hoursBetween(since, now, schedule.lastEnded(now)).compareTo(patience) > 0
        || (schedule.isOpen(now)
            && hoursBetween(since, now, schedule.dateOf(now)).compareTo(patience) > 0);
  }

  private @Nullable Published closeOf(Published live) {
    Published daily = bank.daily();
    return daily != null && daily.date().equals(live.date()) ? daily : null;
  }

  /** How much of a day's regular hours lies between two moments; negative if none does. */
  private Duration hoursBetween(Instant from, Instant to, LocalDate day) {
    Instant opens = schedule.opensAt(day);
    Instant closes = schedule.closesAt(day);
    return Duration.between(from.isAfter(opens) ? from : opens, to.isBefore(closes) ? to : closes);
  }
}
