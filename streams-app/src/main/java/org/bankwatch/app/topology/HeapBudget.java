package org.bankwatch.app.topology;

import java.util.concurrent.atomic.AtomicLong;

/**
 * The heap for all tasks' decoded state. One task may take what the others leave, as a single large
 * system does; once it is used up, those above an equal share give way.
 */
public final class HeapBudget {
  private final long capacity;
  private final AtomicLong used = new AtomicLong();
  private final long equalShare;

  public HeapBudget(long capacity, int partitions) {
    this.capacity = capacity;
    equalShare = capacity / (2L * partitions + 1);
  }

  void add(long bytes) {
    if (bytes != 0) {
      used.addAndGet(bytes);
    }
  }

  boolean isExceededBy(long own) {
    return own > equalShare && used.get() > capacity;
  }
}
