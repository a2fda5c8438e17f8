package org.bankwatch.app.metrics;

import io.prometheus.metrics.model.snapshots.Labels;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Whether a system's prices are still arriving. */
final class FeedSeries {
  private FeedSeries() {}

  static void add(
      List<PagingStatus> members, Labels system, Instant now, Duration patience, Gauges gauges) {
    List<PagingStatus> awaited = members.stream().filter(PagingStatus::awaited).toList();
    Set<PagingStatus> silent =
        awaited.stream().filter(it -> it.silent(now, patience)).collect(Collectors.toSet());
    // A market that is asleep, or that sends closes alone, must not hide one whose trades stopped.
    Map<ZoneId, List<PagingStatus>> markets =
        awaited.stream()
            .filter(PagingStatus::ticks)
            .collect(Collectors.groupingBy(it -> it.bank().instrument().timeZone()));
    boolean stopped =
        (!awaited.isEmpty() && silent.size() == awaited.size())
            || markets.values().stream().anyMatch(silent::containsAll);
    gauges.flag(Metric.SYSTEM_CURRENT, system, members.stream().anyMatch(PagingStatus::current));
    gauges.flag(Metric.FEED_STOPPED, system, stopped);
    gauges.put(Metric.BANKS_SILENT, system, silent.size());
  }
}
