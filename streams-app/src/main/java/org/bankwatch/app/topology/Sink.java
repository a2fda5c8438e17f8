package org.bankwatch.app.topology;

import java.util.Locale;

/** Where a processor sends a record. Each is a named child of the processors that use it. */
enum Sink {
  /** To the next stage. */
  ONWARD,
  /** Back to the ticks topic, under the right key. */
  TICKS,
  LIVE,
  DAILY,
  SYSTEMIC,
  ALERTS,
  REJECTED;

  String of(String processor) {
    return processor + "-" + name().toLowerCase(Locale.ROOT);
  }
}
