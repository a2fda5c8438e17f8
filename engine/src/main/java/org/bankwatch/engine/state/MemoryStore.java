package org.bankwatch.engine.state;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** State on the heap, for one thread. */
public final class MemoryStore implements Store {
  private final Map<String, Map<String, Object>> slots = new HashMap<>();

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

  private Map<String, Object> values(Slot<?> slot) {
    return slots.computeIfAbsent(slot.name(), it -> new HashMap<>());
  }
}
