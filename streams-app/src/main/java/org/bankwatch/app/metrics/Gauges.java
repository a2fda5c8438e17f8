package org.bankwatch.app.metrics;

import io.prometheus.metrics.model.snapshots.GaugeSnapshot;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot.GaugeDataPointSnapshot;
import io.prometheus.metrics.model.snapshots.Labels;
import io.prometheus.metrics.model.snapshots.MetricMetadata;
import io.prometheus.metrics.model.snapshots.MetricSnapshot;
import io.prometheus.metrics.model.snapshots.MetricSnapshots;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Named;
import org.jspecify.annotations.Nullable;

/** The gauges of one scrape. Nothing outlives it, so no series can go stale or leak. */
final class Gauges {
  static final String PREFIX = "bankwatch_";

  private final Map<Field, List<GaugeDataPointSnapshot>> fields = new EnumMap<>(Field.class);
  private final Map<Metric, List<GaugeDataPointSnapshot>> others = new EnumMap<>(Metric.class);

  void put(Field field, Labels labels, double value) {
    fields.computeIfAbsent(field, it -> new ArrayList<>()).add(point(labels, value));
  }

  /** A value that is missing or not finite makes no series. */
  void put(Metric metric, Labels labels, @Nullable Number value) {
    if (value != null && Double.isFinite(value.doubleValue())) {
      others
          .computeIfAbsent(metric, it -> new ArrayList<>())
          .add(point(labels, value.doubleValue()));
    }
  }

  void flag(Metric metric, Labels labels, boolean on) {
    put(metric, labels, on ? 1 : 0);
  }

  /** A series of 1 whose extra label says which state holds. */
  void state(Metric metric, Labels labels, String label, @Nullable Named state) {
    if (state != null) {
      put(metric, labels.add(label, state.wireName()), 1);
    }
  }

  /** A day, as the Unix time of its noon in UTC, which has that date in almost every zone. */
  void day(Metric metric, Labels labels, @Nullable LocalDate day) {
    if (day != null) {
      put(metric, labels, day.atTime(12, 0).toEpochSecond(ZoneOffset.UTC));
    }
  }

  MetricSnapshots snapshots() {
    List<MetricSnapshot> all = new ArrayList<>();
    fields.forEach((field, points) -> all.add(family(field, field.description(), points)));
    others.forEach((metric, points) -> all.add(family(metric, metric.help(), points)));
    return new MetricSnapshots(all);
  }

  private static GaugeDataPointSnapshot point(Labels labels, double value) {
    return new GaugeDataPointSnapshot(value, labels, null);
  }

  private static GaugeSnapshot family(Named name, String help, List<GaugeDataPointSnapshot> all) {
    return new GaugeSnapshot(new MetricMetadata(PREFIX + name.wireName(), help), all);
  }
}
