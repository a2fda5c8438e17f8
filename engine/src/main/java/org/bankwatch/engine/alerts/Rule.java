package org.bankwatch.engine.alerts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bankwatch.messages.Named;
import org.bankwatch.messages.Severity;

/**
 * An alert that comes on when all its conditions are breached, and goes off when one has cleared.
 *
 * @param duringDay whether live prices can raise it too
 * @param clearAfter how many closes in a row must be clear before it goes off
 * @param overrides what stands in its place for single banks; empty where it is switched off
 */
public record Rule(
    String name,
    Scope scope,
    Severity severity,
    String summary,
    boolean duringDay,
    int clearAfter,
    List<Condition> conditions,
    Map<String, Optional<Rule>> overrides) {

  public enum Scope implements Named {
    BANK,
    /** Judged on the median bank of each system. */
    SYSTEM
  }

  /** The rule with another condition at one position. Overrides stay as they are. */
  public Rule with(int position, Condition condition) {
    List<Condition> changed = new ArrayList<>(conditions);
    changed.set(position, condition);
    return new Rule(
        name, scope, severity, summary, duringDay, clearAfter, List.copyOf(changed), overrides);
  }

  Optional<Rule> forSubject(String subject) {
    return overrides.getOrDefault(subject, Optional.of(this));
  }

  boolean needsPeers() {
    for (Condition condition : conditions) {
      if (condition.measure().needsPeers()) {
        return true;
      }
    }
    return false;
  }

  boolean isBreached(Evidence evidence) {
    boolean measured = false;
    for (Condition condition : conditions) {
      if (!condition.isBreached(evidence)) {
        return false;
      }
      measured = measured || evidence.measure(condition).isPresent();
    }
    return measured;
  }

  boolean isCleared(Evidence evidence) {
    return conditions.stream().anyMatch(condition -> condition.isCleared(evidence));
  }
}
