package org.bankwatch.app.topology;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.common.utils.Utils;

/** Which symbols and systems this instance is processing now. */
public final class Ownership {
  private final int partitions;

  // By processor, as a partition that moves between threads may open before its old one closes.
  private final Map<Object, Integer> symbolPartitions = new ConcurrentHashMap<>();
  private final Map<Object, Integer> systemPartitions = new ConcurrentHashMap<>();
  private final Map<String, Integer> daysWaiting = new ConcurrentHashMap<>();

  public Ownership(int partitions) {
    this.partitions = partitions;
  }

  public boolean ownsSymbol(String symbol) {
    return symbolPartitions.containsValue(partitionOf(symbol));
  }

  public boolean ownsSystem(String system) {
    return systemPartitions.containsValue(partitionOf(system));
  }

  /** How many days wait at the barrier of a system that this instance owns. */
  public OptionalLong daysWaiting(String system) {
    Integer days = daysWaiting.get(system);
    return days != null && ownsSystem(system) ? OptionalLong.of(days) : OptionalLong.empty();
  }

  int partitions() {
    return partitions;
  }

  /** As the Java producer's default partitioner has it. */
  public int partitionOf(String key) {
    return Utils.toPositive(Utils.murmur2(key.getBytes(StandardCharsets.UTF_8))) % partitions;
  }

  void takeSymbols(Object processor, int partition) {
    symbolPartitions.put(processor, partition);
  }

  void takeSystems(Object processor, int partition) {
    systemPartitions.put(processor, partition);
  }

  void release(Object processor) {
    symbolPartitions.remove(processor);
    systemPartitions.remove(processor);
  }

  void waiting(String system, int days) {
    daysWaiting.put(system, days);
  }
}
