package org.bankwatch.engine.prices;

import java.time.LocalDate;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Fact.Instrument;
import org.jspecify.annotations.Nullable;

/**
 * A price that has been through the guard, with splits and dividends allowed for.
 *
 * @param track the symbol's adjusted level, market cap and doubts after this price
 * @param move absent for a first close, after a long gap, or when the guard holds the price
 * @param revision how often the symbol's past has been amended
 */
public record CleanPrice(
    Schedule schedule, Quote quote, PriceTrack track, @Nullable Move move, int revision) {

  /** One plus the return since the close of a day. */
  public record Move(LocalDate since, double growth) {}

  /** Where a quote leads from the last close, if there was one. */
  public static CleanPrice of(
      ReferenceData reference,
      Schedule schedule,
      @Nullable PriceTrack before,
      Quote quote,
      int revision) {
    if (before == null) {
      return new CleanPrice(schedule, quote, PriceTrack.first(quote), null, revision);
    }
    PriceTrack.Step step = before.next(reference, schedule.instrument().symbol(), quote);
    Move move = step.growth() == null ? null : new Move(before.date(), step.growth());
    return new CleanPrice(schedule, quote, step.track(), move, revision);
  }

  public Instrument instrument() {
    return schedule.instrument();
  }

  public @Nullable LocalDate since() {
    return move == null ? null : move.since();
  }

  /** Whether it looks like a change of unit, so that nothing may be worked out from it. */
  public boolean isHeld() {
    return track.held() != null;
  }
}
