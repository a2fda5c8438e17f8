package org.bankwatch.engine.scorecard;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.bankwatch.engine.alerts.CloseAlerts;
import org.bankwatch.engine.alerts.Peers;
import org.bankwatch.engine.alerts.Rule;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.engine.alerts.Subject;
import org.bankwatch.engine.backtest.Results;
import org.bankwatch.engine.state.MemoryStore;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Severity;
import org.junit.jupiter.api.Test;

class SensitivityTest {
  private static final List<String> BANKS = List.of("A", "B", "C", "D");
  private static final List<KnownEvent> EVENTS = List.of(Closes.event("A", 800));
  private static final Rules RULES =
      Rules.parse(
          "rules.yml",
          """
          rules:
            - {name: low, severity: critical, clear_after: 2, when: [{field: dd, below: 1.5}]}
            - name: behind
              severity: critical
              when: [{field: dd, measure: peer_ratio, below: 0.5}, {field: dd, below: 2}]
            - {name: lowish, severity: warning, when: [{field: dd, below: 3}]}
            - {name: all, scope: system, severity: critical, when: [{field: dd, below: 3}]}
          """
              .getBytes(StandardCharsets.UTF_8));

  /** Judges the same noise under some rules, all together as the monitor does. */
  private static void run(Rules rules, Results results) {
    Random random = new Random(1);
    CloseAlerts alerts = new CloseAlerts(new MemoryStore(), rules, alert -> {});
    for (int day = 0; day < 900; day++) {
      List<Reading> readings = new ArrayList<>();
      for (String bank : BANKS) {
        Figures figures = Figures.builder().put(Field.DD, 4 + random.nextGaussian()).build();
        readings.add(Closes.of(bank, day, Severity.NONE, figures));
      }
      Peers peers =
          Peers.of(
              readings.stream().collect(Collectors.toMap(Reading::symbol, Reading::figures)),
              rules.compared());
      for (Reading it : readings) {
        results.reading(
            it.with(it.figures(), it.fits(), alerts.judge(Subject.of(it), peers, true)));
      }
    }
  }

  @Test
  void eachRowIsWhatAWholeRunWithThatThresholdGives() {
    Sensitivity sensitivity = new Sensitivity(Closes.BOOK, RULES, EVENTS);
    run(RULES, sensitivity);
    List<Sensitivity.Outcome> outcomes = sensitivity.finish();
    assertThat(outcomes).hasSize(15);
    for (Sensitivity.Outcome outcome : outcomes) {
      Rule moved = outcome.rule();
      Scorer scorer = new Scorer("test", Closes.BOOK, EVENTS);
      run(
          new Rules(
              RULES.all().stream().map(it -> it.name().equals(moved.name()) ? moved : it).toList()),
          scorer);
      assertThat(outcome.scorecard())
          .usingRecursiveComparison()
          .ignoringFields("shareOfHealthyDaysOnAnyAlert")
          .isEqualTo(Scorer.pooled(List.of(scorer)).with(null, List.of(), List.of()));
    }
    for (int i = 0; i < outcomes.size(); i += 3) {
      double given = outcomes.get(i).condition().threshold();
      assertThat(outcomes.get(i + 1).condition().threshold()).isEqualTo(0.8 * given);
      assertThat(outcomes.get(i + 2).condition().threshold()).isEqualTo(1.2 * given);
      assertThat(outcomes.get(i + 1).raised()).isLessThan(outcomes.get(i + 2).raised());
    }
  }
}
