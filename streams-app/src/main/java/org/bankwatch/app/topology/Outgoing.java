package org.bankwatch.app.topology;

/** A record's bytes on their way to one of several topics. */
record Outgoing(Route route, byte[] bytes) {
  enum Route {
    /** To the next stage. */
    ONWARD,
    /** Back to the ticks topic, under the right key. */
    TICKS,
    LIVE,
    DAILY,
    SYSTEMIC,
    ALERTS,
    REJECTED
  }
}
