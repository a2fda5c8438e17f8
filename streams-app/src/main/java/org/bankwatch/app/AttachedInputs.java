package org.bankwatch.app;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/** What the feeds that run in the monitor's own process have to say of themselves. */
public final class AttachedInputs {
  private final Map<String, String> problems = new ConcurrentSkipListMap<>();
  private volatile Instant historySentAt = Instant.MIN;

  AttachedInputs() {}

  public void sendingHistory(boolean now) {
    if (now) {
      historySentAt = Instant.MAX;
    } else if (historySentAt.equals(Instant.MAX)) {
      historySentAt = Instant.now();
    }
  }

  /** Says what is wrong with an input or, with null, that nothing is. */
  public void problem(String input, @Nullable String sentence) {
    problems.compute(input, (key, before) -> sentence);
  }

  /** In the far future while it is being sent, and in the far past if there is none. */
  Instant historySentAt() {
    return historySentAt;
  }

  List<String> problems() {
    return List.copyOf(problems.values());
  }
}
