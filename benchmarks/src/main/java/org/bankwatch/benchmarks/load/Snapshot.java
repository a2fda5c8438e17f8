package org.bankwatch.benchmarks.load;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.engine.state.Store;
import org.jspecify.annotations.Nullable;

/** State on the heap that can be written out as the records of a changelog. */
final class Snapshot implements Store {
  private final IdentityHashMap<Slot<?>, Map<String, Object>> slots = new IdentityHashMap<>();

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

  void forEachRecord(BiConsumer<byte[], byte[]> keyAndValue) {
    slots.forEach(
        (slot, values) ->
            values.forEach(
                (id, value) ->
                    keyAndValue.accept(
                        slot.key(id).getBytes(StandardCharsets.UTF_8), encode(slot, value))));
  }

  private static <T> byte[] encode(Slot<T> slot, Object value) {
    return slot.codec().encode(slot.type().cast(value));
  }

  private Map<String, Object> values(Slot<?> slot) {
    return slots.computeIfAbsent(slot, it -> new HashMap<>());
  }
}
