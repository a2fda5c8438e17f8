package org.bankwatch.app.paging;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.messages.Named;
import org.bankwatch.messages.Reading;

/** A whole market's prices are overdue. This wakes someone. */
public record Outage(Cause cause, String message) {
  private static final Outage STOPPED =
      new Outage(
          Cause.STOPPED,
          "Prices were due and did not come. Until they do, no bank there can raise an alert.");

  public enum Cause implements Named {
    STOPPED,
    /** The last session ended as usual, and the next has had no price. */
    MAYBE_HOLIDAY
  }

  /** Of a market whose members are all silent. The one that was heard last tells when it began. */
  static Outage of(List<PagingStatus> market, Duration patience) {
    PagingStatus last = market.stream().max(Comparator.comparing(Outage::lastPrice)).orElseThrow();
    Optional<LocalDate> day = last.dayWithoutPrices(patience);
    if (day.isEmpty()) {
      return STOPPED;
    }
    Schedule schedule = last.bank().schedule();
    return new Outage(
        Cause.MAYBE_HOLIDAY,
        "No price has come for %s, which may be a holiday that the calendar %s lacks. If so, send this to the reference topic: %s. If not, the feed has stopped, and no bank there can raise an alert."
            .formatted(
                day.get(), schedule.instrument().calendar(), schedule.lineThatShuts(day.get())));
  }

  private static Instant lastPrice(PagingStatus member) {
    return member
        .lastTrade()
        .or(() -> Optional.ofNullable(member.bank().latest()).map(Reading::time))
        .orElse(Instant.MIN);
  }
}
