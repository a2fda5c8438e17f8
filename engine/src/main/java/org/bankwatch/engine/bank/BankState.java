package org.bankwatch.engine.bank;

import java.time.LocalDate;
import org.bankwatch.engine.state.Slot;
import org.jspecify.annotations.Nullable;

/**
 * An instrument after its last close, apart from its history.
 *
 * @param moves the last few values of {@code dd_move}
 * @param quotesChecked the last day whose option quotes were checked for arbitrage
 */
record BankState(
    PriceTrack track, FittedGarch garch, double[] moves, @Nullable LocalDate quotesChecked) {
  static final Slot<BankState> SLOT = Slot.of("bank", BankState.class);
}
