package org.bankwatch.app.notify;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.bankwatch.messages.Json;

/** Version 4 of the body that Alertmanager posts to a webhook. */
@JsonNaming(PropertyNamingStrategies.LowerCamelCaseStrategy.class)
record WebhookPayload(
    String version,
    String groupKey,
    int truncatedAlerts,
    String status,
    String receiver,
    Map<String, String> groupLabels,
    Map<String, String> commonLabels,
    Map<String, String> commonAnnotations,
    @JsonProperty("externalURL") String externalUrl,
    List<WebhookAlert> alerts) {

  /** Go's zero time, which Alertmanager gives as the end of an alert that is on. */
  private static final Instant NOT_ENDED = Instant.parse("0001-01-01T00:00:00Z");

  @JsonNaming(PropertyNamingStrategies.LowerCamelCaseStrategy.class)
  record WebhookAlert(
      String status,
      Map<String, String> labels,
      Map<String, String> annotations,
      Instant startsAt,
      Instant endsAt,
      @JsonProperty("generatorURL") String generatorUrl,
      String fingerprint) {}

  static WebhookPayload of(Notification notification, String receiver) {
    List<WebhookAlert> alerts =
        notification.alerts().stream().map(it -> alert(it, notification.id())).toList();
    Map<String, String> group = notification.page().asMap();
    String key =
        group.entrySet().stream()
            .map(it -> it.getKey() + "=" + new String(Json.write(it.getValue()), UTF_8))
            .collect(Collectors.joining(", ", "{}:{", "}"));
    return new WebhookPayload(
        "4",
        key,
        notification.leftOut(),
        status(notification.firing()),
        receiver,
        group,
        common(alerts, WebhookAlert::labels),
        common(alerts, WebhookAlert::annotations),
        notification.pageUrl(),
        alerts);
  }

  private static WebhookAlert alert(PagedAlert alert, String id) {
    Map<String, String> annotations = new TreeMap<>();
    annotations.put("summary", (alert.labels().simulated() ? "Simulated: " : "") + alert.subject());
    annotations.put(
        "description", alert.message() + (alert.outlook() == null ? "" : " " + alert.outlook()));
    annotations.put("notification_id", id);
    return new WebhookAlert(
        status(alert.firing()),
        alert.labels().asMap(),
        annotations,
        alert.startsAt(),
        Objects.requireNonNullElse(alert.endsAt(), NOT_ENDED),
        alert.link(),
        alert.labels().fingerprint());
  }

  private static String status(boolean firing) {
    return firing ? "firing" : "resolved";
  }

  private static Map<String, String> common(
      List<WebhookAlert> alerts, Function<WebhookAlert, Map<String, String>> part) {
    Map<String, String> shared = new TreeMap<>(part.apply(alerts.get(0)));
    alerts.forEach(it -> shared.entrySet().retainAll(part.apply(it).entrySet()));
    return shared;
  }
}
