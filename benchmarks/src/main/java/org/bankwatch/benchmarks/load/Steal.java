package org.bankwatch.benchmarks.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** The CPU time that a virtual machine's host withheld, which explains many a slow run. */
record Steal(long stolen, long all) {
  private static final int STOLEN_COLUMN = 7;

  /** Zeros where there is no {@code /proc/stat}. */
  static Steal soFar() {
    try {
      String line = Files.readAllLines(Path.of("/proc/stat")).get(0);
      long[] ticks =
          Arrays.stream(line.split(" +", -1)).skip(1).mapToLong(Long::parseLong).toArray();
      return new Steal(ticks[STOLEN_COLUMN], Arrays.stream(ticks, 0, STOLEN_COLUMN + 1).sum());
    } catch (IOException notLinux) {
      return new Steal(0, 0);
    }
  }

  /** A clause on the time since this reading; empty if nothing is known. */
  String since() {
    Steal now = soFar();
    return now.all == all
        ? ""
        : String.format(
            Locale.ROOT,
            " (the host withheld %.0f%% of the CPU)",
            100.0 * (now.stolen - stolen) / (now.all - all));
  }
}
