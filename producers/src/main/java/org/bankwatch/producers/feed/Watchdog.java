package org.bankwatch.producers.feed;

import java.time.Duration;
import java.util.Optional;

/** Judges one connection by how long it has been quiet. Times are those of System.nanoTime. */
final class Watchdog {
  private final VendorFeed.Timing timing;
  private final long openedAt;
  private boolean subscribed;
  private long frames;
  private long lastFrame;
  private long lastPing;
  private long lastTrade;

  Watchdog(VendorFeed.Timing timing, long now) {
    this.timing = timing;
    openedAt = now;
    lastFrame = now;
    lastPing = now;
    lastTrade = now;
  }

  void subscribed() {
    subscribed = true;
  }

  /** Told after the trade was sent, so that waiting for Kafka is not taken for silence. */
  void traded(long now) {
    lastTrade = now;
    lastFrame = now;
  }

  /** Why the connection should be given up, if it should. */
  Optional<String> verdict(long now, long framesHeard, boolean tradesExpected) {
    if (framesHeard != frames) {
      frames = framesHeard;
      lastFrame = now;
    }
    if (!tradesExpected) {
      lastTrade = now;
    }
    String limit = VendorFeed.seconds(timing.silence());
    if (!subscribed && passed(now, openedAt, timing.handshake())) {
      return Optional.of("the subscription was not confirmed");
    } else if (passed(now, lastFrame, timing.silence())) {
      return Optional.of("no answer to pings for " + limit);
    }
    return passed(now, lastTrade, timing.silence())
        ? Optional.of("no trade for " + limit + " in trading hours")
        : Optional.empty();
  }

  /** Pings find a dead connection at night, before the opening does. */
  boolean pingIsDue(long now) {
    boolean due = passed(now, lastPing, timing.silence().dividedBy(4));
    if (due) {
      lastPing = now;
    }
    return due;
  }

  private static boolean passed(long now, long since, Duration limit) {
    return now - since > limit.toNanos();
  }
}
