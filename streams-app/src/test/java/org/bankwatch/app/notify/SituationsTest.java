package org.bankwatch.app.notify;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.bankwatch.app.paging.SystemPaging;
import org.bankwatch.app.view.BankSnapshot;
import org.bankwatch.app.view.Boards;
import org.bankwatch.app.view.Published;
import org.bankwatch.app.view.Samples;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Severity;
import org.junit.jupiter.api.Test;

class SituationsTest {
  private static final Instant NOW = Samples.at("2024-03-05T17:00");
  private final ReferenceData reference =
      ReferenceData.of(List.of(Samples.instrument("A", Kind.BANK)));

  private Situation at(Instant now, boolean reliable, Alert... alerts) {
    Reading close = Samples.close("A", "2024-03-05", 1);
    Figures figures = Figures.builder().put(Field.FAILURE_PD_1Y, 0.34).build();
    Published published = new Published(close.with(figures, close.fits(), close.alertLevel()), NOW);
    List<BankSnapshot> banks = Boards.banks(reference, List.of(published), List.of(alerts), now);
    return Situations.of(
        SystemPaging.all(banks, List.of(alerts), now, Duration.ofMinutes(5)),
        now,
        "http://page/",
        reliable,
        since -> true);
  }

  @Test
  void anOlderAlertIsInDoubtAndGetsTodaysChanceOfFailure() {
    Situation.Candidate old =
        at(NOW, true, Samples.raised("A", Severity.CRITICAL, "2024-02-01T16:00"))
            .on()
            .values()
            .iterator()
            .next();
    Situation.Candidate fresh =
        at(NOW, true, Samples.raised("A", Severity.CRITICAL, "2024-03-05T16:00"))
            .on()
            .values()
            .iterator()
            .next();

    assertThat(old.latest()).isFalse();
    assertThat(old.alert().outlook()).isEqualTo("The chance of failure within a year is now 34%.");
    assertThat(old.alert().link()).isEqualTo("http://page/#/bank?symbol=A");
    assertThat(old.alert().message()).startsWith("Raised on 2024-02-01. ");
    assertThat(fresh.alert().message()).doesNotContain("Raised on");
    assertThat(fresh.latest()).isTrue();
    assertThat(fresh.alert().outlook()).as("its own message has it").isNull();
  }

  @Test
  void overdueClosesAreAStoppedFeedUnlessTheMonitorItselfIsBehind() {
    Instant later = NOW.plus(Duration.ofDays(2));

    assertThat(at(NOW, true).on()).isEmpty();
    assertThat(at(later, false).on()).isEmpty();
    assertThat(at(later, true).on().values())
        .singleElement()
        .satisfies(
            it -> {
              assertThat(it.alert().labels().alertname()).isEqualTo("BankwatchFeedStopped");
              assertThat(it.alert().labels().severity()).isEqualTo(Severity.CRITICAL);
              assertThat(it.delay()).hasMinutes(1);
            });
  }
}
