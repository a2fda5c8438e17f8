package org.bankwatch.messages;

/** How urgent an alert is, in rising order. {@code NONE} is only ever a bank's alert level. */
public enum Severity implements Named {
  NONE,
  WARNING,
  CRITICAL
}
