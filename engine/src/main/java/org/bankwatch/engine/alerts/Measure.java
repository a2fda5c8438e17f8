package org.bankwatch.engine.alerts;

import org.bankwatch.messages.Named;

/** What a condition takes of its field. */
public enum Measure implements Named {
  LEVEL,
  /** Today's value less that of some trading days ago. */
  CHANGE,
  /** The fall from the highest value of the last days, as a fraction. */
  FALL,
  /** The rise from the lowest value of the last days, as a fraction. */
  RISE,
  /** The value over the median of the other banks. */
  PEER_RATIO,
  /** The value less the median of the other banks. */
  PEER_DIFFERENCE;

  boolean needsDays() {
    return this == CHANGE || this == FALL || this == RISE;
  }

  boolean needsPeers() {
    return this == PEER_RATIO || this == PEER_DIFFERENCE;
  }
}
