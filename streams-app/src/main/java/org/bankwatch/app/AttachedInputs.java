package org.bankwatch.app;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/** What the feeds that run in the monitor's own process have to say of themselves. */
public final class AttachedInputs {
  private final Map<String, String> problems = new ConcurrentSkipListMap<>();
  private volatile boolean sendingHistory;

  AttachedInputs() {}

  public void sendingHistory(boolean now) {
    sendingHistory = now;
  }

  /** Says what is wrong with an input or, with null, that nothing is. */
  public void problem(String input, @Nullable String sentence) {
    problems.compute(input, (key, before) -> sentence);
  }

  boolean isSendingHistory() {
    return sendingHistory;
  }

  List<String> problems() {
    return List.copyOf(problems.values());
  }
}
