package org.bankwatch.app.notify;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** A notification as people read it, in mail and chat. */
final class NotificationText {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);

  private NotificationText() {}

  static String headline(Notification notification) {
    PagedAlert.AlertLabels page = notification.page();
    Set<String> subjects = bySubject(notification).keySet();
    return (page.simulated() ? "Simulated: " : "")
        + (notification.raises()
            ? page.severity().name()
            : notification.firing() ? "PARTLY RESOLVED" : "RESOLVED")
        + ": "
        + (subjects.size() == 1
            ? subjects.iterator().next()
            : (notification.alerts().size() + notification.leftOut())
                + " warnings in "
                + page.system());
  }

  /**
   * The lines under the headline.
   *
   * @param asText makes names and sentences harmless in the format
   */
  static String body(Notification notification, UnaryOperator<String> asText) {
    Map<String, List<PagedAlert>> subjects = bySubject(notification);
    List<String> lines = new ArrayList<>();
    subjects.forEach(
        (subject, alerts) -> {
          if (subjects.size() > 1) {
            lines.add(asText.apply(subject));
          }
          Set<String> said = new HashSet<>();
          for (PagedAlert alert : alerts) {
            lines.add(
                "- "
                    + (alert.firing() ? "" : "No longer on: ")
                    + asText.apply(withoutRepeats(alert.message(), said)));
          }
          PagedAlert newest = alerts.get(0);
          if (newest.outlook() != null) {
            lines.add(asText.apply(newest.outlook()));
          }
          lines.add("Look at " + newest.link());
          lines.add("");
        });
    if (notification.leftOut() > 0) {
      lines.add("There are " + notification.leftOut() + " more at " + notification.pageUrl());
    }
    lines.add(
        "As of " + TIME.format(notification.createdAt()) + ". Notification " + notification.id());
    return String.join("\n", lines);
  }

  /** A bank's alerts of one moment end in the same sentences, which are said once. */
  private static String withoutRepeats(String message, Set<String> said) {
    String[] sentences = message.split("(?<=\\.) (?=\\p{Lu})", -1);
    StringBuilder text = new StringBuilder(sentences[0]);
    Arrays.stream(sentences).skip(1).filter(said::add).forEach(it -> text.append(' ').append(it));
    return text.toString();
  }

  private static Map<String, List<PagedAlert>> bySubject(Notification notification) {
    return notification.alerts().stream()
        .collect(
            Collectors.groupingBy(PagedAlert::subject, LinkedHashMap::new, Collectors.toList()));
  }
}
