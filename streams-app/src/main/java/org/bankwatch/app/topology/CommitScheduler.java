package org.bankwatch.app.topology;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * When a stream thread commits. Nothing can be read before its commit and an alert passes two, but
 * each commit writes out every changed session. So what may be an alert is committed at once, other
 * output as often as is cheap, and a backlog at Streams' own interval. A commit covers all the
 * thread's tasks, so they share one scheduler.
 */
final class CommitScheduler {
  static final Duration WHEN_BEHIND = Duration.ofMillis(500);
  static final Duration LOOK_EVERY = Duration.ofMillis(10);

  /** Routine commits take no more than about a tenth of the thread's time. */
  private static final int ROUTINE_PAUSE = 9;

  /** More than a record waits for the commit of a stage that is behind. */
  private static final long BEHIND_MILLIS = 750;

  private static final ThreadLocal<CommitScheduler> OF_THREAD =
      ThreadLocal.withInitial(CommitScheduler::new);

  private long oldestInput = Long.MAX_VALUE;
  private boolean sent;
  private boolean urgent;
  private @Nullable Object requester;
  private long requestedAt;
  private long urgentFrom;
  private long routineFrom;

  static CommitScheduler ofThisThread() {
    return OF_THREAD.get();
  }

  void read(long timestamp) {
    oldestInput = Math.min(oldestInput, timestamp);
  }

  void sent() {
    sent = true;
  }

  void requestCommit() {
    urgent = true;
  }

  /**
   * Whether a commit is to follow this round of looks. It is over when its first task looks again.
   */
  boolean isDue(Object task, long now) {
    if (requester != null) {
      long took = now - requestedAt;
      // The requesting task may have moved away.
      if (requester.equals(task) || took > WHEN_BEHIND.toMillis()) {
        requester = null;
        // A slow commit leaves more to catch up on, and the next must not cut that short.
        urgentFrom = now + Math.min(took, WHEN_BEHIND.toMillis()) / 2;
        routineFrom = now + Math.min(took * ROUTINE_PAUSE, WHEN_BEHIND.toMillis());
      }
      return requester != null;
    }
    if (oldestInput < now - BEHIND_MILLIS) {
      urgentFrom = now + LOOK_EVERY.toMillis() * 2;
      routineFrom = now + WHEN_BEHIND.toMillis();
    }
    oldestInput = Long.MAX_VALUE;
    if (!sent || now < (urgent ? urgentFrom : routineFrom)) {
      return false;
    }
    sent = false;
    urgent = false;
    requester = task;
    requestedAt = now;
    return true;
  }
}
