package org.bankwatch.cli.estimate;

import java.util.Optional;
import org.bankwatch.analysis.sample.PriceHistory;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which series stands for the market in GARCH-M. */
final class MarketOption {
  @Option(
      names = "--market",
      paramLabel = "S",
      description = "The symbol that stands for the market (default: the system's index).")
  private @Nullable String symbol;

  Optional<PriceHistory> of(PriceHistory bank, Sample sample) {
    return symbol == null ? sample.index(bank.system()) : Optional.of(sample.history(symbol));
  }
}
