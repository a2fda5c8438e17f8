package org.bankwatch.app.topology;

import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.internals.CachedStateStore;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.engine.state.Store;
import org.jspecify.annotations.Nullable;

/**
 * The engine's state in a Kafka Streams store. Every write goes straight through, so it is part of
 * the transaction; recently used values are also kept decoded, for as long as the task lives.
 */
final class KafkaStore implements Store {
  /** Roughly what an entry costs on the heap beyond twice its bytes. */
  private static final int ENTRY_OVERHEAD = 250;

  private final KeyValueStore<byte[], byte[]> bytes;
  private final HeapBudget budget;
  private final Map<Key, Cached> decoded = new LinkedHashMap<>(1024, 0.75f, true);
  private long weight;

  private record Key(String slot, String id) {}

  private static final class Cached {
    private final byte[] key;
    private @Nullable Object value;
    private int weight;

    Cached(Slot<?> slot, String id) {
      key = slot.key(id).getBytes(StandardCharsets.UTF_8);
    }
  }

  KafkaStore(KeyValueStore<byte[], byte[]> bytes, HeapBudget budget) {
    this.bytes = bytes;
    this.budget = budget;
  }

  /**
   * Sends cached writes to the changelog now. Streams would do so task by task, each time waiting
   * for the broker. The interface is internal to Streams, but only speed depends on it.
   */
  void sendWrites() {
    if (bytes instanceof CachedStateStore<?, ?> cache) {
      cache.flushCache();
    }
  }

  void release() {
    decoded.clear();
    weigh(-weight);
  }

  @Override
  public <T> @Nullable T get(Slot<T> slot, String id) {
    Key key = new Key(slot.name(), id);
    Cached cached = decoded.get(key);
    if (cached == null) {
      cached = new Cached(slot, id);
      byte[] stored = bytes.get(cached.key);
      T value = stored == null ? null : slot.codec().decode(stored);
      decoded.put(key, cached);
      remember(cached, value, stored == null ? 0 : stored.length);
    }
    return slot.type().cast(cached.value);
  }

  @Override
  public <T> void put(Slot<T> slot, String id, T value) {
    Cached cached = decoded.computeIfAbsent(new Key(slot.name(), id), it -> new Cached(slot, id));
    byte[] encoded = slot.codec().encode(value);
    bytes.put(cached.key, encoded);
    remember(cached, value, encoded.length);
  }

  @Override
  public void delete(Slot<?> slot, String id) {
    Cached cached = decoded.remove(new Key(slot.name(), id));
    if (cached == null) {
      cached = new Cached(slot, id);
    }
    weigh(-cached.weight);
    // Unlike delete, this does not first read the old value.
    bytes.put(cached.key, null);
  }

  private void remember(Cached cached, @Nullable Object value, int size) {
    cached.value = value;
    weigh(2L * size + ENTRY_OVERHEAD - cached.weight);
    cached.weight = 2 * size + ENTRY_OVERHEAD;
    if (budget.isExceededBy(weight)) {
      Iterator<Cached> eldestFirst = decoded.values().iterator();
      while (budget.isExceededBy(weight) && eldestFirst.hasNext()) {
        weigh(-eldestFirst.next().weight);
        eldestFirst.remove();
      }
    }
  }

  private void weigh(long change) {
    weight += change;
    budget.add(change);
  }
}
