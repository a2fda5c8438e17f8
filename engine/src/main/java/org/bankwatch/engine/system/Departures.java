package org.bankwatch.engine.system;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bankwatch.engine.indicator.SystemContext;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Kind;

/** Ends the alerts of banks that are gone, and those of a system that they leave too small. */
final class Departures {
  /** A delisting so recent, and so soon after the last close, is news and no stopped replay. */
  private static final int RECENT_DAYS = 31;

  private static final int LONGEST_HALT_DAYS = 3660;

  private final ReferenceData reference;
  private final String system;
  private final Barrier barrier;
  private final CloseJudge judge;
  private long scannedVersion = -1;
  private List<Instrument> everDelisted = List.of();

  Departures(SystemContext context, Barrier barrier, CloseJudge judge) {
    this.barrier = barrier;
    reference = context.reference();
    system = context.system();
    this.judge = judge;
  }

  /** After a day is finished. */
  void onDay(LocalDate day) {
    for (Instrument bank : everDelisted()) {
      if (isDelisted(bank.symbol(), day) && judge.restatement(bank.symbol()) == null) {
        retire(bank.symbol(), day);
      }
    }
  }

  /**
   * While no day is waiting and the input is quiet: if a system's last banks are gone, no day will
   * ever be finished again.
   *
   * @param byTheClock whether a recent delisting counts even if closes are missing before it
   */
  void onQuiet(Instant now, boolean byTheClock) {
    for (Instrument bank : everDelisted()) {
      String symbol = bank.symbol();
      if (judge.restatement(symbol) == null) {
        delisting(symbol, now)
            .filter(
                day ->
                    owesNothing(symbol, day) || (byTheClock && isRecentAndLast(symbol, day, now)))
            .ifPresent(day -> retire(symbol, day));
      }
    }
  }

  /** A correction must not bring back the alerts of a bank that is gone. */
  void onRestated(String symbol, Instant now) {
    delisting(symbol, now)
        .filter(day -> owesNothing(symbol, day))
        .ifPresent(day -> retire(symbol, day));
  }

  /** The first trading day without the bank, once that day is over. */
  private Optional<LocalDate> delisting(String symbol, Instant now) {
    return reference
        .schedule(symbol)
        .flatMap(
            schedule ->
                reference
                    .latest(Fact.Listing.class, symbol, schedule.lastEnded(now))
                    .filter(listing -> listing.status() == Fact.Trading.DELISTED)
                    .map(listing -> schedule.next(listing.date().minusDays(1))));
  }

  private boolean owesNothing(String symbol, LocalDate gone) {
    return barrier.isReleased(gone)
        || Stream.iterate(gone.minusDays(1), day -> day.minusDays(1))
            .limit(LONGEST_HALT_DAYS)
            .takeWhile(day -> !barrier.hasDelivered(symbol, day))
            .noneMatch(day -> reference.isExpected(symbol, day));
  }

  private boolean isRecentAndLast(String symbol, LocalDate gone, Instant now) {
    return gone.plusDays(RECENT_DAYS).isAfter(LocalDate.ofInstant(now, ZoneOffset.UTC))
        && barrier.hasDelivered(symbol, gone.minusDays(RECENT_DAYS))
        && reference.members(system).stream().allMatch(it -> isDelisted(it.symbol(), gone));
  }

  private boolean isDelisted(String symbol, LocalDate day) {
    return reference.listing(symbol, day) == Fact.Trading.DELISTED;
  }

  void onLeaving(String symbol, LocalDate day, Instant time) {
    judge.retire(symbol, day, time, "the bank has moved to another system");
    retireSystemIfTooSmall(day, time);
  }

  private void retire(String symbol, LocalDate day) {
    Instant time = reference.schedule(symbol).orElseThrow().closesAt(day);
    judge.retire(symbol, day, time, "the bank is delisted");
    retireSystemIfTooSmall(day, time);
  }

  private void retireSystemIfTooSmall(LocalDate day, Instant time) {
    Stream<Instrument> left =
        reference.members(system).stream()
            .filter(it -> it.kind() == Kind.BANK)
            .filter(it -> !isDelisted(it.symbol(), day));
    if (left.limit(2).count() < 2) {
      judge.retire(null, day, time, "fewer than two of its banks are left");
    }
  }

  private List<Instrument> everDelisted() {
    if (scannedVersion != reference.version()) {
      scannedVersion = reference.version();
      everDelisted = reference.members(system).stream().filter(this::isEverDelisted).toList();
    }
    return everDelisted;
  }

  private boolean isEverDelisted(Instrument member) {
    return reference.known(Fact.Listing.class, member.symbol(), LocalDate.MAX.minusDays(1)).stream()
        .anyMatch(listing -> listing.status() == Fact.Trading.DELISTED);
  }
}
