package org.bankwatch.cli.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.bankwatch.cli.Run;
import org.bankwatch.datasets.dataset.DatasetWriter;
import org.bankwatch.messages.Fact;
import org.bankwatch.testkit.Shared;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SystemicEstimatesTest {
  private static final String EIGHT =
      "--banks BAC,C,GS,JPM,MS,PNC,USB,WFC --from 2002-01-01 --to 2011-12-31";

  @SuppressWarnings("NullAway.Init")
  @TempDir
  private static Path simulated;

  /** Two systems of two banks that share a market; STILL never moves. */
  @BeforeAll
  static void writeDataset() {
    LocalDate start = LocalDate.of(2015, 1, 5);
    List<String> symbols = List.of("A1", "A2", "B1", "B2", "STILL");
    double[] prices = {10, 10, 10, 10, 10};
    Random random = new Random(1);
    try (DatasetWriter writer = new DatasetWriter(simulated)) {
      for (String symbol : symbols) {
        writer.fact(
            Fact.Instrument.withDefaults(
                symbol,
                null,
                null,
                symbol.startsWith("B") ? "B" : "A",
                null,
                null,
                null,
                null,
                null,
                null,
                true,
                false));
        writer.fact(new Fact.BalanceSheet(symbol, start, null, 1000, 60, null, null));
      }
      for (LocalDate day :
          start
              .datesUntil(LocalDate.of(2018, 1, 4))
              .filter(it -> it.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
              .toList()) {
        double market = 0.02 * random.nextGaussian();
        for (int i = 0; i < prices.length; i++) {
          prices[i] *= i == 4 ? 1 : 1 + market + 0.005 * random.nextGaussian();
          writer.price(symbols.get(i), day, prices[i], 10 * prices[i]);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"plain, --matrix", "asymmetric, --bank-given-system", "volatility, --quantile 0.05"})
  void covarMatchesTheReference(String variant, String option) throws IOException {
    JsonNode result = json("covar", us(), EIGHT + " --variant " + variant + " " + option);
    List<JsonNode> answers = new ArrayList<>();
    result.path("banks").forEach(answers::add);
    result.path("matrix").forEach(answers::add);
    int compared = 0;
    for (Shared.Row row : Shared.rows("reference/covar.csv")) {
      for (JsonNode answer : answers) {
        if (row.text("model").equals(variant)
            && row.text("target").equals(answer.path("target").asText())
            && row.text("given").equals(answer.path("given").asText())) {
          assertThat(answer.path("periods").asInt()).isEqualTo(522);
          assertThat(answer.path("covar").asDouble()).isCloseTo(row.number("covar"), within(1e-7));
          assertThat(answer.path("delta_covar").asDouble())
              .isCloseTo(row.number("delta_covar"), within(1e-7));
          compared++;
        }
      }
    }
    assertThat(compared).isEqualTo(result.has("matrix") ? 10 : 8);
  }

  @Test
  void aigsRescueFlattensNoBanksSlope() throws IOException {
    JsonNode result = json("covar", us(), "--bank-given-system");
    assertThat(result.path("banks"))
        .hasSize(20)
        .allSatisfy(bank -> assertThat(bank.path("delta_covar").asDouble()).isLessThan(-0.01));
  }

  @Test
  void theHalvesOfASplitAddUpAndAShortLastWeekIsDropped() throws IOException {
    JsonNode result = json("covar", simulated, "--bank A1 --split 2016-07-01");
    assertThat(result.path("to").asText()).isEqualTo("2017-12-29");
    assertThat(
            result.at("/before/banks/0/periods").asInt()
                + result.at("/after/banks/0/periods").asInt())
        .isEqualTo(result.at("/banks/0/periods").asInt())
        .isEqualTo(155);
  }

  @Test
  void oneSystemIsGivenAnotherAndItsBanks() {
    Run run = run("covar", simulated, "--given-system B --daily");
    assertThat(run.out()).contains("A | B ", "A | B1", "A2 | B ", "days");
    assertThat(run.err()).contains("STILL is illiquid");
  }

  @Test
  void lehmanFallsOutOfItsBandBeforeItFails() throws IOException {
    JsonNode lehman =
        json("peer-gap", us(), "--bank LEH --peers JPM,WFC,USB --from 2007-01-01").at("/banks/0");
    assertThat(lehman.path("date").asText()).isEqualTo("2008-09-19");
    assertThat(lehman.path("return").asDouble()).isLessThan(-0.99);
    assertThat(lehman.path("below_since").asText()).isBetween("2007-01-01", "2008-06-30");
  }

  @Test
  void aPortfolioOfOneIsThatBank() throws IOException {
    assertThat(
            json("peer-gap", simulated, "--bank B1 --portfolio").at("/banks/0/peer_gap").asDouble())
        .isNotZero()
        .isCloseTo(
            json("peer-gap", simulated, "--bank B1").at("/banks/0/peer_gap").asDouble(),
            within(1e-12));
  }

  @Test
  void aFailedBankIsNotInALaterTotal() throws IOException {
    JsonNode result = json("srisk", us(), "--banks LEH,C --to 2008-12-31");
    JsonNode citi = result.at("/banks/0");
    double equityLeft =
        Math.pow(0.6, citi.path("beta").asDouble()) * citi.path("market_cap").asDouble();
    assertThat(result.path("banks")).hasSize(2);
    assertThat(result.at("/totals/0/srisk").asDouble())
        .isCloseTo(0.08 * citi.path("liabilities").asDouble() - 0.92 * equityLeft, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "covar, --variant volatility, needs a volatility index",
    "covar, --from 2017-10-01, needs 52 weeks and has 13",
    "covar, --split 2030-01-01, --split must fall between",
    "covar, --given-system Z, no banks in a system 'Z'",
    "covar, --bank A1 --matrix, --matrix takes 2 to 50",
    "covar, --quantile 5, --quantile must be",
    "covar, --crisis-from 2016-01-01, needs --variant state",
    "peer-gap, --peers Z, no symbol 'Z'",
    "peer-gap, --calm-to 2010-01-01, calm period",
    "peer-gap, --portfolio, name them with --banks",
    "srisk, --bank A1, no index"
  })
  void whatCannotBeEstimatedIsRefusedWithItsCause(String model, String options, String cause) {
    Run run = run(model, simulated, options);
    assertThat(run.err()).contains(cause);
    assertThat(run.exitCode()).isEqualTo(2);
  }

  private static Path us() {
    return Shared.path("data/us-2002-2019");
  }

  private static Run run(String model, Path dataset, String options) {
    List<Object> words = new ArrayList<>(List.of("estimate", model, dataset));
    words.addAll(List.of(options.split(" ", -1)));
    return Run.bankwatch(words.toArray());
  }

  private static JsonNode json(String model, Path dataset, String options) throws IOException {
    Run run = run(model, dataset, options + " --json");
    assertThat(run.exitCode()).as(run.err()).isZero();
    return new ObjectMapper().readTree(run.out());
  }
}
