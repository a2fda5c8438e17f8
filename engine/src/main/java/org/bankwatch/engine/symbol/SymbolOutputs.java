package org.bankwatch.engine.symbol;

import org.bankwatch.engine.Delivery;
import org.bankwatch.engine.Model;
import org.bankwatch.engine.prices.TickReports;

/** Where the symbol stage's results go. */
public interface SymbolOutputs extends TickReports {
  void deliver(Delivery delivery);

  default void fitFailed(Model model) {}
}
