package org.bankwatch.engine.backtest;

import java.util.List;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Rejection;
import org.bankwatch.messages.SystemicReading;

/** Takes what the monitor would publish. One thread calls it, in a fixed order. */
public interface Results {
  /** A daily or a live reading. */
  void reading(Reading reading);

  default void alert(Alert alert) {}

  default void systemic(SystemicReading reading) {}

  default void rejected(Rejection rejection) {}

  /** Hands everything to each of several. */
  static Results all(List<Results> takers) {
    return new Results() {
      @Override
      public void reading(Reading reading) {
        takers.forEach(taker -> taker.reading(reading));
      }

      @Override
      public void alert(Alert alert) {
        takers.forEach(taker -> taker.alert(alert));
      }

      @Override
      public void systemic(SystemicReading reading) {
        takers.forEach(taker -> taker.systemic(reading));
      }

      @Override
      public void rejected(Rejection rejection) {
        takers.forEach(taker -> taker.rejected(rejection));
      }
    };
  }
}
