package org.bankwatch.app.http;

import java.util.List;

/** What is wrong with the monitor, in sentences. An empty list is healthy. */
public interface Health {
  /** Problems that only a restart can cure. */
  List<String> notLive();

  /** Reasons not to rely on this instance just now. */
  List<String> notReady();
}
