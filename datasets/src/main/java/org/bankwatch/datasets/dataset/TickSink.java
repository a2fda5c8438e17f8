package org.bankwatch.datasets.dataset;

import java.time.LocalDate;
import org.bankwatch.messages.Tick;

/** Takes a dataset's ticks, day by day. */
public interface TickSink {
  /** A trade, close or marker, with the file and line it came from. */
  void tick(Tick tick, String origin);

  /** All of the day's ticks have been given. */
  void endOfDay(LocalDate day);

  /** The share of the work done, from 0 to 1: after each day, and within a day of many trades. */
  default void progress(double done) {}
}
