package org.bankwatch.benchmarks.faults;

import java.time.Duration;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** What a drill insists on. Every wait has an end. */
final class Must {
  /** Far more than anything takes, so that a busy machine is not taken for a hang. */
  static final Duration PATIENCE = Duration.ofMinutes(4);

  private static final Duration SHORTEST_POLL = Duration.ofMillis(5);
  private static final Duration LONGEST_POLL = Duration.ofMillis(150);

  private Must() {}

  /** A promise that was not kept. */
  static final class Broken extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Broken(String message) {
      super(message);
    }
  }

  static void hold(boolean condition, String otherwise) {
    if (!condition) {
      throw new Broken(otherwise);
    }
  }

  static void happen(BooleanSupplier condition, Supplier<String> otherwise) {
    happen(PATIENCE, LONGEST_POLL, condition, otherwise);
  }

  /** For a condition that is cheap to test and must be caught at once. */
  static void happenSharply(BooleanSupplier condition, Supplier<String> otherwise) {
    happen(PATIENCE, SHORTEST_POLL, condition, otherwise);
  }

  static void happenWithin(Duration limit, BooleanSupplier condition, Supplier<String> otherwise) {
    happen(limit, LONGEST_POLL, condition, otherwise);
  }

  private static void happen(
      Duration limit, Duration poll, BooleanSupplier condition, Supplier<String> otherwise) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - start > limit.toNanos()) {
        throw new Broken("after " + limit.toSeconds() + " s " + otherwise.get());
      }
      pause(poll);
    }
  }

  static void pause(Duration time) {
    try {
      Thread.sleep(time.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Broken("interrupted");
    }
  }

  /** The time since a reading of {@link System#nanoTime}, for a report. */
  static String since(long start) {
    return String.format(Locale.ROOT, "%.1f s", (System.nanoTime() - start) / 1e9);
  }
}
