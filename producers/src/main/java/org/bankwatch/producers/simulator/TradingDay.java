package org.bankwatch.producers.simulator;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.messages.Tick;

/**
 * A day's trades: Brownian bridges from the last closes to this day's. A price depends only on the
 * time, not on the trades before it, so a simulator that restarts carries on along the same path.
 */
public final class TradingDay {
  /** How long the failing bank takes to fall. */
  public static final Duration CRASH_LASTS = Duration.ofSeconds(8);

  /** The finest wiggle lasts a 2^17th of a day, under a second. */
  private static final int LEVELS = 18;

  private static final double UNIFORM_TO_UNIT_VARIANCE = Math.sqrt(3) / 0x1p63;

  /** Where an instrument stood before the day, and how far it tends to move in one. */
  record Start(double price, double sharedVariance, double ownVariance) {}

  private final List<Start> starts;
  private final SimulatedDay day;
  private final Instant opens;
  private final Instant closes;
  private final Instant crashAt;
  private final boolean crashes;
  private final long seed;

  TradingDay(
      Scenario scenario, Schedule schedule, List<Start> starts, SimulatedDay day, Instant crashAt) {
    this.starts = starts;
    this.day = day;
    this.crashAt = crashAt;
    opens = schedule.opensAt(day.date());
    closes = schedule.closesAt(day.date());
    crashes = day.date().equals(scenario.crashDay());
    seed = Dice.mix(scenario.seed(), day.date().toEpochDay());
  }

  public SimulatedDay day() {
    return day;
  }

  public Instant opens() {
    return opens;
  }

  public Instant closes() {
    return closes;
  }

  /** A trade in the instrument at this place of {@link Simulation#instruments}. */
  public Tick trade(int instrument, Instant time) {
    Start start = starts.get(instrument);
    Tick close = day.closes().get(instrument);
    double elapsed = share(opens, time, Duration.between(opens, closes));
    double crash = crashes && close.symbol().equals(Scenario.FAILING_BANK) ? Script.CRASH : 0;
    double wholeDay = StrictMath.log(Objects.requireNonNull(close.price()) / start.price());
    double move =
        (wholeDay - crash) * elapsed
            + crash * share(crashAt, time, CRASH_LASTS)
            + Math.sqrt(start.sharedVariance()) * bridge(seed, elapsed)
            + Math.sqrt(start.ownVariance())
                * bridge(Dice.mix(seed, close.symbol().hashCode()), elapsed);
    return Tick.trade(close.symbol(), time, Quoted.price(start.price() * StrictMath.exp(move)));
  }

  private static double share(Instant from, Instant time, Duration whole) {
    double passed = (double) time.toEpochMilli() - from.toEpochMilli();
    return Math.max(0, Math.min(1, passed / whole.toMillis()));
  }

  /** Levy's construction: ever finer tents of random height, zero at 0 and at 1. */
  private static double bridge(long path, double elapsed) {
    double sum = 0;
    for (int level = 0; level < LEVELS; level++) {
      int tents = 1 << level;
      int tent = (int) (elapsed * tents);
      double within = elapsed * tents - tent;
      double height = UNIFORM_TO_UNIT_VARIANCE * Dice.mix(path, (long) tents + tent);
      sum += height * Math.min(within, 1 - within) / Math.sqrt(tents);
    }
    return sum;
  }
}
