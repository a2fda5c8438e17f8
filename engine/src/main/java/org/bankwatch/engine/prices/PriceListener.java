package org.bankwatch.engine.prices;

import java.time.LocalDate;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.messages.Fact.Instrument;

/** Takes each symbol's clean prices, in order. */
@FunctionalInterface
public interface PriceListener {
  void close(CleanPrice price);

  /**
   * A price during the day.
   *
   * @param due whether it is worth publishing even if no alert changes
   * @param arrivedAt when the tick reached Kafka, in epoch milliseconds
   */
  default void live(CleanPrice price, boolean due, long arrivedAt) {}

  default void extended(ExtendedPrice price, long arrivedAt) {}

  default void noTrade(Instrument instrument, LocalDate day) {}

  /** A correction says that the day had no trade. */
  default void removed(Schedule schedule, LocalDate day, int revision) {}

  /** All the symbol's closes follow again. They differ from the day {@code from} on. */
  default void restating(Instrument instrument, String formerSystem, LocalDate from) {}

  default void restated(Instrument instrument) {}
}
