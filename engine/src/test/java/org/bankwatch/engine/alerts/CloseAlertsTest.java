package org.bankwatch.engine.alerts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bankwatch.engine.alerts.Desk.figures;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Severity;
import org.junit.jupiter.api.Test;

class CloseAlertsTest {
  private static final String LOW = "when: [{field: dd, below: 2, clears_at: 3}]";

  @Test
  void anAlertStaysOnUntilTheValueIsBackAtItsClearingLevel() {
    Desk desk = Desk.of(LOW);
    assertThat(desk.closes(Field.DD, 4, 2, 1.9, 2.5, 1.5, 2.9, 3, 2.5, 1)).isEqualTo("..####..#");
    assertThat(desk.log())
        .containsExactly(
            "raised A:watch:2020-01-03",
            "resolved A:watch:2020-01-03",
            "raised A:watch:2020-01-09");
    Alert resolved = desk.events.get(1);
    assertThat(resolved.date()).isEqualTo("2020-01-07");
    assertThat(resolved.raisedOn()).isEqualTo("2020-01-03");
    assertThat(resolved.value()).isEqualTo(3);
    assertThat(resolved.message())
        .isEqualTo("A: watch is over: the distance-to-default is 3 (the limit is 2).");
  }

  @Test
  void withoutAClearingLevelTheValueMustComeBackByATenth() {
    assertThat(Desk.of("when: [{field: dd, below: 2}]").closes(Field.DD, 1, 2.1, 2.3))
        .isEqualTo("##.");
    Desk nearTheTop = Desk.of("when: [{field: price_to_high, below: 0.95}]");
    assertThat(nearTheTop.closes(Field.PRICE_TO_HIGH, 0.9, 0.99, 1)).isEqualTo("##.");
  }

  @Test
  void clearAfterCountsClearClosesInARow() {
    assertThat(Desk.of("clear_after: 3, " + LOW).closes(Field.DD, 1, 4, 4, 2.5, 4, 4, 4, 4))
        .isEqualTo("######..");
  }

  @Test
  void aMissingFigureNeitherRaisesNorClears() {
    assertThat(Desk.of(LOW).closes(Field.DD, Double.NaN, 1, Double.NaN, 4)).isEqualTo(".##.");
  }

  @Test
  void aFigureThatNoLongerAppliesClears() {
    Desk desk = Desk.of("when: [{field: unexplained_jump, below: 1}]");
    assertThat(desk.closes(Field.UNEXPLAINED_JUMP, 0.01)).isEqualTo("#");
    Figures explained =
        Figures.builder().absent(Absence.NOT_APPLICABLE, Field.UNEXPLAINED_JUMP).build();
    assertThat(desk.close(explained)).isFalse();
  }

  @Test
  void allConditionsRaiseAndAnyOneClears() {
    Desk desk = Desk.of("when: [{field: dd, below: 2}, {field: vol_21d, above: 0.5}]");
    Figures low = figures(Field.DD, 1);
    assertThat(desk.close(low)).isFalse();
    assertThat(desk.close(low.over(figures(Field.VOL_21D, 0.4)))).isFalse();
    assertThat(desk.close(low.over(figures(Field.VOL_21D, 0.6)))).isTrue();
    assertThat(desk.close(low.over(figures(Field.VOL_21D, 0.4)))).isFalse();
  }

  @Test
  void anOptionalConditionIsLeftOutButSomethingMustBeMeasured() {
    Desk desk =
        Desk.of(
            "when: [{field: cds_spread_bp, above: 300, holds_if_absent: true},"
                + " {field: dd, below: 2, holds_if_absent: true}]");
    assertThat(desk.close(Figures.NONE)).isFalse();
    assertThat(desk.close(figures(Field.DD, 1).over(figures(Field.CDS_SPREAD_BP, 50)))).isFalse();
    assertThat(desk.close(figures(Field.DD, 1))).isTrue();
    assertThat(desk.last().field()).isEqualTo("dd");
  }

