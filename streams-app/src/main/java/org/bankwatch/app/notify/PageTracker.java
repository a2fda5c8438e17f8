package org.bankwatch.app.notify;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bankwatch.app.notify.PagedAlert.AlertLabels;
import org.bankwatch.app.notify.Situation.Candidate;
import org.bankwatch.messages.Severity;

/**
 * Decides what one destination is to be told, by grouping and waiting much as
 * alert-rules/alertmanager.yml does. Only its timers are in memory; a restart starts them again.
 */
final class PageTracker {
  /** For the other alerts of the same price, and the readings that go with them. */
  private static final Duration GATHER = Duration.ofMillis(200);

  /** An older alert may belong to a replay that is passing through yesterday. */
  private static final Duration SHORTEST_DOUBT = Duration.ofSeconds(1);

  private static final Duration LONGEST_DOUBT = Duration.ofSeconds(10);

  /** Lets a critical alert come first, and hold the warnings back. */
  private static final Duration WARNING_DELAY = Duration.ofSeconds(10);

  private static final Duration INTRADAY_LINGER = Duration.ofMinutes(1);
  private static final Duration CRITICAL_INTERVAL = Duration.ofMinutes(1);
  private static final Duration WARNING_INTERVAL = Duration.ofMinutes(15);

  private final Severity lowest;
  private final String pageUrl;
  private final Map<AlertLabels, Instant> onSince = new HashMap<>();
  private final Map<AlertLabels, Instant> goneSince = new HashMap<>();
  private final Map<AlertLabels, Instant> lastToldAt = new HashMap<>();

  /** A change to a page, and the notification that tells of it. */
  record Update(Notification notification, List<PagedAlert> added, List<PagedAlert> ended) {}

  PageTracker(Severity lowest, String pageUrl) {
    this.lowest = lowest;
    this.pageUrl = pageUrl;
  }

  /** Whether a timer is running that calls for another look within a moment. */
  boolean isAboutToAct(Instant now) {
    Instant recently = now.minus(LONGEST_DOUBT).minusSeconds(1);
    return Stream.concat(onSince.values().stream(), goneSince.values().stream())
        .anyMatch(recently::isBefore);
  }

  /** The caller must store the updates before it asks again. */
  List<Update> update(Situation situation, Collection<PagedAlert> told) {
    Instant now = situation.now();
    onSince.keySet().retainAll(situation.on().keySet());
    Set<AlertLabels> known = told.stream().map(PagedAlert::labels).collect(Collectors.toSet());
    goneSince.keySet().retainAll(known);
    Map<AlertLabels, List<PagedAlert>> toldByPage =
        told.stream().collect(Collectors.groupingBy(it -> it.labels().page()));
    lastToldAt.keySet().retainAll(toldByPage.keySet());

    Set<List<String>> critical = new HashSet<>();
    situation.on().keySet().stream()
        .filter(PageTracker::inhibits)
        .forEach(it -> critical.add(subjectOf(it)));
    Map<AlertLabels, List<Candidate>> joiningByPage = new HashMap<>();
    situation
        .on()
        .forEach(
            (labels, candidate) -> {
              if (labels.severity().compareTo(lowest) >= 0
                  && !known.contains(labels)
                  && !isInhibited(labels, critical)) {
                onSince.putIfAbsent(labels, now);
                joiningByPage
                    .computeIfAbsent(labels.page(), it -> new ArrayList<>())
                    .add(candidate);
              } else {
                onSince.remove(labels);
              }
            });

    Set<AlertLabels> pages = new HashSet<>(toldByPage.keySet());
    pages.addAll(joiningByPage.keySet());
    List<Update> updates = new ArrayList<>();
    for (AlertLabels page : pages) {
      update(
              page,
              toldByPage.getOrDefault(page, List.of()),
              joiningByPage.getOrDefault(page, List.of()),
              situation)
          .ifPresent(updates::add);
    }
    return updates;
  }

