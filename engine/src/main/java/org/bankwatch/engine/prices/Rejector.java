package org.bankwatch.engine.prices;

import java.time.Clock;
import org.bankwatch.messages.Rejection;
import org.bankwatch.messages.Rejection.Reason;

/** Turns what cannot be used into rejections. */
public record Rejector(TickReports outputs, Clock clock) {
  void reject(Reason reason, String detail, String symbol, Arrival arrival) {
    reject(reason, detail, symbol, arrival.origin(), arrival.bytes());
  }

  public void reject(Reason reason, String detail, String symbol, String origin, byte[] bytes) {
    outputs.reject(Rejection.of(reason, detail, symbol, origin, clock.instant(), bytes));
  }
}
