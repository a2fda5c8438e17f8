package org.bankwatch.engine.prices;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDate;
import org.bankwatch.engine.state.Slot;

/**
 * How far a symbol has got.
 *
 * @param closedThrough no tick for this day or an earlier one can be used any more
 * @param factsDigest of the {@link Amendments} that its closed days were worked out with
 */
record SymbolProgress(
    LocalDate closedThrough, String system, @JsonProperty("basis") long factsDigest, int revision) {
  static final Slot<SymbolProgress> SLOT = Slot.of("standing", SymbolProgress.class);
}
