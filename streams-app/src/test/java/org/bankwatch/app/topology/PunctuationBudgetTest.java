package org.bankwatch.app.topology;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PunctuationBudgetTest {
  private static final int MILLIS = 6_000;

  private long millis;
  private final PunctuationBudget budget = new PunctuationBudget(() -> millis * 1_000_000);

  @Test
  void tasksWithEndlessWorkShareHalfTheThreadAndLeaveTheRestToInput() {
    int[] worked = play(true);

    assertThat(worked[0]).isBetween(950, 1050);
    assertThat(worked[1]).isBetween(950, 1050);
    assertThat(worked[2]).isBetween(950, 1050);
  }

  @Test
  void withoutInputTheyGetMostOfIt() {
    int[] worked = play(false);

    assertThat(worked[0] + worked[1] + worked[2]).isGreaterThan(MILLIS * 3 / 4);
  }

  /** Streams' loop, a millisecond at a time. Returns how long each task worked. */
  private int[] play(boolean input) {
    List<PunctuationBudget.TaskSlice> tasks =
        List.of(budget.new TaskSlice(), budget.new TaskSlice(), budget.new TaskSlice());
    int[] worked = new int[tasks.size()];
    while (millis++ < MILLIS) {
      if (input) {
        budget.inputCame();
      }
      for (PunctuationBudget.TaskSlice task : tasks) {
        task.run(
            hasTime -> {
              while (hasTime.getAsBoolean()) {
                millis++;
                worked[tasks.indexOf(task)]++;
              }
            });
      }
    }
    return worked;
  }
}
