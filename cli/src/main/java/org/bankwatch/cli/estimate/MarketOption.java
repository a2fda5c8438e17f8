package org.bankwatch.cli.estimate;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which series stands for the market in GARCH-M. */
final class MarketOption {
  @Option(
      names = "--market",
      paramLabel = "S",
      description = "The symbol that stands for the market (default: the system's index).")
  @Nullable String symbol;
}
