package org.bankwatch.app.topology;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.processor.api.MockProcessorContext;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.bankwatch.engine.state.Slot;
import org.junit.jupiter.api.Test;

class KafkaStoreTest {
  private record Price(double value) {}

  private static final Slot<Price> PRICES = Slot.of("price", Price.class);

  /** Room for a few values. */
  private final HeapBudget budget = new HeapBudget(1_000, 1);

  private KafkaStore store() {
    KeyValueStore<byte[], byte[]> bytes =
        Stores.keyValueStoreBuilder(
                Stores.inMemoryKeyValueStore("test"), Serdes.ByteArray(), Serdes.ByteArray())
            .withLoggingDisabled()
            .build();
    bytes.init(new MockProcessorContext<>().getStateStoreContext(), bytes);
    return new KafkaStore(bytes, budget);
  }

  @Test
  void theLeastRecentlyUsedValueIsEvictedAndDecodedAgain() {
    KafkaStore store = store();
    Price idle = new Price(1);
    Price busy = new Price(2);
    store.put(PRICES, "idle", idle);
    store.put(PRICES, "busy", busy);
    for (int i = 0; i < 20; i++) {
      store.put(PRICES, "other " + i, new Price(i));
      store.flushCache();
      assertThat(store.get(PRICES, "busy")).isSameAs(busy);
      store.flushCache();
      assertThat(store.get(PRICES, "busy")).isSameAs(busy);
    }

    assertThat(store.get(PRICES, "idle")).isEqualTo(idle).isNotSameAs(idle);
    store.delete(PRICES, "other 0");
    store.flushCache();
    assertThat(store.get(PRICES, "other 0")).isNull();
  }

  @Property(tries = 50, seed = "17")
  void afterAFailedTransactionItHoldsWhatWasFlushedAndNothingElse(@ForAll long seed) {
    KafkaStore store = store();
    Random random = new Random(seed);
    Map<String, Price> current = new HashMap<>();
    Map<String, Price> flushed = Map.of();
    for (int step = 0; step < 300; step++) {
      String id = "bank " + random.nextInt(8);
      switch (random.nextInt(8)) {
        case 0, 1 -> {
          current.put(id, new Price(step));
          store.put(PRICES, id, new Price(step));
        }
        case 2 -> {
          current.remove(id);
          store.delete(PRICES, id);
        }
        case 3 -> {
          flushed = Map.copyOf(current);
          store.flushCache();
        }
        case 4 -> {
          current = new HashMap<>(flushed);
          store.clearCache();
        }
        default -> assertThat(store.get(PRICES, id)).isEqualTo(current.get(id));
      }
    }
    store.close();
  }

  @Test
  void aTaskThatClosesGivesItsShareBack() {
    KafkaStore first = store();
    List.of("a", "b", "c").forEach(id -> first.put(PRICES, id, new Price(1)));
    first.flushCache();
    first.close();

    KafkaStore second = store();
    Price kept = new Price(2);
    List.of("a", "b", "c").forEach(id -> second.put(PRICES, id, kept));
    second.flushCache();

    assertThat(second.get(PRICES, "a")).isSameAs(kept);
  }
}