  private Optional<Update> update(
      AlertLabels page, List<PagedAlert> told, List<Candidate> joining, Situation situation) {
    Instant now = situation.now();
    Map<Boolean, List<PagedAlert>> byEnd =
        told.stream().collect(Collectors.partitioningBy(it -> hasEnded(it, situation)));
    List<PagedAlert> ended = byEnd.getOrDefault(true, List.of());
    List<PagedAlert> staying = byEnd.getOrDefault(false, List.of());
    // The alerts topic is in order, so an alert that is certain vouches for those before it.
    boolean raises = joining.stream().anyMatch(it -> isRipe(it, situation));
    boolean due =
        staying.isEmpty()
            ? raises || joining.isEmpty()
            : (raises || !ended.isEmpty()) && mayUpdate(page, told, now);
    if (!due) {
      return Optional.empty();
    }
    List<PagedAlert> added =
        raises ? joining.stream().map(it -> it.alert().from(now)).toList() : List.of();
    List<PagedAlert> all = new ArrayList<>(staying);
    ended.forEach(it -> all.add(it.until(goneSince.getOrDefault(it.labels(), now))));
    all.replaceAll(it -> withOutlook(it, situation));
    all.addAll(added);
    lastToldAt.put(page, now);
    return Optional.of(new Update(Notification.of(all, pageUrl, now), added, ended));
  }

  private static PagedAlert withOutlook(PagedAlert alert, Situation situation) {
    return alert.with(
        Optional.ofNullable(alert.labels().symbol()).flatMap(situation.outlooks()).orElse(null));
  }

  private boolean isRipe(Candidate candidate, Situation situation) {
    AlertLabels labels = candidate.alert().labels();
    Instant since = onSince.getOrDefault(labels, situation.now());
    Duration age = Duration.between(since, situation.now());
    Duration delay = labels.severity() == Severity.CRITICAL ? GATHER : WARNING_DELAY;
    return age.compareTo(delay) >= 0
        && age.compareTo(candidate.delay()) >= 0
        && (candidate.latest()
            || age.compareTo(LONGEST_DOUBT) >= 0
            || (age.compareTo(SHORTEST_DOUBT) >= 0 && situation.isLevelSince().test(since)));
  }

  private boolean hasEnded(PagedAlert alert, Situation situation) {
    AlertLabels labels = alert.labels();
    if (situation.on().containsKey(labels)
        || !situation.reliable()
        || (labels.symbol() != null && situation.closePending().contains(labels.symbol()))) {
      goneSince.remove(labels);
      return false;
    }
    Instant since = goneSince.computeIfAbsent(labels, it -> situation.now());
    return !situation
        .now()
        .isBefore(since.plus(alert.intraday() ? INTRADAY_LINGER : SHORTEST_DOUBT));
  }

  private boolean mayUpdate(AlertLabels page, List<PagedAlert> told, Instant now) {
    Instant last =
        lastToldAt.computeIfAbsent(
            page,
            it ->
                told.stream()
                    .map(PagedAlert::startsAt)
                    .max(Comparator.naturalOrder())
                    .orElseThrow());
    return !now.isBefore(
        last.plus(page.severity() == Severity.CRITICAL ? CRITICAL_INTERVAL : WARNING_INTERVAL));
  }

  /** A critical alert on a bank holds back its warnings, and one on a system those of its banks. */
  private static boolean inhibits(AlertLabels labels) {
    return labels.severity() == Severity.CRITICAL && labels.rule() != null;
  }

  private static boolean isInhibited(AlertLabels labels, Set<List<String>> critical) {
    return labels.severity() == Severity.WARNING
        && labels.alertname().equals(Situations.BANK_ALERT)
        && (critical.contains(subjectOf(labels)) || critical.contains(List.of(labels.system())));
  }

  private static List<String> subjectOf(AlertLabels labels) {
    return labels.symbol() == null
        ? List.of(labels.system())
        : List.of(labels.system(), labels.symbol());
  }
}
