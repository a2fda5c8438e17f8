package org.bankwatch.app.metrics;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.bankwatch.app.view.Samples;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Rejection;
import org.bankwatch.messages.SystemicReading;
import org.bankwatch.messages.SystemicReading.Direction;
import org.bankwatch.messages.SystemicReading.Estimate;
import org.bankwatch.messages.SystemicReading.Variant;
import org.bankwatch.messages.SystemicReading.Window;
import org.bankwatch.testkit.Project;
import org.junit.jupiter.api.Test;

class SeriesTest {
  private static final String NOW = "2024-07-01T10:01";
  private static final String A = "symbol=\"A\",system=\"us\"}";

  private final Floor floor = new Floor("A", "B");

  @Test
  void aFigureThatIsAbsentHasNoSeries() {
    floor.trade("A", "2024-07-01T10:00");

    Map<String, Double> series = floor.scrape(NOW);

    assertThat(series)
        .containsEntry("bankwatch_dd{" + A, 2.5)
        .containsEntry("bankwatch_pd{" + A, 1e-30)
        .containsEntry("bankwatch_last_price_age_seconds{" + A, 60.0)
        .containsEntry("bankwatch_dd_basis{basis=\"hall_miles_dd\"," + A, 1.0)
        .containsEntry("bankwatch_fit_outcome{model=\"tail\",outcome=\"failed\"," + A, 1.0)
        .containsEntry("bankwatch_fit_timestamp_seconds{model=\"garch\"," + A, 43_200.0)
        .containsEntry("bankwatch_freshness{freshness=\"no_data\",symbol=\"B\",system=\"us\"}", 1.0)
        .doesNotContainKeys(
            "bankwatch_cds_pd{" + A,
            "bankwatch_fit_timestamp_seconds{model=\"tail\"," + A,
            "bankwatch_alert_level{symbol=\"B\",system=\"us\"}");
  }

  @Test
  void twoInstancesReportEverySeriesOnceBetweenThem() {
    floor.trade("A", "2024-07-01T10:00");
    floor.trade("B", "2024-07-01T10:00");
    floor.raise("B", "2024-07-01", true);
    floor.raise(null, "2024-07-01", true);
    LocalDate day = LocalDate.parse("2024-06-28");
    Direction direction = Direction.SYSTEM_GIVEN_BANK;
    List<Estimate> estimates =
        List.of(
            new Estimate(direction, null, Variant.PLAIN, Window.ALL, 99, -0.05, -0.02, null),
            new Estimate(
                direction, null, Variant.STATE, Window.ALL, 0, null, null, Absence.NO_INDEX));
    floor.systemic.add(new SystemicReading.BankCovar("us", day, day, "B", 0, estimates, false));

    Set<String> one = Floor.series(floor.text(NOW, Set.of("A", "us")::contains)).keySet();
    Set<String> other = Floor.series(floor.text(NOW, "B"::equals)).keySet();

    assertThat(one.stream().filter(other::contains)).containsExactly("bankwatch_banks_current");
    assertThat(Stream.concat(one.stream(), other.stream()))
        .hasSameElementsAs(floor.scrape(NOW).keySet());
    assertThat(one.stream().filter(it -> it.startsWith("bankwatch_systemic_covar")))
        .containsExactly(
            "bankwatch_systemic_covar{direction=\"system_given_bank\",symbol=\"B\",system=\"us\","
                + "variant=\"plain\",window=\"all\"}");
  }

  @Test
  void aFigureOfAWholeSystemIsLabelledWithTheSystemAlone() {
    floor.trade("A", "2024-07-01T10:00");
    Figures whole =
        Figures.builder()
            .put(Field.DD_SPREAD, -0.25)
            .absent(Absence.WARMING_UP, Field.SPILLOVER_INDEX)
            .build();
    floor.systemic.add(Samples.aggregate(null, "2024-06-28", 3).with(whole, null));

    assertThat(floor.scrape(NOW))
        .containsEntry("bankwatch_dd_spread{system=\"us\"}", -0.25)
        .doesNotContainKey("bankwatch_spillover_index{system=\"us\"}");
  }

  @Test
  void aRuleThatIsOnBothLiveAndFromTheCloseIsOneSeries() {
    floor.close("A", "2024-06-28", "2024-06-28T16:15");
    floor.trade("A", "2024-07-01T10:00");
    floor.raise("A", "2024-06-28", false);
    floor.raise("A", "2024-07-01", true);

    assertThat(floor.text(NOW, it -> true))
        .containsOnlyOnce("bankwatch_alert_active{")
        .containsOnlyOnce("bankwatch_alert_pageable{");
  }

  @Test
  void aHostileNameStaysInsideItsLabel() {
    String symbol = "<script>\"} 1\\n=cmd()";
    Floor hostile = new Floor(symbol);
    hostile.trade(symbol, "2024-07-01T10:00");

    assertThat(hostile.scrape(NOW))
        .containsEntry("bankwatch_dd{symbol=\"<script>\\\"} 1\\\\n=cmd()\",system=\"us\"}", 2.5);
  }

  @Test
  void countersStartAtZeroAndNothingIsNaN() throws IOException {
    try (MonitorMetrics metrics = new MonitorMetrics(Duration.ofMinutes(10))) {
      Map<String, Double> before = scrape(metrics);
      metrics.pipeline().rejected(Rejection.Reason.BAD_PRINT);
      metrics.pipeline().latency(40);

      assertThat(before.values()).allMatch(Double::isFinite);
      assertThat(before)
          .containsEntry("bankwatch_ready", 0.0)
          .containsEntry("bankwatch_ticks_total", 0.0)
          .containsEntry("bankwatch_fit_failures_total{model=\"tail\"}", 0.0)
          .containsEntry("bankwatch_rejected_total{reason=\"bad_print\"}", 0.0);
      assertThat(scrape(metrics))
          .containsEntry("bankwatch_rejected_total{reason=\"bad_print\"}", 1.0)
          .containsEntry("bankwatch_tick_latency_seconds_bucket{le=\"0.025\"}", 0.0)
          .containsEntry("bankwatch_tick_latency_seconds_bucket{le=\"0.05\"}", 1.0);
    }
  }

  @Test
  void everyGaugeIsDocumentedAndHasANameOfItsOwn() throws IOException {
    List<String> names = Arrays.stream(Metric.values()).map(Metric::wireName).toList();

    assertThat(names).allMatch(name -> Field.named(name).isEmpty());
    assertThat(Files.readString(Project.path("docs/metrics.md")))
        .contains(names.stream().map(name -> "`" + Gauges.PREFIX + name + "`").toList());
  }

  private static Map<String, Double> scrape(MonitorMetrics metrics) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    metrics.writeTo(out);
    return Floor.series(out.toString(UTF_8));
  }
}
