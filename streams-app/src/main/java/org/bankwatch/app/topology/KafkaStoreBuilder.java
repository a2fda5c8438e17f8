package org.bankwatch.app.topology;

import java.util.Map;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.state.StoreBuilder;
import org.apache.kafka.streams.state.Stores;

/** Builds a {@link KafkaStore} on a RocksDB with a changelog. */
record KafkaStoreBuilder(String name, Map<String, String> logConfig, HeapBudget budget)
    implements StoreBuilder<KafkaStore> {
  @Override
  public KafkaStore build() {
    return new KafkaStore(
        Stores.keyValueStoreBuilder(
                Stores.persistentKeyValueStore(name), Serdes.ByteArray(), Serdes.ByteArray())
            .withLoggingEnabled(logConfig)
            .build(),
        budget);
  }

  @Override
  public boolean loggingEnabled() {
    return true;
  }

  @Override
  public StoreBuilder<KafkaStore> withLoggingEnabled(Map<String, String> config) {
    return new KafkaStoreBuilder(name, config, budget);
  }

  @Override
  public StoreBuilder<KafkaStore> withLoggingDisabled() {
    throw new UnsupportedOperationException("the state would be lost without its changelog");
  }

  @Override
  public StoreBuilder<KafkaStore> withCachingEnabled() {
    return this;
  }

  @Override
  public StoreBuilder<KafkaStore> withCachingDisabled() {
    throw new UnsupportedOperationException("the store is itself a cache");
  }
}
