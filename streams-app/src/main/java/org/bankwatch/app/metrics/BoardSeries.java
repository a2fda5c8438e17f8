package org.bankwatch.app.metrics;

import io.prometheus.metrics.model.snapshots.Labels;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bankwatch.app.paging.PagingStatus;
import org.bankwatch.app.paging.SystemPaging;
import org.bankwatch.app.view.BankSnapshot;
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

  void add(Instance instance, Duration staleAfter, Gauges gauges) {
    Set<String> owned = new HashSet<>();
    int current = 0;
    for (SystemPaging paging : SystemPaging.all(banks, alerts, now, staleAfter)) {
      for (PagingStatus member : paging.members()) {
        current += member.current() ? 1 : 0;
        if (instance.ownsSymbol(member.bank().symbol())) {
          BankSeries.add(member, now, gauges);
        }
      }
      if (instance.ownsSystem(paging.system())) {
        owned.add(paging.system());
        Labels labels = Labels.of("system", paging.system());
        FeedSeries.add(paging, labels, gauges);
        AlertSeries.add(paging.alerts(), labels, paging::vouchesFor, gauges);
        instance
            .systemDaysWaiting(paging.system())
            .ifPresent(days -> gauges.put(Metric.SYSTEM_DAYS_WAITING, labels, days));
      }
    }
    gauges.put(Metric.BANKS_CURRENT, Labels.EMPTY, current);
    for (SystemicReading reading : systemic) {
      if (owned.contains(reading.system())) {
        SystemicSeries.add(reading, gauges);
      }
    }
  }
}
