package org.bankwatch.engine.indicator;

import java.time.LocalDate;
import java.util.List;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.risk.peers.Portfolio;

/**
 * A system's week that has just ended.
 *
 * @param today the day on which it was found to be over
 * @param weeks the history, this week included
 * @param banks all that have ever traded, by symbol
 */
public record FinishedWeek(
    LocalDate today, ClosedWeeks weeks, List<Bank> banks, Portfolio portfolio) {
  /** A bank and its week. */
  public record Bank(Instrument instrument, OpenWeek week) {
    public String symbol() {
      return instrument.symbol();
    }
  }
}
