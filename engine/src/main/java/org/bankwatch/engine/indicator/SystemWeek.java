package org.bankwatch.engine.indicator;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What other systems need to know of a system's finished week.
 *
 * @param date the day on which the week was found to be over
 * @param weekEnd its last trading day
 * @param banks the largest, by symbol
 */
public record SystemWeek(
    String system,
    LocalDate date,
    LocalDate weekEnd,
    @Nullable Double volatility,
    @Nullable Double indexReturn,
    List<Bank> banks,
    boolean simulated) {

  public SystemWeek {
    banks = List.copyOf(banks);
  }

  /** A bank's last close of the week. */
  public record Bank(String symbol, LocalDate day, double marketCap) {}
}
