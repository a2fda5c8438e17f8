package org.bankwatch.cli.backtest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bankwatch.cli.Run;
import org.bankwatch.datasets.dataset.DatasetWriter;
import org.bankwatch.engine.scorecard.KnownEvent;
import org.bankwatch.messages.Fact;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The backtest's scorecard and report on small simulated datasets. */
class ReportTest {
  private static final LocalDate START = LocalDate.of(2015, 1, 1);
  private static final String SCRIPT = "<script>alert(1)</script>";

  @TempDir private Path folder;

  private static Fact.Instrument bank(String symbol, String system) {
    return Fact.Instrument.withDefaults(
        symbol, null, null, system, null, null, null, null, null, "daily", true, null);
  }

  /** Calm prices. The first bank halves 30 days before the end, and fails on the last. */
  private void write(List<Fact.Instrument> banks, int days, @Nullable String event) {
    Random random = new Random(1);
    try (DatasetWriter writer = new DatasetWriter(folder.resolve("data"))) {
      banks.forEach(writer::fact);
      for (int day = 0; day < days; day++) {
        for (Fact.Instrument bank : banks) {
          double level = bank.equals(banks.get(0)) && day >= days - 31 ? 50 : 100;
          writer.price(bank.symbol(), START.plusDays(day), level + random.nextGaussian(), null);
        }
      }
      if (event != null) {
        writer.event(new KnownEvent(START.plusDays(days - 1), banks.get(0).symbol(), event));
      }
    }
  }

  @Test
  void aWarningThatPutsTheResultsInDoubtComesFirstAndOnce() throws IOException {
    write(List.of(bank("A", "X")), 100, null);
    Files.writeString(
        folder.resolve("data/balance-sheets.csv"),
        "symbol,period_end,total_assets,total_equity\nA,2014-12-31,1000,900\n");
    String warning = "liabilities must include deposits";
    assertThat(backtest().err()).contains(warning);
    assertThat(page()).containsOnlyOnce(warning).containsSubsequence(warning, "<nav>");
  }

  private Run backtest(Object... options) {
    Run run =
        Run.bankwatch(
            Stream.concat(
                    Stream.of("backtest", folder.resolve("data"), "--out", folder.resolve("out")),
                    Stream.of(options))
                .toArray());
    assertThat(run.exitCode()).as(run.err()).isZero();
    return run;
  }

  private String read(String file) throws IOException {
    return Files.readString(folder.resolve("out").resolve(file));
  }

  private String page() throws IOException {
    String page = read("report.html");
    assertThat(page)
        .doesNotContain("NaN", "Infinity", "null", "<script", "http:", "https:", " src=\"");
    return page;
  }

  @Test
  void oneBankWithPricesAlone() throws IOException {
    write(List.of(bank("A", "north")), 700, "failed");
    assertThat(backtest().out()).contains("1 of 1 events caught, median lead 30 days");
    JsonNode score = new ObjectMapper().readTree(read("scorecard.json"));
    assertThat(score.at("/leads/0/lead_days").intValue()).isEqualTo(30);
    assertThat(score.required("healthy_bank_days").intValue()).isEqualTo(699 - 365 - 250);
    assertThat(page())
        .contains(
            "Simulated data", "Hall-Miles DD and PD", "There is no matrix", "class=\"extreme\"")
        .contains("<path class=\"event\"", "<path class=\"critical\"");
  }

  @Test
  void withoutEventsOrHistoryItSaysWhatIsMissing() throws IOException {
    write(List.of(bank("A", "north")), 1, null);
    assertThat(backtest().out()).contains("no events to catch");
    JsonNode score = new ObjectMapper().readTree(read("scorecard.json"));
    assertThat(score.has("false_alerts_per_bank_year")).isFalse();
    assertThat(score.required("notes")).hasSize(2);
    assertThat(page()).contains("No DD", "none: warming up");
  }

  @Test
  void hostileNamesStayText() throws IOException {
    String breakOut = "\"><img src=x onerror=alert(1)>";
    Fact.Instrument named =
        Fact.Instrument.withDefaults(
            SCRIPT,
            breakOut,
            null,
            SCRIPT + "s",
            SCRIPT,
            null,
            null,
            null,
            null,
            "daily",
            true,
            null);
    write(
        List.of(named, bank("=cmd()", SCRIPT + "s"), bank("B", "south")), 320, "</text>" + SCRIPT);
    Path rules =
        Files.writeString(
            folder.resolve("rules.yml"),
            "rules: [{name: any, severity: critical, summary: '%s', when: [{field: price, below: 200}], overrides: {'%s?': {enabled: false}}}]"
                .formatted(SCRIPT, SCRIPT));
    assertThat(backtest("--rules", rules, "--sensitivity").err()).contains("not in the dataset");
    assertThat(page())
        .doesNotContain("<img", "\"><img")
        .contains("&lt;script&gt;alert(1)&lt;/script&gt;", "&quot;&gt;&lt;img", ">=cmd()<")
        .contains("south: The median bank");
    for (String file : List.of("daily.csv", "alerts.csv")) {
      assertThat(read(file)).contains("'=cmd()").doesNotContain(",=cmd()", "\"=cmd()");
    }
  }

  @Test
  void sensitivityIsWrittenOnRequestAndNeverLeftOver() throws IOException {
    write(List.of(bank("A", "north"), bank("B", "north")), 300, "failed");
    backtest("--sensitivity");
    assertThat(read("sensitivity.csv")).contains("deep_loss,critical,price_to_high,0.8,0.16,0,");
    assertThat(page()).contains("a fifth smaller");
    backtest();
    assertThat(folder.resolve("out/sensitivity.csv")).doesNotExist();
  }

  @Test
  void theSameDataGivesTheSamePage() throws IOException {
    write(List.of(bank("A", "north"), bank("B", "south")), 300, "failed");
    backtest();
    String first = page();
    backtest();
    assertThat(page()).isEqualTo(first);
  }

  @Test
  void pastTwoHundredBanksItDrawsThoseThatMatter() throws IOException {
    write(IntStream.range(0, 205).mapToObj(i -> bank("B" + (999 - i), "north")).toList(), 40, null);
    backtest();
    assertThat(page()).contains("Only 200 banks are drawn", "<figcaption>B999<");
    assertThat(page().lines().filter(line -> line.contains("<figure>"))).hasSize(200);
  }
}
