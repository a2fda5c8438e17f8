package org.bankwatch.engine.system;

import java.time.LocalDate;
import org.bankwatch.engine.alerts.Peers;
import org.bankwatch.engine.state.Days;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.engine.state.Store;

/**
 * Each finished day's medians, and on which days each bank's close was in time for them. A late or
 * restated close is judged against these, and the bank must not pass for its own peer.
 */
record PeerHistory(String system, Store store) {
  private static final Slot<Peers> MEDIANS = Slot.of("peers", Peers.class);

  /** The days from which a bank was late, in time again, late again and so on. */
  private static final Slot<Days> CHANGES = Slot.of("attendance", Days.class);

  void keep(LocalDate day, Peers medians) {
    store.put(MEDIANS, Store.id(system, day.toEpochDay()), medians);
  }

  Peers on(LocalDate day) {
    return store.getOr(MEDIANS, Store.id(system, day.toEpochDay()), Peers.NONE);
  }

  /** Notes how things stand from {@code day} on. */
  void note(String symbol, LocalDate day, boolean counted) {
    Days changes = changes(symbol);
    if (counted != (changes.size() % 2 == 0)) {
      store.put(CHANGES, Store.id(system, symbol), changes.plus(day));
    }
  }

  boolean wasCounted(String symbol, LocalDate day) {
    return changes(symbol).stream().filter(it -> !it.isAfter(day)).count() % 2 == 0;
  }

  private Days changes(String symbol) {
    return store.getOr(CHANGES, Store.id(system, symbol), Days.NONE);
  }
}
