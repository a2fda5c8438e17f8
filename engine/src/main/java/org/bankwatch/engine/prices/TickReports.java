package org.bankwatch.engine.prices;

import org.bankwatch.messages.Named;
import org.bankwatch.messages.Rejection;

/** What the price stage has to say about ticks, beside the prices themselves. */
public interface TickReports {
  /** Why a sound tick changed nothing. */
  enum Ignored implements Named {
    OUTSIDE_HOURS,
    OUT_OF_ORDER,
    REPEAT
  }

  void reject(Rejection rejection);

  default void ignored(Ignored reason) {}

  /** Says that the last price may raise an alert, and should not wait. */
  default void requestCommit() {}
}
