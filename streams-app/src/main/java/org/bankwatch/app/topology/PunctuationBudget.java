package org.bankwatch.app.topology;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/**
 * Shares a stream thread between its input and the work that its tasks do by the clock. Streams
 * reads hardly a record while a task is always due, so after each round of time slices the input
 * gets as long as they took, if there is any.
 */
final class PunctuationBudget {
  private static final Duration SLICE = Duration.ofMillis(10);

  private static final Duration LONGEST_REST = Duration.ofMillis(40);
  private static final ThreadLocal<PunctuationBudget> OF_THREAD =
      ThreadLocal.withInitial(() -> new PunctuationBudget(System::nanoTime));

  private final LongSupplier nanoTime;
  private long round;
  private long spent;
  private long nextRoundAt;
  private boolean inputCame;
  private boolean workLeft;

  PunctuationBudget(LongSupplier nanoTime) {
    this.nanoTime = nanoTime;
    nextRoundAt = nanoTime.getAsLong();
  }

  static PunctuationBudget ofThisThread() {
    return OF_THREAD.get();
  }

  void inputCame() {
    inputCame = true;
  }

  /** Whether a task used up its slice of the last round. */
  boolean hasWorkLeft() {
    // That task may have moved away since.
    return workLeft && nanoTime.getAsLong() - nextRoundAt < LONGEST_REST.toNanos();
  }

  /** One task's place in the rounds. */
  final class TaskSlice {
    private long lastRound = -1;

    /** Runs {@code work} if this task's slice is due, and tells it how long it may go on. */
    void run(Consumer<BooleanSupplier> work) {
      long start = nanoTime.getAsLong();
      if (lastRound == round) {
        if (inputCame && start - nextRoundAt < 0) {
          return;
        }
        round++;
        spent = 0;
        workLeft = false;
        inputCame = false;
      }
      lastRound = round;
      work.accept(() -> nanoTime.getAsLong() - start < SLICE.toNanos());
      long end = nanoTime.getAsLong();
      workLeft |= end - start >= SLICE.toNanos();
      spent += end - start;
      nextRoundAt = end + Math.min(spent, LONGEST_REST.toNanos());
    }
  }
}
