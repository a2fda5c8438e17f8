package org.bankwatch.engine.prices;

import org.bankwatch.engine.state.Slot;

/**
 * A trade far from the one before, kept with what a rejection needs until the next trade shows
 * whether it was a bad print.
 *
 * @param shown whether a live reading has shown it for want of a next trade
 */
record HeldTrade(Session.Trade trade, String origin, byte[] bytes, boolean shown) {
  static final Slot<HeldTrade> SLOT = Slot.of("held", HeldTrade.class);
}
