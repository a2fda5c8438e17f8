package org.bankwatch.benchmarks.load;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;

/** Sends ticks on a fixed schedule. One that is sent late still counts from when it was due. */
final class Pace {

  private static final long NAP_NANOS = 1_000_000;

  private final Floor floor;
  private long due = System.nanoTime();

  Pace(Floor floor) {
    this.floor = floor;
  }

  /** Starts the schedule anew, after the caller has done something else. */
  void restart() {
    due = System.nanoTime();
  }

  void run(Duration time) {
    run(time, time, unused -> {});
  }

  /** Trades for {@code time}, and calls {@code extra} with the intended time at each interval. */
  void run(Duration time, Duration interval, LongConsumer extra) {
    long nanosATick = 1_000_000_000L / floor.tape.rate();
    long ticksAnInterval = interval.toNanos() / nanosATick;
    for (long tick = 1; tick <= time.toNanos() / nanosATick; tick++) {
      due += nanosATick;
      while (System.nanoTime() - due < 0) {
        LockSupport.parkNanos(NAP_NANOS);
      }
      floor.send(floor.tape.next());
      if (tick % ticksAnInterval == 0) {
        extra.accept(due);
      }
    }
  }
}
