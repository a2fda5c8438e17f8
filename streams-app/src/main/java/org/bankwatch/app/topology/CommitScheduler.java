package org.bankwatch.app.topology;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * When a stream thread commits. Nothing can be read before its commit and an alert passes two, but
 * each commit writes out all changed state. So what may be an alert is committed at once, and other
 * output as often as is cheap. On a backlog both wait longer. A commit covers all the thread's
 * tasks, so they share one scheduler.
 */
final class CommitScheduler {
  static final Duration LOOK_EVERY = Duration.ofMillis(10);

  private static final long LONGEST_PAUSE_MILLIS = 500;
  private static final long LONGEST_PAUSE_BEHIND_MILLIS = 1_000;

  /** Routine commits take no more than about a tenth of the thread's time. */
  private static final int ROUTINE_PAUSE = 9;

  private static final int URGENT_PAUSE_BEHIND = 4;

  /** More than a record waits for the commit of a stage that keeps up. */
  private static final long BEHIND_MILLIS = 750;

  private static final ThreadLocal<CommitScheduler> OF_THREAD =
      ThreadLocal.withInitial(CommitScheduler::new);

  private boolean uncommitted;
  private boolean urgent;
  private long oldestInput = Long.MAX_VALUE;
  private long behindUntil;
  private @Nullable Object requester;
  private long requestedAt;
  private long committedAt;
  private long took;

  static CommitScheduler ofThisThread() {
    return OF_THREAD.get();
  }

  void read(long timestamp) {
    oldestInput = Math.min(oldestInput, timestamp);
    uncommitted = true;
  }

  void sent() {
    uncommitted = true;
  }

  void requestCommit() {
    urgent = true;
  }

  /** Whether nothing waits for a commit. */
  boolean isSettled() {
    return !uncommitted && requester == null;
  }

  /**
   * Whether a commit is to follow this round of looks. It is over when its first task looks again.
   */
  boolean isDue(Object task, long now) {
    if (requester != null) {
      // The requesting task may have moved away.
      if (requester.equals(task) || now - requestedAt > LONGEST_PAUSE_MILLIS) {
        requester = null;
        committedAt = now;
        took = Math.min(now - requestedAt, LONGEST_PAUSE_MILLIS);
      }
      return requester != null;
    }
    if (oldestInput < now - BEHIND_MILLIS) {
      behindUntil = now + 2 * LOOK_EVERY.toMillis();
    }
    oldestInput = Long.MAX_VALUE;
    // The clock may have been set back.
    if (!uncommitted || (now >= committedAt && now < committedAt + pause(now < behindUntil))) {
      return false;
    }
    uncommitted = false;
    urgent = false;
    requester = task;
    requestedAt = now;
    return true;
  }

  private long pause(boolean behind) {
    if (behind) {
      return urgent
          ? Math.min(took * URGENT_PAUSE_BEHIND, LONGEST_PAUSE_BEHIND_MILLIS)
          : LONGEST_PAUSE_BEHIND_MILLIS;
    }
    // A slow commit leaves more to catch up on, and the next must not cut that short.
    return urgent ? took / 2 : Math.min(took * ROUTINE_PAUSE, LONGEST_PAUSE_MILLIS);
  }
}
