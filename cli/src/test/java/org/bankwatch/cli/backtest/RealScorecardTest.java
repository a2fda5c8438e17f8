package org.bankwatch.cli.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.bankwatch.cli.RealBacktest;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.scorecard.KnownEvent;
import org.bankwatch.engine.scorecard.Scorer;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Named;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Severity;
import org.bankwatch.testkit.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The default rules on the US data. The limits are those of the pooled scorecard, and in-sample.
 */
class RealScorecardTest {
  private static JsonNode scorecard(Path out) throws IOException {
    return new ObjectMapper().readTree(out.resolve("scorecard.json").toFile());
  }

  private static double figure(JsonNode node, String name) {
    return node.required(name).doubleValue();
  }

  private static List<Shared.Row> alerts(Path out) {
    return Shared.rows(out.resolve("alerts.csv")).stream()
        .filter(row -> row.text("state").equals("raised"))
        .toList();
  }

  @Test
  void allSixEventsAreCaughtEarlyWithFewFalseAlerts() throws IOException {
    JsonNode score = scorecard(RealBacktest.full());
    assertThat(figure(score, "events")).isEqualTo(6);
    assertThat(figure(score, "caught")).isEqualTo(6);
    assertThat(figure(score, "median_lead_days")).isGreaterThanOrEqualTo(200);
    assertThat(figure(score, "false_alerts_per_bank_year")).isLessThanOrEqualTo(0.09);
    assertThat(figure(score, "share_of_healthy_days_on_alert")).isLessThanOrEqualTo(0.045);
  }

  @Test
  void pricesAloneCatchThemToo() throws IOException {
    List<KnownEvent> events =
        Shared.rows("data/us-2002-2019/events.csv").stream()
            .map(row -> new KnownEvent(row.date("date"), row.text("symbol"), row.text("event")))
            .toList();
    List<Reading> closes = new ArrayList<>();
    try (var rows =
        CsvReader.builder().ofNamedCsvRecord(RealBacktest.pricesAlone().resolve("daily.csv"))) {
      for (var row : rows) {
        closes.add(
            new Reading(
                row.getField("symbol"),
                row.getField("system"),
                LocalDate.parse(row.getField("date")),
                Instant.EPOCH,
                false,
                Reading.Status.OK,
                null,
                Named.find(Severity.class, row.getField("alert_level")).orElseThrow(),
                Figures.NONE,
                Reading.Fits.NONE,
                List.of(),
                0,
                false));
      }
    }
    List<Fact.Instrument> banks =
        closes.stream()
            .map(Reading::symbol)
            .distinct()
            .map(
                it ->
                    Fact.Instrument.withDefaults(
                        it, null, null, null, null, null, null, null, null, null, null, null))
            .toList();
    Scorer scorer = new Scorer("us", ReferenceData.of(banks), events);
    closes.forEach(scorer::reading);
    assertThat(Scorer.pooled(List.of(scorer)).caught()).isEqualTo(6);
    assertThat(Scorer.pooled(List.of(scorer)).falseAlertsPerBankYear()).isLessThanOrEqualTo(0.12);
  }

  /** Worked out apart from the product, to two places, for the figures that need no fit. */
  @ParameterizedTest
  @CsvSource({
    "merton_dd, 0.94, 0.72",
    "price_to_high, 0.94, 0.82",
    "equity_ratio, 0.87, 0.85",
    "cds_spread_bp, 0.81, 0.61"
  })
  void areasUnderTheRocCurveMatchIndependentTrials(String field, double all, double inCrisis)
      throws IOException {
    assertThat(scorecard(RealBacktest.full()).required("indicators"))
        .filteredOn(it -> it.required("field").asText().equals(field))
        .singleElement()
        .satisfies(
            it -> {
              assertThat(figure(it, "auc")).isCloseTo(all, within(0.01));
              assertThat(figure(it, "auc_in_crisis")).isCloseTo(inCrisis, within(0.01));
            });
  }

  @Test
  void theSystemPagesOnceIn2008AndOnceIn2011() {
    assertThat(alerts(RealBacktest.full()))
        .filteredOn(row -> row.text("rule").equals("system_stress"))
        .extracting(row -> row.text("date").substring(0, 7))
        .containsExactly("2008-09", "2011-08");
  }

  @Test
  void noRuleFlaps() {
    Map<String, Long> perBankYear =
        alerts(RealBacktest.full()).stream()
            .filter(row -> !row.text("rule").equals("sharp_dd_drop"))
            .collect(
                Collectors.groupingBy(
                    row -> row.text("id").replaceAll("-\\d\\d-\\d\\d$", ""),
                    Collectors.counting()));
    assertThat(perBankYear.values()).isNotEmpty().allMatch(count -> count <= 5);
  }

  @Test
  void theReportHasEveryPartAndStaysSmall() throws IOException {
    String page = Files.readString(RealBacktest.full().resolve("report.html"));
    assertThat(page)
        .contains(
            "<b>6 of 6</b>",
            "2008-09-15 bankruptcy filing",
            "KMV distance-to-default",
            "Rank by the market (garch_m_pd)",
            "ΔCoVaR, all weeks to 2019",
            "in-sample")
        .doesNotContain("NaN", "Infinity", "Simulated")
        .hasSizeLessThan(1_000_000);
  }
}
