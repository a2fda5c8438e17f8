package org.bankwatch.app.metrics;

import io.prometheus.metrics.model.snapshots.Labels;
import java.util.Objects;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Severity;
import org.bankwatch.messages.SystemicReading;
import org.bankwatch.messages.SystemicReading.Aggregate;
import org.bankwatch.messages.SystemicReading.Covar;
import org.bankwatch.messages.SystemicReading.CrossSystem;
import org.bankwatch.messages.SystemicReading.Estimate;

/** The gauges of aggregates and CoVaR. */
final class SystemicSeries {
  private SystemicSeries() {}

  static void add(SystemicReading reading, Gauges gauges) {
    if (reading instanceof Aggregate aggregate) {
      addAggregate(aggregate, gauges);
    } else if (reading instanceof Covar covar) {
      addCovar(covar, gauges);
    }
  }

  private static void addAggregate(Aggregate aggregate, Gauges gauges) {
    Labels labels =
        Labels.of(
            "system", aggregate.system(),
            "scope", aggregate.scope().wireName(),
            "name", Objects.requireNonNullElse(aggregate.name(), ""));
    gauges.put(Metric.AGGREGATE_DD, labels, aggregate.dd());
    gauges.put(Metric.AGGREGATE_MEDIAN_DD, labels, aggregate.medianDd());
    gauges.put(Metric.AGGREGATE_PD, labels, aggregate.pd());
    gauges.put(Metric.AGGREGATE_KMV_CDD, labels, aggregate.kmvCdd());
    gauges.put(Metric.AGGREGATE_VAR_95, labels, aggregate.var95());
    gauges.put(Metric.AGGREGATE_CVAR_95, labels, aggregate.cvar95());
    gauges.put(Metric.AGGREGATE_SRISK, labels, aggregate.srisk());
    gauges.put(Metric.AGGREGATE_MEMBERS, labels, aggregate.count());
    gauges.put(Metric.AGGREGATE_ALERTED, at(Severity.WARNING, labels), aggregate.warning());
    gauges.put(Metric.AGGREGATE_ALERTED, at(Severity.CRITICAL, labels), aggregate.critical());
    gauges.day(Metric.AGGREGATE_TIMESTAMP_SECONDS, labels, aggregate.date());
    Labels system = Labels.of("system", aggregate.system());
    for (Field field : Field.OF_SYSTEMS) {
      aggregate.figures().get(field).ifPresent(value -> gauges.put(field, system, value));
    }
  }

  private static Labels at(Severity level, Labels labels) {
    return labels.add("severity", level.wireName());
  }

  private static void addCovar(Covar covar, Gauges gauges) {
    String subject = covar instanceof CrossSystem ? "given_system" : "symbol";
    for (Estimate estimate : covar.estimates()) {
      Labels labels =
          Labels.of(
              "direction",
              estimate.direction().wireName(),
              subject,
              covar.identity().subject(),
              "system",
              covar.system(),
              "variant",
              estimate.variant().wireName(),
              "window",
              estimate.window().wireName());
      if (estimate.given() != null) {
        labels = labels.add("given", estimate.given());
      }
      gauges.put(Metric.SYSTEMIC_COVAR, labels, estimate.covar());
      gauges.put(Metric.SYSTEMIC_DELTA_COVAR, labels, estimate.deltaCovar());
    }
  }
}
