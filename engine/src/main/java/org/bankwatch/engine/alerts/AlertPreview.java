package org.bankwatch.engine.alerts;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.bankwatch.engine.state.Store;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Field;

/** Judges figures that have not come about, against the closes that a store remembers. */
public record AlertPreview(Store store, Rules rules) {
  /**
   * An alert for each rule that the subject breaches, whether it is on already or not. One that a
   * trade can raise is live; the others wait for the close. Nothing is stored.
   */
  public List<Alert> breaches(Subject subject, Peers peers) {
    Map<String, double[]> past = new CloseAlerts(store, rules, unheard -> {}).past(subject.key());
    Evidence evidence = new Evidence(subject, past, peers, true);
    return rules.applyingTo(subject).stream()
        .filter(rule -> rule.isBreached(evidence))
        .map(rule -> subject.raise(rule, evidence, rule.duringDay() ? 1 : 0))
        .toList();
  }

  /** The names of the subject's rules that read any of these fields. */
  public List<String> reading(Subject subject, Predicate<Field> fields) {
    return rules.applyingTo(subject).stream()
        .filter(rule -> rule.conditions().stream().map(Condition::field).anyMatch(fields))
        .map(Rule::name)
        .toList();
  }
}
