package org.bankwatch.app.cluster;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Whether the monitor is working off a backlog, and how far it has got. That ends only when daily
 * readings have stopped coming too, as a system finishes its days after their input is committed.
 */
public final class CatchUp {
  /** Live input is never this old, unless something holds it up. */
  private static final double BEHIND_SECONDS = 3;

  private static final double LEVEL_SECONDS = 1.5;

  /** On a slow machine a few live records can always be waiting. */
  private static final long SMALLEST_BACKLOG = 100;

  private static final Duration QUIET = Duration.ofSeconds(2);
  private static final double ALMOST_DONE = 0.99;

  private volatile @Nullable Report report;
  private @Nullable Work atStart;
  private long readingsAtStart;
  private Instant busyAt = Instant.EPOCH;

  /** The records that the two stages have committed, and those that wait for them. */
  public record Work(
      long ticksDone,
      long ticksLeft,
      long deliveriesDone,
      long deliveriesLeft,
      double secondsBehind) {}

  /**
   * The last daily reading that was seen to come out.
   *
   * @param count how many have been seen in all
   */
  public record LastClose(LocalDate day, Instant seenAt, long count) {
    public static LastClose after(@Nullable LastClose before, LocalDate day, int more) {
      return new LastClose(day, Instant.now(), more + (before == null ? 0 : before.count));
    }
  }

  /**
   * What users are told.
   *
   * @param shareDone from 0 to 1, of the input that has arrived so far
   */
  public record Report(
      long recordsLeft, double shareDone, @Nullable LocalDate reached, String message) {}

  /** Empty while the monitor is level with its input. */
  public Optional<Report> report() {
    return Optional.ofNullable(report);
  }

  /**
   * Takes a new look. One thread calls it.
   *
   * @param sending whether history is known to be on its way, or not yet through
   */
  public void update(Work work, @Nullable LastClose last, boolean sending, Instant now) {
    boolean idle = report == null;
    long readings = last == null ? 0 : last.count();
    if (atStart == null || (idle && work.secondsBehind() <= LEVEL_SECONDS)) {
      atStart = work;
      readingsAtStart = readings;
    }
    long records = work.ticksLeft() + work.deliveriesLeft();
    if (sending || (work.secondsBehind() > BEHIND_SECONDS && records >= SMALLEST_BACKLOG)) {
      busyAt = now;
    } else if (!idle && last != null && last.seenAt().isAfter(busyAt)) {
      busyAt = last.seenAt();
    }
    if (now.isAfter(busyAt.plus(QUIET))) {
      report = null;
      return;
    }
    double share = Math.min(ALMOST_DONE, share(atStart, work, readings - readingsAtStart));
    String message =
        String.format(Locale.ROOT, "Catching up: %.0f%% done", 100 * share)
            + (last == null ? "" : ", readings reach " + last.day())
            + (records == 0 ? "." : String.format(Locale.ROOT, ", %,d records to go.", records));
    report = new Report(records, share, last == null ? null : last.day(), message);
  }

  /** A close takes a step in each stage, and two more when its system finishes the day. */
  private static double share(Work from, Work to, long readings) {
    long deliveries = to.deliveriesDone() - from.deliveriesDone();
    double done = (double) (to.ticksDone() - from.ticksDone() + deliveries + 2 * readings);
    double left =
        (double)
            (4 * to.ticksLeft() + 3 * to.deliveriesLeft() + 2 * Math.max(0, deliveries - readings));
    return Math.max(0, done) / Math.max(1, done + left);
  }
}
