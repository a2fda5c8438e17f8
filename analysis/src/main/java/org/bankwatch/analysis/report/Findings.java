package org.bankwatch.analysis.report;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.engine.scorecard.KnownEvent;
import org.bankwatch.engine.scorecard.Scorecard;
import org.bankwatch.engine.scorecard.Sensitivity;

/**
 * All that the report is written from.
 *
 * @param dataset the name of its folder or file
 * @param raised how often each rule came on at a close, by name
 * @param sensitivity empty unless it was asked for
 * @param warnings on the data
 */
record Findings(
    String dataset,
    List<SystemRecord> systems,
    List<KnownEvent> events,
    Rules rules,
    Map<String, Integer> raised,
    Scorecard scorecard,
    List<Sensitivity.Outcome> sensitivity,
    List<String> warnings) {

  List<BankRecord> banks() {
    return systems.stream().flatMap(system -> system.banks().stream()).toList();
  }

  List<KnownEvent> eventsOf(BankRecord bank) {
    return events.stream().filter(event -> event.symbol().equals(bank.symbol())).toList();
  }

  /** From the first close of any bank to the last. There must be a bank. */
  Period period() {
    List<BankRecord> banks = banks();
    int first = banks.stream().mapToInt(bank -> bank.trace().epochDay(0)).min().orElseThrow();
    return new Period(
        LocalDate.ofEpochDay(first),
        banks.stream().map(it -> it.latest().date()).max(Comparator.naturalOrder()).orElseThrow());
  }

  /** A system's name before a title, if there are several. */
  String titled(SystemRecord system, String title) {
    return systems.size() == 1 ? title : system.name() + ": " + title;
  }
}
