package org.bankwatch.app.http;

import java.util.List;
import java.util.Optional;
import org.bankwatch.app.cluster.CatchUp;
import org.bankwatch.app.notify.DestinationStatus;

/** What is wrong with the monitor, in sentences. An empty list is healthy. */
public interface Health {
  /** Problems that only a restart can cure. */
  List<String> notLive();

  /** Reasons not to rely on this instance just now. */
  List<String> notReady();

  /** What is wrong with the feeds in this process. The monitor itself goes on. */
  default List<String> inputProblems() {
    return List.of();
  }

  default List<DestinationStatus> notifications() {
    return List.of();
  }

  default Optional<CatchUp.Report> catchingUp() {
    return Optional.empty();
  }
}
