package org.bankwatch.app.notify;

import java.time.Duration;

/** Why a notification was not accepted, in words without secrets, and when to try again. */
final class DeliveryFailure extends Exception {
  private static final long serialVersionUID = 1;
  private static final Duration SOON = Duration.ofSeconds(2);

  /** Long enough not to have an account locked for a wrong password. */
  private static final Duration LATER = Duration.ofMinutes(1);

  /** What has gone wrong, and so what may be tried next. */
  enum Extent {
    /** It takes nothing just now. */
    DESTINATION,
    /** It will not take this notification, but may take another. */
    NOTIFICATION,
    /** Some of its recipients have the notification, which is not sent again. */
    RECIPIENT
  }

  private final Duration pause;
  private final Extent extent;

  private DeliveryFailure(String problem, Duration pause, Extent extent) {
    super(problem, null, false, false);
    this.pause = pause;
    this.extent = extent;
  }

  static DeliveryFailure unavailable(String problem) {
    return unavailable(problem, SOON);
  }

  static DeliveryFailure unavailable(String problem, Duration pause) {
    return new DeliveryFailure(problem, pause, Extent.DESTINATION);
  }

  static DeliveryFailure unauthorised(String problem) {
    return unavailable(problem, LATER);
  }

  static DeliveryFailure refused(String problem) {
    return new DeliveryFailure(problem, LATER, Extent.NOTIFICATION);
  }

  static DeliveryFailure partial(String problem) {
    return new DeliveryFailure(problem, Duration.ZERO, Extent.RECIPIENT);
  }

  Duration pause() {
    return pause;
  }

  Extent extent() {
    return extent;
  }
}
