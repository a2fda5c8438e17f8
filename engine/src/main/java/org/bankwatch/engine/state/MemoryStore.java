package org.bankwatch.engine.state;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** State on the heap, for one thread. */
public final class MemoryStore implements Store {
  private final Map<String, Values> slots = new HashMap<>();

  private record Values(Slot<?> slot, Map<String, Object> byId) {}

  @Override
  public <T> @Nullable T get(Slot<T> slot, String id) {
    return slot.type().cast(values(slot).get(id));
  }

  @Override
  public <T> void put(Slot<T> slot, String id, T value) {
    values(slot).put(id, value);
  }

  @Override
  public void delete(Slot<?> slot, String id) {
    values(slot).remove(id);
  }

  /** Every key and value as a state store would hold them. */
  public void forEachStored(BiConsumer<String, byte[]> action) {
    for (Values values : slots.values()) {
      Slot<?> slot = values.slot();
      values.byId().forEach((id, value) -> action.accept(slot.key(id), encode(slot, value)));
    }
  }

  private static <T> byte[] encode(Slot<T> slot, Object value) {
    return slot.codec().encode(slot.type().cast(value));
  }

  private Map<String, Object> values(Slot<?> slot) {
    Values values = slots.get(slot.name());
    if (values == null) {
      values = new Values(slot, new HashMap<>());
      slots.put(slot.name(), values);
    }
    return values.byId();
  }
}
