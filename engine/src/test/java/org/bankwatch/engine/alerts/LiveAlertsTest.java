package org.bankwatch.engine.alerts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bankwatch.engine.alerts.Desk.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Severity;
import org.junit.jupiter.api.Test;

class LiveAlertsTest {
  private static final String LOW = "when: [{field: dd, below: 2, clears_at: 3}]";

  private final Desk desk = Desk.of("during_day: true, " + LOW);

  private static boolean trade(Desk desk, double dd) {
    return desk.live.judgeAlone(desk.subject("A", figures(Field.DD, dd)), true);
  }

  @Test
  void pricesRaiseAndResolveWithHysteresisAndEachAlertHasItsOwnId() {
    assertThat(DoubleStream.of(4, 1, 2.5, 1, 3, 1).mapToObj(dd -> trade(desk, dd)))
        .containsExactly(false, true, false, false, true, true);
    assertThat(desk.log())
        .containsExactly(
            "raised A:watch:2020-01-01:live-1",
            "resolved A:watch:2020-01-01:live-1",
            "raised A:watch:2020-01-01:live-2");
    assertThat(desk.events).allMatch(Alert::live);
    assertThat(desk.live.level(desk.subject("A", Figures.NONE))).isEqualTo(Severity.WARNING);
  }

  @Test
  void theAlertOfTheCloseComesOnBeforeTheLiveOneEnds() {
    trade(desk, 1);
    desk.closes(Field.DD, 1);
    assertThat(desk.log())
        .endsWith("raised A:watch:2020-01-01", "resolved A:watch:2020-01-01:live-1");
    assertThat(desk.last().message()).endsWith("the alert of the close takes over.");
  }

  @Test
  void aLiveAlertLeavesNoTraceAtTheClose() {
    trade(desk, 1);
    assertThat(desk.closes(Field.DD, 2.5)).isEqualTo(".");
    assertThat(desk.last().message()).endsWith("the close did not confirm it.");
    assertThat(desk.live.level(desk.subject("A", Figures.NONE))).isEqualTo(Severity.NONE);
  }

  @Test
  void pricesNeitherRepeatNorEndAnAlertOfTheClose() {
    desk.closes(Field.DD, 1);
    assertThat(trade(desk, 0.5)).isFalse();
    assertThat(trade(desk, 9)).isFalse();
    assertThat(desk.live.level(desk.subject("A", Figures.NONE))).isEqualTo(Severity.WARNING);
  }

  @Test
  void onlyRulesMarkedForItAreJudgedDuringTheDay() {
    assertThat(trade(Desk.of(LOW), 1)).isFalse();
  }

  @Test
  void aLateCloseLeavesTheNextDaysAlertOn() {
    trade(desk, 1);
    desk.live.close(Desk.SYSTEM, "A", desk.day.minusDays(1), desk.time());
    assertThat(desk.events).hasSize(1);
    desk.live.withdraw(Desk.SYSTEM, "A", "the figures have been corrected");
    trade(desk, 1);
    assertThat(desk.log())
        .endsWith("resolved A:watch:2020-01-01:live-1", "raised A:watch:2020-01-01:live-2");
  }

  @Test
  void earlierClosesCountOnlyWhenAllHaveBeenJudged() {
    Desk falls =
        Desk.of("during_day: true, when: [{field: price, measure: fall, days: 5, above: 0.3}]");
    falls.closes(Field.RETURN, -0.2);
    Subject today = falls.subject("A", figures(Field.RETURN, -0.2));
    assertThat(falls.live.judgeAlone(today, false)).isFalse();
    assertThat(falls.live.judgeAlone(today, true)).isTrue();
  }

  @Test
  void aBreachAmongPeersMustShowInTwoComparisonsRunning() {
    Desk among = Desk.of("during_day: true, when: [{field: dd, measure: peer_ratio, below: 0.5}]");
    assertThat(trade(among, 1)).isFalse();
    List<Boolean> raised = new ArrayList<>();
    List<Boolean> waiting = new ArrayList<>();
    Figures own = figures(Field.DD, 1);
    for (double peer : new double[] {4, 1, 4, 4}) {
      raised.add(
          among.live.judgeAmong(
              among.subject("A", own), among.peers(own, figures(Field.DD, peer))));
      waiting.add(among.live.endComparison());
    }
    assertThat(raised).containsExactly(false, false, false, true);
    assertThat(waiting).containsExactly(true, false, true, false);
  }
}
