package org.bankwatch.engine.system;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.engine.indicator.SystemContext;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Kind;

/** Ends the alerts of banks that are gone, and those of a system that they leave too small. */
final class Departures {
  /** A last close so near the delisting is taken as the last, once the input is quiet. */
  private static final int NEAR_DAYS = 7;

  /** A delisting so recent by the clock is news, and no history that is still being sent. */
  private static final int RECENT_DAYS = 31;

  private final ReferenceData reference;
  private final String system;
  private final CloseJudge judge;
  private long scannedVersion = -1;
  private List<Instrument> everDelisted = List.of();

  Departures(SystemContext context, CloseJudge judge) {
    reference = context.reference();
    system = context.system();
    this.judge = judge;
  }

  /** After a day is finished. */
  void onDay(LocalDate day) {
    for (Instrument bank : everDelisted()) {
      if (reference.listing(bank.symbol(), day) == Fact.Trading.DELISTED) {
        retire(bank.symbol(), day);
      }
    }
  }

  /**
   * While no day is waiting and the input is quiet: if a system's last banks are gone, no day will
   * ever be finished again.
   */
  void onQuiet(Instant now, BiPredicate<String, LocalDate> hasDelivered) {
    for (Instrument bank : everDelisted()) {
      Schedule schedule = reference.schedule(bank.symbol()).orElseThrow();
      LocalDate today = schedule.lastEnded(now);
      Fact.Listing listing =
          reference.latest(Fact.Listing.class, bank.symbol(), today).orElse(null);
      if (listing != null
          && listing.status() == Fact.Trading.DELISTED
          && (listing.date().isAfter(today.minusDays(RECENT_DAYS))
              || hasDelivered.test(bank.symbol(), listing.date().minusDays(NEAR_DAYS)))) {
        retire(bank.symbol(), schedule.next(listing.date().minusDays(1)));
      }
    }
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
            .filter(it -> reference.listing(it.symbol(), day) != Fact.Trading.DELISTED);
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
