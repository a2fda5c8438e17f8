package org.bankwatch.engine.indicator;

import java.util.function.Consumer;
import org.bankwatch.engine.Model;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.Store;
import org.bankwatch.messages.SystemicReading;

/** What a system's indicators share: its facts, its store, its history and the way out. */
public record SystemContext(String system, Store store, ReferenceData reference, Outputs outputs) {
  /** Where the indicators' own results go. */
  public interface Outputs {
    void publish(SystemicReading reading);

    /** For the stage that compares systems. */
    void pass(SystemWeek week);

    default void fitFailed(Model model) {}

    /** For a system that is compared with no other. */
    static Outputs to(Consumer<SystemicReading> readings) {
      return new Outputs() {
        @Override
        public void publish(SystemicReading reading) {
          readings.accept(reading);
        }

        @Override
        public void pass(SystemWeek week) {}
      };
    }
  }

  /** What a member's state is stored under. */
  public String id(String symbol) {
    return Store.id(system, symbol);
  }

  public MarketHistory market() {
    return new MarketHistory(system, store, reference);
  }

  public WeeklyHistory weeks() {
    return new WeeklyHistory(system, store, reference);
  }
}
