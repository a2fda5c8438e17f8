package org.bankwatch.app.metrics;

import java.util.OptionalDouble;
import java.util.OptionalLong;

/** What only this instance of the monitor knows. A scrape asks, so no answer may block. */
public interface Instance {
  /** Whether this instance processes the symbol's ticks. Exactly one instance does. */
  boolean ownsSymbol(String symbol);

  /** Whether this instance closes the system's days. Exactly one instance does. */
  boolean ownsSystem(String system);

  boolean ready();

  /** Whether Kafka is out of its reach, so that another instance may have taken its place. */
  boolean isCutOff();

  /** The input records that wait for any instance. */
  OptionalLong lagRecords();

  /** How long the oldest of those records has waited. */
  OptionalDouble secondsBehind();

  /** The days that some members of an owned system have closed and others have not. */
  OptionalLong systemDaysWaiting(String system);
}
