package org.bankwatch.engine.prices;

import org.bankwatch.messages.Json;
import org.bankwatch.messages.Tick;

/** A tick of a dataset that goes to the engine without Kafka. */
public record FileArrival(Tick tick, String origin, long millis) implements Arrival {
  @Override
  public byte[] bytes() {
    return Json.write(tick);
  }

  @Override
  public boolean isReplayed() {
    return true;
  }

  @Override
  public void awaitEarlierFacts() {
    // The reference data was complete before the first tick.
  }
}
