package org.bankwatch.app.notify;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.bankwatch.app.notify.PagedAlert.AlertLabels;

/**
 * What may page at one moment.
 *
 * @param on by their labels
 * @param outlooks by symbol
 * @param closePending the banks whose live alerts are gone and whose close has yet to speak
 * @param reliable whether an alert that is missing has really ended
 * @param isLevelSince whether all input from before a time has been processed and read back
 */
record Situation(
    Instant now,
    Map<AlertLabels, Candidate> on,
    Function<String, Optional<String>> outlooks,
    Set<String> closePending,
    boolean reliable,
    Predicate<Instant> isLevelSince) {

  /**
   * An alert that may page.
   *
   * @param delay how long it must last first
   * @param latest whether no later price can be waiting in a backlog to resolve it
   */
  record Candidate(PagedAlert alert, Duration delay, boolean latest) {}
}
