package org.bankwatch.app.cluster;

import java.time.Instant;

/** How far the whole group of instances has got with its input. The clock acts only behind this. */
public interface Backlog {
  /** Every tick that reached this partition before then has been processed and committed. */
  Instant ticksDoneAt(int partition);

  /** What all ticks before then led to has been processed on this partition of the system stage. */
  Instant deliveriesDoneAt(int partition);
}
