package org.bankwatch.app.cluster;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;

/** Background threads, none of which keeps the JVM alive. */
public final class Threads {
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private Threads() {}

  public static ThreadFactory named(String name) {
    return work -> {
      Thread thread = new Thread(work, "bankwatch-" + name);
      thread.setDaemon(true);
      return thread;
    };
  }

  /** Repeats the work until what it returns is closed. */
  @SuppressWarnings("FutureReturnValueIgnored")
  public static AutoCloseable every(Duration interval, String name, Runnable work) {
    ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(named(name));
    timer.scheduleWithFixedDelay(work, 0, interval.toMillis(), TimeUnit.MILLISECONDS);
    return timer::shutdownNow;
  }

  public static void join(Thread thread) {
    try {
      thread.join(PATIENCE.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
