package org.bankwatch.app.metrics;

import io.prometheus.metrics.model.snapshots.Labels;
import java.util.Optional;
import org.bankwatch.app.paging.MarketNotice;
import org.bankwatch.app.paging.Outage;
import org.bankwatch.app.paging.SystemPaging;

/** Whether a system's prices are still arriving. */
final class FeedSeries {
  private FeedSeries() {}

  static void add(SystemPaging paging, Labels system, Gauges gauges) {
    Optional<Outage> outage = paging.outage();
    gauges.flag(Metric.SYSTEM_CURRENT, system, paging.current());
    gauges.flag(Metric.FEED_STOPPED, system, outage.isPresent());
    gauges.put(Metric.BANKS_SILENT, system, paging.silent().size());
    outage.ifPresent(
        it ->
            gauges.put(
                Metric.FEED_OUTAGE,
                system.add("cause", it.cause().wireName()).add("message", it.message()),
                1));
    for (MarketNotice notice : paging.notices()) {
      Labels labels =
          Labels.of(
              "kind", notice.kind().wireName(),
              "subject", notice.subject(),
              "message", notice.message());
      gauges.put(Metric.MARKET_NOTICE, system.merge(labels), 1);
    }
  }
}
