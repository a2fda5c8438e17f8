package org.bankwatch.engine;

import java.util.Map;
import java.util.TreeMap;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.engine.state.Store;

/** Keeps only bytes, as Kafka does, so that every test also tries the stored formats. */
public final class ByteStore implements Store {
  private final Map<String, byte[]> entries = new TreeMap<>();
  private final Map<String, Slot<?>> slots = new TreeMap<>();
  private long bytesMoved;

  @Override
  public <T> T get(Slot<T> slot, String id) {
    byte[] bytes = entries.get(slot.key(id));
    if (bytes == null) {
      return null;
    }
    bytesMoved += bytes.length;
    return slot.codec().decode(bytes);
  }

  @Override
  public <T> void put(Slot<T> slot, String id, T value) {
    slots.put(slot.name(), slot);
    byte[] bytes = slot.codec().encode(value);
    bytesMoved += bytes.length;
    entries.put(slot.key(id), bytes);
  }

  @Override
  public void delete(Slot<?> slot, String id) {
    entries.remove(slot.key(id));
  }

  /** All that has been read and written. */
  public long bytesMoved() {
    return bytesMoved;
  }

  /** The slots that have been written, by name. */
  public Map<String, Slot<?>> slots() {
    return slots;
  }

  public Map<String, byte[]> entries() {
    return entries;
  }
}
