package org.bankwatch.datasets.layout;

import java.util.function.Supplier;
import org.bankwatch.datasets.layout.Note.Topic;
import org.bankwatch.messages.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a series that cannot be used. A few among many are left out; more mean that it has
 * been misread.
 */
final class UnusableCells {
  private static final int FEWEST_GOOD = 10;
  private static final int GOOD_FOR_EACH_FURTHER = 100;

  private static final int ENOUGH_TO_GIVE_UP = 10_000;

  private long good;
  private long bad;
  private @Nullable String first;

  void countGood() {
    good++;
  }

  /** Takes the place and cause, with what to do. */
  void add(Supplier<String> problem) {
    if (bad++ == 0) {
      first = problem.get();
    } else if (bad > Math.max(good, ENOUGH_TO_GIVE_UP)) {
      throw new BadInputException(String.valueOf(first));
    }
  }

  /** After the last row. */
  void settle(Notes notes) {
    if (first == null) {
      return;
    }
    String more = bad == 1 ? "" : " (the first of " + bad + ")";
    if (good < FEWEST_GOOD || bad > 1 + good / GOOD_FOR_EACH_FURTHER) {
      throw new BadInputException(first + more);
    }
    notes.add(
        Topic.LEFT_OUT,
        "Left out " + Notes.counted(bad, "unusable value") + ". " + first + more + ".");
  }
}