  @Test
  void overridesChangeOrSwitchOffARuleForOneBank() {
    Desk desk =
        Desk.of(
            LOW
                + ", overrides: {NO: {enabled: false}, BIG: {severity: critical},"
                + " THIN: {when: [{field: dd, measure: change, days: 2, below: -1}]}}");
    Figures low = figures(Field.DD, 1).over(figures(Field.DD_CHANGE, -0.6));
    Function<String, Severity> judge =
        symbol -> desk.closes.judge(desk.subject(symbol, low), Peers.NONE, false);
    assertThat(Stream.of("A", "NO", "BIG", "THIN", "THIN").map(judge))
        .containsExactly(
            Severity.WARNING, Severity.NONE, Severity.CRITICAL, Severity.NONE, Severity.WARNING);
  }

  @Test
  void aSystemRuleIsJudgedOnTheSystemAlone() {
    Desk desk = Desk.of("scope: system, " + LOW);
    assertThat(desk.closes(Field.DD, 1)).isEqualTo(".");
    Subject whole =
        new Subject(Desk.SYSTEM, null, desk.day, desk.time(), figures(Field.DD, 1), true);
    assertThat(desk.closes.judge(whole, Peers.NONE, false)).isEqualTo(Severity.WARNING);
    assertThat(desk.last().message())
        .startsWith("north: Look. For the median bank, the distance-to-default is 1");
    assertThat(desk.last().simulated()).isTrue();
  }

  @Test
  void theAlertOfARemovedRuleIsResolved() {
    Desk before = Desk.of(LOW);
    before.closes(Field.DD, 1);
    Desk after = new Desk(Desk.rule(LOW).replace("watch", "other"), before.store);
    after.closes(Field.DD, 2.5);
    assertThat(after.log()).containsExactly("resolved A:watch:2020-01-01");
  }

  @Test
  void aRestatementReportsOnlyTheDifference() {
    Desk desk = Desk.of(LOW);
    desk.closes(Field.DD, 1);
    restate(desk, 1, 4, 1);
    assertThat(desk.log()).containsExactly("raised A:watch:2020-01-01");
    restate(desk, 1, 4);
    assertThat(desk.log()).hasSize(2).endsWith("resolved A:watch:2020-01-01");
    restate(desk, 4, 1);
    assertThat(desk.log()).hasSize(3).endsWith("raised A:watch:2020-01-08");
  }

  @Test
  void retiringABankResolvesItsAlerts() {
    Desk desk = Desk.of(LOW);
    desk.closes(Field.DD, 1);
    desk.closes.retire(Desk.SYSTEM, "A", desk.day, desk.time(), "the bank is delisted");
    assertThat(desk.last().message()).isEqualTo("A: watch is over: the bank is delisted.");
    assertThat(desk.closes(Field.DD, 2.5)).isEqualTo(".");
  }

  @Property(tries = 200, seed = "1")
  void eventsAlternateAndEachHasItsReason(
      @ForAll @Size(max = 60) List<@IntRange(max = 4) Integer> values,
      @ForAll @IntRange(min = 1, max = 4) int clearAfter) {
    Desk desk = Desk.of("clear_after: " + clearAfter + ", " + LOW);
    boolean on = false;
    for (int i = 0; i < values.size(); i++) {
      List<Integer> lately = values.subList(Math.max(0, i + 1 - clearAfter), i + 1);
      on = on ? Collections.min(lately) < 3 : values.get(i) < 2;
      assertThat(desk.close(figures(Field.DD, values.get(i)))).isEqualTo(on);
      assertThat(desk.events.size() % 2).isEqualTo(on ? 1 : 0);
    }
    assertThat(desk.log()).doesNotHaveDuplicates();
  }

  private static void restate(Desk desk, double... values) {
    desk.closes.restating(Desk.SYSTEM, "A");
    desk.closes(Field.DD, values);
    desk.closes.restated(Desk.SYSTEM, "A", desk.day, desk.time());
  }
}
