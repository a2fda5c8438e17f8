package org.bankwatch.app.paging;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import org.bankwatch.app.view.BankSnapshot;
import org.bankwatch.app.view.Freshness;
import org.bankwatch.app.view.Published;
import org.bankwatch.engine.calendar.Halt;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.messages.Alert;
import org.jspecify.annotations.Nullable;

/** What a bank's readings mean for paging. */
public final class PagingStatus {
  /** A feed that is delayed by up to this has its openings, breaks and halts that much later. */
  private static final Duration LONGEST_DELAY = Duration.ofMinutes(20);

  private final BankSnapshot bank;
  private final Schedule schedule;
  private final boolean closeCurrent;

  /** The latest live reading, unless it is history or closes alone have come since. */
  private final @Nullable Published trade;

  PagingStatus(BankSnapshot bank) {
    this.bank = bank;
    this.schedule = bank.schedule();
    Published live = bank.live();
    Published daily = bank.daily();
    boolean superseded = live != null && daily != null && daily.date().isAfter(live.date());
    this.trade = !superseded && isCurrent(live) ? live : null;
    this.closeCurrent = isCurrent(daily);
  }

  private boolean isCurrent(@Nullable Published reading) {
    return reading != null
        && bank.freshness() != Freshness.DELISTED
        && !reading.isHistory(schedule);
  }

  public BankSnapshot bank() {
    return bank;
  }

  /** Whether its latest reading was of the present when it was published. */
  public boolean current() {
    return trade != null || closeCurrent;
  }

  /** Whether prices should keep coming. An exchange's halt only stops the clock. */
  boolean awaited() {
    Halt halt = bank.halt();
    return current()
        && (bank.freshness() != Freshness.HALTED || (halt != null && halt.marketWide()));
  }

  /** When it last traded, if its prices are trades and not closes alone. */
  Optional<Instant> lastTrade() {
    return Optional.ofNullable(trade).map(it -> it.reading().time());
  }

  /**
   * Whether an alert on this bank, or on its system, is about the present. Closes are worked out
   * behind the ticks, so today's first trades can be out while the closes are still in 2008.
   */
  public boolean vouchesFor(Alert alert) {
    if (!alert.live()) {
      return closeCurrent;
    }
    return trade != null && !alert.date().isBefore(schedule.previous(trade.date()));
  }

  /** The gap in which the day's live alerts are gone and the close has not raised its own. */
  public boolean closePending(Instant now) {
    if (trade == null) {
      return false;
    }
    // A trade after the close is dated on the next session.
    LocalDate traded = schedule.dateOf(trade.reading().time());
    LocalDate day = schedule.trades(traded) && !isClosed(traded) ? traded : trade.date();
    return !isClosed(day) && now.isAfter(schedule.closesAt(day));
  }

  private boolean isClosed(LocalDate day) {
    Published daily = bank.daily();
    return daily != null && !daily.date().isBefore(day);
  }

  /** Whether a price is overdue. Only a price ends that: the night and the weekend do not. */
  boolean silent(Instant now, Duration patience) {
    if (trade == null) {
      return bank.freshness() == Freshness.STALE;
    }
    Instant since = silentSince(trade);
    Instant until = now.minus(delay(trade));
    return schedule.silence(schedule.lastEnded(until), since, until).compareTo(patience) > 0
        || schedule.silence(schedule.dateOf(until), since, until).compareTo(patience) > 0;
  }

  /** For a silent bank, the first day of its silence, if it had no price at all on that day. */
  Optional<LocalDate> dayWithoutPrices(Duration patience) {
    if (trade == null) {
      return Optional.ofNullable(bank.daily()).map(daily -> schedule.next(daily.date()));
    }
    Instant since = silentSince(trade);
    LocalDate last = schedule.dateOf(since);
    return schedule.silence(last, since, Instant.MAX).compareTo(patience) > 0
        ? Optional.empty()
        : Optional.of(schedule.next(last));
  }

  private Instant silentSince(Published live) {
    Instant closingTime = schedule.closesAt(live.date());
    Published daily = bank.daily();
    boolean endedByProducer =
        daily != null && daily.date().equals(live.date()) && daily.at().isBefore(closingTime);
    return endedByProducer ? closingTime : live.at().minus(delay(live));
  }

  private static Duration delay(Published live) {
    Duration delay = Duration.between(live.reading().time(), live.at());
    return delay.isNegative() || delay.compareTo(LONGEST_DELAY) > 0 ? Duration.ZERO : delay;
  }
}
