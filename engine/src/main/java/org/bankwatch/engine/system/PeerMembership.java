package org.bankwatch.engine.system;

import java.time.LocalDate;
import java.util.Arrays;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.engine.state.Store;

/**
 * On which days a bank was among those that the system's medians were taken over. A restated day is
 * judged against the stored medians, and the bank must not pass for its own peer. Nothing is stored
 * for a bank that has always been on time.
 */
record PeerMembership(String system, Store store) {
  /** The epoch days from which it was absent, present again, absent again and so on. */
  private static final Slot<double[]> CHANGES = Slot.of("attendance", double[].class);

  private static final double[] NONE = {};

  /** Notes how things stand from {@code day} on. */
  void note(String symbol, LocalDate day, boolean present) {
    double[] changes = changes(symbol);
    if (present != (changes.length % 2 == 0)) {
      double[] more = Arrays.copyOf(changes, changes.length + 1);
      more[changes.length] = (double) day.toEpochDay();
      store.put(CHANGES, Store.id(system, symbol), more);
    }
  }

  boolean wasPresent(String symbol, LocalDate day) {
    return Arrays.stream(changes(symbol)).filter(it -> it <= day.toEpochDay()).count() % 2 == 0;
  }

  private double[] changes(String symbol) {
    return store.getOr(CHANGES, Store.id(system, symbol), NONE);
  }
}
