package org.bankwatch.engine.symbol;

import java.time.LocalDate;
import org.bankwatch.engine.state.Slot;

/**
 * How far a symbol has got.
 *
 * @param closedThrough no tick for this day or an earlier one can be used any more
 * @param basis a digest of the facts that its closed days were computed with
 */
record SymbolProgress(LocalDate closedThrough, String system, long basis, int revision) {
  static final Slot<SymbolProgress> SLOT = Slot.of("standing", SymbolProgress.class);
}
