package org.bankwatch.messages;

/** What an instrument is to its system. */
public enum Kind implements Named {
  BANK,
  /** The system's market index. It has no readings of its own. */
  INDEX,
  /** A non-bank company. It has readings and counts toward its industry, but raises no alerts. */
  FIRM
}
