package org.bankwatch.app.notify;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.bankwatch.app.notify.PagedAlert.AlertLabels;
import org.bankwatch.app.notify.Situation.Candidate;
import org.bankwatch.messages.Severity;
import org.junit.jupiter.api.Test;

class PageTrackerTest {
  private static final Duration STEP = Duration.ofMillis(100);

  private final Map<AlertLabels, Candidate> on = new HashMap<>();
  private final Map<AlertLabels, PagedAlert> told = new HashMap<>();
  private final Set<String> closePending = new HashSet<>();
  private PageTracker tracker = new PageTracker(Severity.CRITICAL, "http://page/");
  private Instant now = Instant.parse("2024-03-05T15:00:00Z");
  private boolean reliable = true;
  private boolean level = true;

  private AlertLabels raise(
      String symbol, String rule, Severity severity, boolean intraday, boolean latest) {
    String name = symbol == null ? "BankwatchSystemAlert" : Situations.BANK_ALERT;
    AlertLabels labels = new AlertLabels(name, "us", symbol, rule, severity, false);
    PagedAlert alert =
        new PagedAlert(
            labels, symbol == null ? "All of us" : symbol, rule, null, "link", intraday, now, null);
    on.put(labels, new Candidate(alert, Duration.ZERO, latest));
    return labels;
  }

  private AlertLabels crash(String symbol, String rule) {
    return raise(symbol, rule, Severity.CRITICAL, true, true);
  }

  private List<Notification> pass(double seconds) {
    List<Notification> sent = new ArrayList<>();
    for (int i = 0; i < seconds * 10; i++) {
      now = now.plus(STEP);
      Situation situation =
          new Situation(
              now, on, symbol -> Optional.empty(), closePending, reliable, since -> level);
      for (PageTracker.Update update : tracker.update(situation, List.copyOf(told.values()))) {
        update.added().forEach(it -> told.put(it.labels(), it));
        update.ended().forEach(it -> told.remove(it.labels()));
        sent.add(update.notification());
      }
    }
    return sent;
  }

  private List<String> headlines(double seconds) {
    return pass(seconds).stream().map(NotificationText::headline).sorted().toList();
  }

  @Test
  void aBankIsOnePageWhateverItsReasonsAndASecondBankIsAnother() {
    crash("A", "fall");
    crash("A", "low");
    crash("B", "fall");
    raise("C", "dip", Severity.WARNING, true, true);

    assertThat(headlines(0.5)).containsExactly("CRITICAL: A", "CRITICAL: B");
    tracker = new PageTracker(Severity.CRITICAL, "http://page/");
    assertThat(headlines(3600)).as("also after a restart").isEmpty();
  }

  @Test
  void aNewReasonIsHeardAtMostOnceAMinute() {
    crash("A", "low");
    pass(1);
    crash("A", "fall");

    assertThat(headlines(55)).isEmpty();
    assertThat(pass(10))
        .singleElement()
        .satisfies(
            it ->
                assertThat(it.alerts())
                    .extracting(PagedAlert::message)
                    .containsExactly("fall", "low"));
  }

  @Test
  void anOlderAlertWaitsForTheBacklogThatMayResolveIt() {
    level = false;
    AlertLabels passing = raise("A", "low", Severity.CRITICAL, false, false);
    raise("B", "low", Severity.CRITICAL, false, false);
    assertThat(headlines(8)).isEmpty();
    on.remove(passing);

    assertThat(headlines(3)).as("but not for ever").containsExactly("CRITICAL: B");
    level = true;
    raise("C", "low", Severity.CRITICAL, false, false);
    assertThat(headlines(1.5)).containsExactly("CRITICAL: C");
  }

  @Test
  void aPageOutlastsAFlickerTheGapBeforeTheCloseAndAnUnreadyMonitor() {
    AlertLabels fall = crash("A", "fall");
    pass(1);
    on.remove(fall);
    assertThat(headlines(50)).isEmpty();
    crash("A", "fall");
    assertThat(headlines(50)).isEmpty();

    on.remove(fall);
    closePending.add("A");
    assertThat(headlines(900)).isEmpty();
    closePending.clear();
    reliable = false;
    assertThat(headlines(900)).isEmpty();
    reliable = true;
    assertThat(headlines(61)).containsExactly("RESOLVED: A");
  }

  @Test
  void warningsComeTogetherAndCriticalAlertsHoldThemBack() {
    tracker = new PageTracker(Severity.WARNING, "http://page/");
    List.of("A", "B", "C").forEach(it -> raise(it, "dip", Severity.WARNING, false, true));
    pass(2);
    crash("A", "fall");
    assertThat(headlines(60)).containsExactly("CRITICAL: A", "WARNING: 2 warnings in us");

    crash(null, "general");
    raise("D", "dip", Severity.WARNING, false, true);
    assertThat(headlines(3600)).containsExactly("CRITICAL: All of us");
  }

  @Test
  void whateverComesAndGoesEachAlertIsRaisedAndResolvedInTurn() {
    tracker = new PageTracker(Severity.WARNING, "http://page/");
    SplittableRandom random = new SplittableRandom(5);
    List<Notification> sent = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      Severity severity = random.nextBoolean() ? Severity.WARNING : Severity.CRITICAL;
      AlertLabels labels =
          raise(
              "S" + random.nextInt(3),
              "r" + random.nextInt(3),
              severity,
              random.nextBoolean(),
              random.nextBoolean());
      if (random.nextInt(3) > 0) {
        on.remove(labels);
      }
      if (random.nextInt(20) == 0) {
        tracker = new PageTracker(Severity.WARNING, "http://page/");
      }
      sent.addAll(pass(random.nextInt(40)));
    }
    on.clear();
    sent.addAll(pass(62));

    Map<AlertLabels, Instant> open = new HashMap<>();
    for (Notification notification : sent) {
      for (PagedAlert alert : notification.alerts()) {
        Instant before =
            alert.firing()
                ? open.put(alert.labels(), alert.startsAt())
                : open.remove(alert.labels());
        assertThat(before)
            .isEqualTo(alert.startsAt().equals(notification.createdAt()) ? null : alert.startsAt());
      }
    }
    assertThat(sent).hasSizeGreaterThan(30);
    assertThat(open).isEmpty();
    assertThat(told).isEmpty();
  }
}
