package org.bankwatch.app.view;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import org.bankwatch.engine.calendar.Halt;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.messages.Fact.Trading;
import org.jspecify.annotations.Nullable;

/** A bank's readings held against its trading hours. */
final class Timeliness {
  /** End-of-day files come overnight, also for markets that open again at midnight. */
  private static final Duration CLOSE_PATIENCE = Duration.ofHours(12);

  private Timeliness() {}

  static Freshness of(
      Schedule schedule,
      Trading listing,
      @Nullable Published daily,
      @Nullable Published live,
      Instant now,
      Duration staleAfter) {
    Published latest =
        live != null && (daily == null || live.date().isAfter(daily.date())) ? live : daily;
    if (listing != Trading.TRADING) {
      return listing == Trading.HALTED ? Freshness.HALTED : Freshness.DELISTED;
    }
    if (halt(schedule, daily, live, now).isPresent()) {
      return Freshness.HALTED;
    }
    if (latest == null) {
      return Freshness.NO_DATA;
    }
    return latest.isHistory(schedule)
        ? Freshness.HISTORICAL
        : ofCurrent(schedule, latest, daily, live, now, staleAfter);
  }

  private static Freshness ofCurrent(
      Schedule schedule,
      Published latest,
      @Nullable Published daily,
      @Nullable Published live,
      Instant now,
      Duration staleAfter) {
    LocalDate today = schedule.dateOf(now);
    // A bank whose first reading is a live one owes no earlier close.
    LocalDate firstMissing = daily == null ? latest.date() : schedule.next(daily.date());
    boolean closeOverdue = now.isAfter(closeDeadline(schedule, firstMissing));
    Freshness resting =
        latest.reading().extendedHours() ? Freshness.EXTENDED_HOURS : Freshness.CLOSED;
    if (live == null || !expectsTrades(schedule, live, firstMissing, now)) {
      return closeOverdue ? Freshness.STALE : resting;
    }
    Instant traded = live.reading().time();
    if (closeOverdue || schedule.silence(today, traded, now).compareTo(staleAfter) > 0) {
      return Freshness.STALE;
    }
    return traded.isBefore(schedule.opensAt(today)) || schedule.isInBreak(now)
        ? resting
        : Freshness.LIVE;
  }

  /** The halt in force. A close shows that the bank traded at some time after that day's open. */
  static Optional<Halt> halt(
      Schedule schedule, @Nullable Published daily, @Nullable Published live, Instant now) {
    Instant traded = daily == null ? Instant.EPOCH : schedule.opensAt(daily.date());
    return schedule.halt(live == null ? traded : later(traded, live.reading().time()), now);
  }

  /** Trades are expected in regular hours from a bank that had some today or the day before. */
  private static boolean expectsTrades(
      Schedule schedule, Published live, LocalDate firstUnclosed, Instant now) {
    LocalDate today = schedule.dateOf(now);
    return schedule.isOpen(now)
        && !firstUnclosed.isAfter(today)
        && !live.date().isBefore(schedule.previous(today));
  }

  private static Instant closeDeadline(Schedule schedule, LocalDate day) {
    return later(schedule.closesAt(day).plus(CLOSE_PATIENCE), schedule.opensAt(schedule.next(day)));
  }

  private static Instant later(Instant one, Instant other) {
    return one.isAfter(other) ? one : other;
  }
}
