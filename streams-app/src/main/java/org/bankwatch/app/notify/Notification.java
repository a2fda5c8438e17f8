package org.bankwatch.app.notify;

import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;

/**
 * One message about one page. It is stored before it is sent, so every attempt is the same.
 *
 * @param alerts those that are on come first, the newest leading
 * @param leftOut how many more the page has
 */
record Notification(
    String id, Instant createdAt, List<PagedAlert> alerts, int leftOut, String pageUrl) {
  /** Well within what a chat message and a Kafka record can hold. */
  private static final int MOST_ALERTS = 50;

  static Notification of(Collection<PagedAlert> alerts, String pageUrl, Instant now) {
    List<PagedAlert> shown =
        alerts.stream()
            .sorted(
                Comparator.comparing(PagedAlert::firing)
                    .thenComparing(PagedAlert::startsAt)
                    .reversed()
                    .thenComparing(PagedAlert::subject)
                    .thenComparing(PagedAlert::message))
            .limit(MOST_ALERTS)
            .toList();
    return new Notification(
        UUID.randomUUID().toString(), now, shown, alerts.size() - shown.size(), pageUrl);
  }

  PagedAlert.AlertLabels page() {
    return alerts.get(0).labels().page();
  }

  /** Whether it has an alert that no earlier notification had. */
  boolean raises() {
    return alerts.get(0).firing() && alerts.get(0).startsAt().equals(createdAt);
  }

  boolean firing() {
    return alerts.get(0).firing();
  }
}
