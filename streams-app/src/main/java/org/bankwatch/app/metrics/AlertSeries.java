package org.bankwatch.app.metrics;

import io.prometheus.metrics.model.snapshots.Labels;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Text;

/** The alerts that are on for one bank or system. */
final class AlertSeries {
  private AlertSeries() {}

  /** A rule can be on twice, from the close and live. The first in the list speaks for both. */
  static void add(List<Alert> alerts, Labels subject, Predicate<Alert> pageable, Gauges gauges) {
    Set<Labels> active = new HashSet<>();
    Set<Labels> paging = new HashSet<>();
    for (Alert alert : alerts) {
      Labels labels =
          subject.add("rule", alert.rule()).add("severity", alert.severity().wireName());
      if (active.add(labels)) {
        Alert.Cause cause = alert.cause();
        gauges.put(
            Metric.ALERT_ACTIVE, labels.add("cause", cause == null ? "" : cause.wireName()), 1);
      }
      if (pageable.test(alert) && paging.add(labels)) {
        Labels page =
            Labels.of(
                "simulated", String.valueOf(alert.simulated()),
                "message", Text.oneLine(alert.message()));
        gauges.put(Metric.ALERT_PAGEABLE, labels.merge(page), 1);
      }
    }
  }
}
