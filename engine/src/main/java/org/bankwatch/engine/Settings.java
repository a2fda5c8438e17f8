package org.bankwatch.engine;

import java.time.Duration;
import org.bankwatch.engine.calibration.FailureModel;

/**
 * The engine's choices.
 *
 * @param closeGrace how long after closing time a day stays open for late trades and closes
 * @param stragglerWait how long the input must be quiet before the clock ends a day
 * @param kmvDrift the expected asset return in the KMV distance
 * @param liveRate about how many regular live readings a second one system may have
 * @param failureModel the model behind the failure probability
 */
public record Settings(
    Duration closeGrace,
    Duration stragglerWait,
    double kmvDrift,
    int liveRate,
    ExtendedHours extendedHours,
    FailureModel failureModel) {
  public static final Settings DEFAULT =
      new Settings(Duration.ofMinutes(15), Duration.ofSeconds(15), 0, 1_000);

  /**
   * What becomes of trades outside regular hours.
   *
   * @param confirmations how many further trades must bear a price out before it can raise an alert
   */
  public record ExtendedHours(boolean on, int confirmations) {
    public static final ExtendedHours DEFAULT = new ExtendedHours(true, 2);
  }

  public Settings(Duration closeGrace, Duration stragglerWait, double kmvDrift, int liveRate) {
    this(
        closeGrace,
        stragglerWait,
        kmvDrift,
        liveRate,
        ExtendedHours.DEFAULT,
        FailureModel.BUILT_IN);
  }
}
