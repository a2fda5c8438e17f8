package org.bankwatch.app.metrics;

import io.prometheus.metrics.model.snapshots.Labels;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bankwatch.app.view.BankSnapshot;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.SystemicReading;

/**
 * This instance's share of the published state. Every instance sees all of it, and reports only the
 * banks and systems that it owns.
 *
 * @param alerts all that are on, for banks and for systems
 */
record BoardSeries(
    Instant now, List<BankSnapshot> banks, List<Alert> alerts, List<SystemicReading> systemic) {

  void add(ReferenceData book, Instance instance, Duration staleAfter, Gauges gauges) {
    Map<String, List<PagingStatus>> systems = new TreeMap<>();
    int current = 0;
    for (BankSnapshot bank : banks) {
      Schedule schedule =
          book.schedule(bank.symbol()).orElseGet(() -> new Schedule(bank.instrument(), Map.of()));
      PagingStatus standing = new PagingStatus(bank, schedule);
      systems.computeIfAbsent(bank.instrument().system(), it -> new ArrayList<>()).add(standing);
      current += standing.current() ? 1 : 0;
      if (instance.ownsSymbol(bank.symbol())) {
        BankSeries.add(standing, now, gauges);
      }
    }
    gauges.put(Metric.BANKS_CURRENT, Labels.EMPTY, current);
    systems.keySet().removeIf(system -> !instance.ownsSystem(system));
    systems.forEach(
        (system, members) -> {
          Labels labels = Labels.of("system", system);
          FeedSeries.add(members, labels, now, staleAfter, gauges);
          addSystemAlerts(system, members, gauges);
          instance
              .systemDaysWaiting(system)
              .ifPresent(days -> gauges.put(Metric.SYSTEM_DAYS_WAITING, labels, days));
        });
    for (SystemicReading reading : systemic) {
      if (systems.containsKey(reading.system())) {
        SystemicSeries.add(reading, gauges);
      }
    }
  }

  private void addSystemAlerts(String system, List<PagingStatus> members, Gauges gauges) {
    AlertSeries.add(
        alerts.stream().filter(it -> it.symbol() == null && it.system().equals(system)).toList(),
        Labels.of("system", system),
        alert -> members.stream().anyMatch(member -> member.vouchesFor(alert)),
        gauges);
  }
}
