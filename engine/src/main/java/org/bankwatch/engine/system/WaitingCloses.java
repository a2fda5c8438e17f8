package org.bankwatch.engine.system;

import java.time.LocalDate;
import org.bankwatch.engine.Delivery;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.engine.state.Store;
import org.bankwatch.messages.Reading;
import org.jspecify.annotations.Nullable;

/** The closes of days that are not finished, each as far as it has been worked out. */
record WaitingCloses(String system, Store store) {
  private static final Slot<Delivery> SLOT = new Slot<>("waiting", Delivery.class, Delivery.CODEC);

  void put(Delivery.Close close) {
    store.put(SLOT, id(close.symbol(), close.date()), close);
  }

  Delivery.@Nullable Close get(String symbol, LocalDate day) {
    return store.get(SLOT, id(symbol, day)) instanceof Delivery.Close close ? close : null;
  }

  @Nullable Reading reading(String symbol, LocalDate day) {
    Delivery.Close close = get(symbol, day);
    return close == null ? null : close.reading();
  }

  void remove(String symbol, LocalDate day) {
    store.delete(SLOT, id(symbol, day));
  }

  private String id(String symbol, LocalDate day) {
    return Store.id(Store.id(system, symbol), day.toEpochDay());
  }
}
