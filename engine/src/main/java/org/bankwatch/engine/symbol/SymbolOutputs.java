package org.bankwatch.engine.symbol;

import org.bankwatch.engine.Delivery;
import org.bankwatch.engine.Model;
import org.bankwatch.messages.Named;
import org.bankwatch.messages.Rejection;

/** Where the symbol stage's results go. */
public interface SymbolOutputs {
  /** Why a sound tick changed nothing. */
  enum Ignored implements Named {
    OUTSIDE_HOURS,
    OUT_OF_ORDER,
    REPEAT
  }

  void deliver(Delivery delivery);

  /** Says that the last delivery may raise an alert, and should not wait. */
  default void hurry() {}

  void reject(Rejection rejection);

  void ignored(Ignored reason);

  void fitFailed(Model model);
}
