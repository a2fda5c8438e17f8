package org.bankwatch.engine.prices;

/** Where and when a tick came in. The place and the bytes are asked for only to reject it. */
public interface Arrival {
  String origin();

  byte[] bytes();

  /** The wall clock when the tick reached Kafka, in epoch milliseconds. */
  long millis();

  /** Whether a replay sent it, so that a repeat is expected. */
  boolean isReplayed();

  /** Returns once the reference data holds every fact that was sent before this tick. */
  void awaitEarlierFacts();
}
