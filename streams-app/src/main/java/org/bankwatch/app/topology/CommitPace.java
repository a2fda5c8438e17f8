package org.bankwatch.app.topology;

import java.time.Duration;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.ProcessingContext;

/**
 * Commits early while a task keeps up with its input, since nothing can be read before its commit
 * and an alert passes two. A task with a backlog leaves it to Streams' longer interval, as each
 * commit writes out every changed session.
 */
final class CommitPace {
  static final Duration WHEN_BEHIND = Duration.ofMillis(500);
  static final Duration WHEN_KEEPING_UP = Duration.ofMillis(30);

  /** More than a record waits for the commit of a stage that is behind. */
  private static final long BEHIND_MILLIS = 750;

  private final ProcessingContext context;
  private boolean sent;
  private long newestInput = Long.MAX_VALUE;

  CommitPace(ProcessingContext context) {
    this.context = context;
    context.schedule(WHEN_KEEPING_UP, PunctuationType.WALL_CLOCK_TIME, this::onClock);
  }

  void read(long timestamp) {
    newestInput = timestamp;
  }

  void sent() {
    sent = true;
  }

  private void onClock(long now) {
    // Streams takes a thread's tasks in turn, so one with a backlog has read since the last look.
    boolean behind = newestInput < now - BEHIND_MILLIS;
    newestInput = Long.MAX_VALUE;
    if (sent && !behind) {
      context.commit();
    }
    sent = false;
  }
}
