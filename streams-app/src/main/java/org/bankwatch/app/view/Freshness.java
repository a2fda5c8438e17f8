package org.bankwatch.app.view;

import org.bankwatch.messages.Named;

/** Whether a bank's latest reading can be taken for its present state. */
public enum Freshness implements Named {
  /** The market is open and prices are arriving. */
  LIVE,
  /** No price is expected now, and the last close that is due is in. */
  CLOSED,
  /** Regular hours are over or yet to begin, and the latest price is from outside them. */
  EXTENDED_HOURS,
  /** A price or a close is overdue. */
  STALE,
  HALTED,
  DELISTED,
  /** The latest reading was already old when it was published, as in a replay. */
  HISTORICAL,
  /** The bank is described but has no reading. */
  NO_DATA
}
