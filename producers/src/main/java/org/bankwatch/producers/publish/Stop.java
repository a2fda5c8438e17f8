package org.bankwatch.producers.publish;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Asks long-running work to end at its next safe point. */
public final class Stop {
  private final CountDownLatch requested = new CountDownLatch(1);

  public void request() {
    requested.countDown();
  }

  public boolean isRequested() {
    return requested.getCount() == 0;
  }

  /** Waits, unless asked to stop; true if the work should go on. An interrupt asks it to stop. */
  public boolean pause(Duration time) {
    try {
      return !requested.await(time.toNanos(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      request();
      return false;
    }
  }
}
