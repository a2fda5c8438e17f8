package org.bankwatch.analysis.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.scorecard.Scorer;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Severity;
import org.bankwatch.messages.SystemicReading;
import org.junit.jupiter.api.Test;

/** The report's figures, on readings small enough to work out by hand. */
class TablesTest {
  private final ReferenceData book =
      ReferenceData.of(
          Stream.of("A", "B", "C")
              .map(
                  it ->
                      Fact.Instrument.withDefaults(
                          it, null, null, "north", null, null, null, null, null, null, true, null))
              .toList());
  private final Report report = new Report(book, Rules.defaults(), List.of());

  private void close(String symbol, String date, Figures.Builder figures) {
    report.reading(
        new Reading(
            symbol,
            "north",
            LocalDate.parse(date),
            Instant.EPOCH,
            false,
            Reading.Status.OK,
            null,
            Severity.NONE,
            figures.build(),
            Reading.Fits.NONE,
            List.of(),
            0,
            true));
  }

  private String page() {
    return report.html(
        "test",
        Scorer.pooled(List.of(new Scorer("test", book, List.of()))),
        List.of(),
        List.of(),
        List.of());
  }

  /** Each table row as its cells with bars between them. */
  private List<String> rows() {
    return page()
        .lines()
        .filter(line -> line.startsWith("<tr>"))
        .map(line -> line.replace("</td><td", "|<td").replaceAll("<[^>]*>", ""))
        .toList();
  }

  private static Figures.Builder kmv(double assets, double dd, double cdd) {
    return Figures.builder()
        .put(Field.TOTAL_ASSETS, assets)
        .put(Field.KMV_DD, dd)
        .put(Field.KMV_CDD, cdd)
        .put(Field.VAR_95, dd / 100)
        .put(Field.CVAR_95, dd / 50);
  }

  @Test
  void yearsWeighEachBanksLastCloseByAssetsAndGiveThePdOfTheMean() {
    close("A", "2008-06-30", kmv(300, 9, 9));
    close("A", "2008-12-31", kmv(300, 0.5, 0.2));
    close("B", "2008-09-15", kmv(100, 2.5, 1.4));
    assertThat(rows()).contains("2008|1.00%|2.00%", "2008|1.00|15.87%|0.50|30.85%|1.50");
    assertThat(page()).doesNotContain("far below zero");
    close("C", "2008-12-31", kmv(100, -80, -30));
    assertThat(page()).contains("the DD of C is far below zero");
  }

  @Test
  void ranksGoByTheMeanOfMonthEndsAndTiesShareOne() {
    Function<Double, Figures.Builder> pd = it -> Figures.builder().put(Field.HALL_MILES_PD, it);
    close("A", "2008-01-15", pd.apply(0.9));
    close("A", "2008-01-31", pd.apply(0.1));
    close("A", "2008-02-29", pd.apply(0.3));
    close("B", "2008-02-29", pd.apply(0.25));
    close("C", "2008-02-29", pd.apply(0.2));
    close("B", "2009-01-30", pd.apply(0.5));
    assertThat(rows()).containsSequence("A|1|–", "B|2|1", "C|1|–");
  }

  @Test
  void theMatrixIsTheLatestWithTheDistressedBankInTheColumn() {
    close("A", "2008-12-31", Figures.builder());
    matrixRow("2008-11-28", "C", "A", -0.9);
    matrixRow("2008-12-26", "A", "B", -0.02);
    matrixRow("2008-12-26", "B", "A", -0.04);
    assertThat(rows()).containsSubsequence("A||−2.0", "B|−4.0|", "A||−4.0", "B|−8.0|");
  }

  @Test
  void aChartKeepsAOneDaySpikeAndBreaksItsLineAtAGap() {
    Trace trace = new Trace();
    LocalDate first = LocalDate.of(2000, 1, 1);
    for (int day = 0; day < 8000; day += day == 6000 ? 500 : 1) {
      trace.add(
          first.plusDays(day),
          Severity.NONE,
          Double.NaN,
          day == 3001 ? 0 : 4,
          Double.NaN,
          Double.NaN);
    }
    String svg = Chart.of("A", trace, new Period(first, first.plusDays(8000)), List.of());
    String line = svg.replaceAll("(?s).*class=\"dd\" d=\"([^\"]*)\".*", "$1");
    assertThat(line).containsOnlyOnce(" 3 200 3-200").matches("M[^M]*M[^M]*").hasSizeLessThan(3000);
  }

  private void matrixRow(String date, String symbol, String given, double delta) {
    LocalDate day = LocalDate.parse(date);
    SystemicReading.Estimate estimate =
        new SystemicReading.Estimate(
            SystemicReading.Direction.BANK_GIVEN_BANK,
            given,
            SystemicReading.Variant.PLAIN,
            SystemicReading.Window.ALL,
            100,
            2 * delta,
            delta,
            null);
    report.systemic(
        new SystemicReading.MatrixRow("north", day, day, symbol, List.of(estimate), true));
  }
}
