package org.bankwatch.app.topology;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.internals.WrappedStateStore;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.engine.state.Store;
import org.jspecify.annotations.Nullable;

/**
 * The engine's state in a Kafka Streams store. Recently used values are kept decoded, and a changed
 * one is encoded once a commit, however often it changed.
 *
 * <p>That takes the place of Streams' own cache, and uses its internal hook: Streams calls {@link
 * #flushCache} before every commit, and closes the store if a transaction fails.
 */
final class KafkaStore extends WrappedStateStore<KeyValueStore<byte[], byte[]>, byte[], byte[]>
    implements Store {
  /** Roughly what an entry costs on the heap beyond twice its bytes. */
  private static final int ENTRY_OVERHEAD = 200;

  private final HeapBudget budget;
  private final Map<String, Map<String, Cached>> bySlot = new HashMap<>();
  private final List<Cached> changed = new ArrayList<>();
  private long weight;

  /** Counts commits, to tell which values have gone unused the longest. */
  private long age;

  private static final class Cached {
    private final String id;
    private Slot<?> slot;
    private @Nullable Object value;
    private int weight;
    private long usedAt;
    private boolean unsent;

    Cached(Slot<?> slot, String id) {
      this.slot = slot;
      this.id = id;
    }

    byte[] key() {
      return slot.key(id).getBytes(StandardCharsets.UTF_8);
    }
  }

  KafkaStore(KeyValueStore<byte[], byte[]> bytes, HeapBudget budget) {
    super(bytes);
    this.budget = budget;
  }

  @Override
  public <T> @Nullable T get(Slot<T> slot, String id) {
    Map<String, Cached> entries = entries(slot);
    Cached cached = entries.get(id);
    if (cached == null) {
      cached = new Cached(slot, id);
      byte[] stored = wrapped().get(cached.key());
      cached.value = stored == null ? null : slot.codec().decode(stored);
      reweigh(cached, stored);
      entries.put(id, cached);
    }
    cached.usedAt = age;
    return slot.type().cast(cached.value);
  }

  @Override
  public <T> void put(Slot<T> slot, String id, T value) {
    change(slot, id, value);
  }

  @Override
  public void delete(Slot<?> slot, String id) {
    change(slot, id, null);
  }

  /** Writes the changes to the store and its changelog, as part of the open transaction. */
  @Override
  public void flushCache() {
    for (Cached cached : changed) {
      byte[] encoded = cached.value == null ? null : encode(cached.slot, cached.value);
      byte[] key = cached.key();
      if (encoded != null || wrapped().get(key) != null) {
        wrapped().put(key, encoded);
      }
      cached.unsent = false;
      reweigh(cached, encoded);
      // Most deleted keys, such as those of a finished day, are never asked for again.
      if (encoded == null) {
        evict(cached);
      }
    }
    changed.clear();
    age++;
    if (budget.isExceededBy(weight)) {
      evictOldest();
    }
  }

  @Override
  public void clearCache() {
    bySlot.clear();
    changed.clear();
    weigh(-weight);
  }

  @Override
  public void close() {
    clearCache();
    super.close();
  }

  private void change(Slot<?> slot, String id, @Nullable Object value) {
    Map<String, Cached> entries = entries(slot);
    Cached cached = entries.get(id);
    if (cached == null) {
      cached = new Cached(slot, id);
      entries.put(id, cached);
    } else if (value == null && cached.value == null) {
      return;
    }
    cached.slot = slot;
    cached.value = value;
    cached.usedAt = age;
    if (!cached.unsent) {
      cached.unsent = true;
      changed.add(cached);
    }
  }

  private Map<String, Cached> entries(Slot<?> slot) {
    Map<String, Cached> entries = bySlot.get(slot.name());
    return entries != null ? entries : bySlot.computeIfAbsent(slot.name(), it -> new HashMap<>());
  }

  private static <T> byte[] encode(Slot<T> slot, Object value) {
    return slot.codec().encode(slot.type().cast(value));
  }

  private void reweigh(Cached cached, byte @Nullable [] stored) {

    int now = ENTRY_OVERHEAD + (stored == null ? 0 : 2 * stored.length);
    weigh(now - cached.weight);
    cached.weight = now;
  }

  /** Frees a fifth more than it must, as it has to look at every entry. */
  private void evictOldest() {
    Iterator<Cached> oldestFirst =
        bySlot.values().stream()
            .flatMap(entries -> entries.values().stream())
            .sorted(Comparator.comparingLong(it -> it.usedAt))
            .toList()
            .iterator();
    while (budget.isExceededBy(weight) && oldestFirst.hasNext()) {
      evict(oldestFirst.next());
    }
    for (long kept = weight - weight / 5; weight > kept && oldestFirst.hasNext(); ) {
      evict(oldestFirst.next());
    }
  }

  private void evict(Cached cached) {
    entries(cached.slot).remove(cached.id);
    weigh(-cached.weight);
    cached.weight = 0;
  }

  private void weigh(long change) {
    weight += change;
    budget.add(change);
  }
}
