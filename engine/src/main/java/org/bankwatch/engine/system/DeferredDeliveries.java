package org.bankwatch.engine.system;

import java.util.Objects;
import org.bankwatch.engine.Delivery;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.engine.state.Store;

/** A system's deliveries that must wait until the day under way is finished, in their order. */
record DeferredDeliveries(String system, Store store) {
  private static final Slot<Span> SPAN = Slot.of("deferred", Span.class);
  private static final Slot<Delivery> ENTRY =
      new Slot<>("deferred.entry", Delivery.class, Delivery.CODEC);

  /** The entries are numbered from {@code first} to just before {@code end}. */
  record Span(long first, long end) {}

  boolean isEmpty() {
    return store.get(SPAN, system) == null;
  }

  void add(Delivery delivery) {
    Span span = store.getOr(SPAN, system, new Span(0, 0));
    store.put(ENTRY, Store.id(system, span.end()), delivery);
    store.put(SPAN, system, new Span(span.first(), span.end() + 1));
  }

  Delivery remove() {
    Span span = Objects.requireNonNull(store.get(SPAN, system));
    String id = Store.id(system, span.first());
    Delivery delivery = Objects.requireNonNull(store.get(ENTRY, id));
    store.delete(ENTRY, id);
    if (span.first() + 1 == span.end()) {
      store.delete(SPAN, system);
    } else {
      store.put(SPAN, system, new Span(span.first() + 1, span.end()));
    }
    return delivery;
  }
}
