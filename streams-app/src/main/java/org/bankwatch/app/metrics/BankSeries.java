package org.bankwatch.app.metrics;

import io.prometheus.metrics.model.snapshots.Labels;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.bankwatch.app.paging.PagingStatus;
import org.bankwatch.app.view.BankSnapshot;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Reading;
import org.jspecify.annotations.Nullable;

/** One bank's gauges. */
final class BankSeries {
  private BankSeries() {}

  static void add(PagingStatus paging, Instant now, Gauges gauges) {
    BankSnapshot bank = paging.bank();
    Instrument instrument = bank.instrument();
    Labels labels = Labels.of("system", instrument.system(), "symbol", bank.symbol());
    Labels description =
        Labels.of(
            "name", instrument.name(),
            "kind", instrument.kind().wireName(),
            "group", Objects.requireNonNullElse(instrument.group(), ""));
    gauges.put(Metric.INSTRUMENT, labels.merge(description), 1);
    gauges.flag(Metric.SIMULATED, labels, bank.simulated());
    gauges.state(Metric.FRESHNESS, labels, "freshness", bank.freshness());
    gauges.flag(Metric.CURRENT, labels, paging.current());
    gauges.flag(Metric.CLOSE_PENDING, labels, paging.closePending(now));
    AlertSeries.add(bank.alerts(), labels, paging::vouchesFor, gauges);
    Reading reading = bank.latest();
    if (reading != null) {
      gauges.put(Metric.ALERT_LEVEL, labels, bank.alertLevel().ordinal());
      addReading(reading, labels, now, gauges);
    }
  }

  private static void addReading(Reading reading, Labels labels, Instant now, Gauges gauges) {
    for (Field field : Field.ALL) {
      if (reading.figures().has(field)) {
        gauges.put(field, labels, reading.figures().value(field));
      }
    }
    gauges.flag(Metric.EXTENDED_HOURS, labels, reading.extendedHours());
    gauges.state(Metric.STATUS, labels, "status", reading.status());
    gauges.state(Metric.DD_BASIS, labels, "basis", reading.ddBasis());
    long age = Duration.between(reading.time(), now).toSeconds();
    gauges.put(Metric.LAST_PRICE_AGE_SECONDS, labels, Math.max(0, age));
    addFit("garch", reading.fits().garch(), labels, gauges);
    addFit("garch_m", reading.fits().garchM(), labels, gauges);
    addFit("tail", reading.fits().tail(), labels, gauges);
  }

  private static void addFit(String model, Reading.@Nullable Fit fit, Labels bank, Gauges gauges) {
    if (fit != null) {
      Labels labels = bank.add("model", model);
      gauges.state(Metric.FIT_OUTCOME, labels, "outcome", fit.outcome());
      gauges.day(Metric.FIT_TIMESTAMP_SECONDS, labels, fit.fittedOn());
    }
  }
}
