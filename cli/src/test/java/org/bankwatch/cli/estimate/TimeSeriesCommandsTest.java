package org.bankwatch.cli.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.bankwatch.cli.Run;
import org.bankwatch.testkit.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands garch, garch-m, tail and diagnostics. */
class TimeSeriesCommandsTest {
  private static final List<String> GARCH = List.of("mu", "omega", "alpha", "beta");

  @TempDir private Path folder;

  @Test
  void garchOfOneBankHasItsFieldsAtTheTopLevel() throws IOException {
    JsonNode fit = json("garch", us(), "--bank", "LEH");

    Shared.Row expected = reference("garch.csv", "LEH");
    GARCH.forEach(name -> assertRelative(fit.get(name), expected.number(name), 1e-3));
    assertAbsolute(fit.get("log_likelihood"), expected.number("log_likelihood"), 1e-4);
    assertRelative(
        fit.get("hall_miles_dd"), 1 / Math.sqrt(252 * expected.number("next_variance")), 1e-3);
    assertThat(fit.get("status").asText()).isEqualTo("igarch");
    assertThat(fit.get("standard_errors").fieldNames()).toIterable().isEqualTo(GARCH);
  }

  @Test
  void garchTakesAPlainFileOfReturns() throws IOException {
    JsonNode fit = json("garch", Shared.path("data/dem-gbp.csv"));

    Shared.Row expected = reference("garch.csv", "dem-gbp");
    GARCH.forEach(name -> assertRelative(fit.get(name), expected.number(name), 1e-5));
    assertThat(fit.has("hall_miles_dd")).as("a DD from returns in percent").isFalse();
  }

  @Test
  void garchMMatchesTheReferenceAndLeavesOutTheMarketItself() throws IOException {
    JsonNode result = json("garch-m", us(), "--banks", "LEH,SP500");

    JsonNode fit = result.get("banks").get(0);
    Shared.Row expected = reference("garch-m.csv", "LEH");
    expected.cells().getHeader().stream()
        .skip(1)
        .forEach(name -> assertRelative(fit.get(name), expected.number(name), 1e-3));
    assertAbsolute(fit.get("log_likelihood"), expected.number("log_likelihood"), 1e-3);
    assertThat(fit.get("garch_m_dd").asDouble()).isStrictlyBetween(0.0, 1.0);
    assertThat(fit.get("garch_m_pd").asDouble()).isStrictlyBetween(0.15, 0.5);
    assertThat(result.at("/skipped/0/reason").asText()).contains("--market");
  }

  @Test
  void tailMatchesTheReferenceAndUsesGarchForTheIndex() throws IOException {
    JsonNode banks = json("tail", us(), "--banks", "JPM,SP500").get("banks");

    JsonNode fit = banks.get(0);
    Shared.Row expected = reference("gpd.csv", "JPM");
    for (String name : List.of("exceedances", "threshold", "scale", "shape", "log_likelihood")) {
      assertAbsolute(fit.get(name), expected.number(name), 1e-3);
    }
    assertAbsolute(fit.at("/hessian_standard_errors/shape"), expected.number("shape_se"), 1e-3);
    assertThat(fit.get("evt_pd").asDouble()).isGreaterThan(fit.get("normal_pd").asDouble());
    assertThat(banks.findValuesAsText("residuals_of")).containsExactly("garch-m", "garch");
  }

  @Test
  void diagnosticsMatchTheReference() throws IOException {
    JsonNode figures = json("diagnostics", us(), "--bank", "C");

    Shared.Row expected = reference("diagnostics.csv", "C");
    for (String name : List.of("returns", "mean", "std", "skewness", "excess_kurtosis")) {
      assertRelative(figures.get(name), expected.number(name), 1e-6);
    }
    for (String name : List.of("ljung_box", "ljung_box_squared")) {
      assertRelative(figures.get(name).get("statistic"), expected.number(name + "_12"), 1e-6);
    }
    for (String name : List.of("adf_log_price", "phillips_perron_log_price")) {
      assertRelative(figures.get(name).get("statistic"), expected.number(name + "_5_lags"), 1e-6);
      assertThat(figures.get(name).get("p_value").asDouble()).isBetween(0.5, 0.6);
    }
  }

  @Test
  void everyTableShowsItsBanksAndNamesThoseLeftOut() throws IOException {
    Path dataset = simulatedDataset();
    for (String model : List.of("garch", "garch-m", "tail", "diagnostics")) {
      Run run = Run.bankwatch("estimate", model, dataset, "--banks", "SOUND,FLAT");

      assertThat(run.exitCode()).as(run.err()).isZero();
      assertThat(run.out()).contains("SOUND").doesNotContain("NaN", "null", "FLAT");
      assertThat(run.err()).contains("left out FLAT", "constant");
    }
  }

  @Test
  void aPriceThatHasStoppedIsNotShownAsSafe() throws IOException {
    Path dataset = simulatedDataset();
    for (String model : List.of("garch", "garch-m", "tail")) {
      JsonNode fit = json(model, dataset, "--bank", "HALTED");

      assertThat(fit.fieldNames()).toIterable().noneMatch(name -> name.matches(".*(dd|pd)"));
      assertThat(fit.get("notes").toString()).contains("no DD");
      assertThat(fit.path("months").findValuesAsText("date")).doesNotContain("2021-08-22");
    }
  }

  @Test
  void anIndexCanBeTheSubjectOfAnotherMarket() throws IOException {
    JsonNode fit = json("garch-m", simulatedDataset(), "--bank", "INDEX", "--market", "SOUND");

    assertThat(fit.get("market").asText()).isEqualTo("SOUND");
    assertThat(fit.get("rho").asDouble()).isBetween(0.6, 0.95);
  }

  @Test
  void aFailedFitOfTheOnlyBankPrintsNoParameters() throws IOException {
    Run run =
        Run.bankwatch(
            "estimate", "garch", simulatedDataset(), "--bank", "SOUND", "--to", "2020-02-01");

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("too few returns");
  }

  /** An index, a bank that follows it, one whose price stops, and one that never moves. */
  private Path simulatedDataset() throws IOException {
    Random random = new Random(3);
    StringBuilder prices = new StringBuilder("date,symbol,close\n");
    double index = 100;
    double sound = 100;
    double halted = 100;
    double variance = 1e-4;
    for (int day = 0; day < 600; day++) {
      double market = Math.sqrt(variance) * random.nextGaussian();
      variance = 5e-6 + 0.1 * market * market + 0.85 * variance;
      index *= 1 + market;
      sound *= 1 + market + 0.007 * random.nextGaussian();
      halted *= day < 570 ? 1 + market + 0.007 * random.nextGaussian() : 1;
      LocalDate date = LocalDate.of(2020, 1, 1).plusDays(day);
      for (String row : List.of("INDEX," + index, "SOUND," + sound, "HALTED," + halted, "FLAT,7")) {
        prices.append(date).append(',').append(row).append('\n');
      }
    }
    Files.writeString(folder.resolve("prices.csv"), prices);
    Files.writeString(
        folder.resolve("instruments.csv"),
        """
        symbol,name,kind,system,time_zone,opens,closes,calendar
        INDEX,Simulated index,index,S,UTC,09:00,17:00,daily
        SOUND,Simulated bank,bank,S,UTC,09:00,17:00,daily
        HALTED,Simulated bank,bank,S,UTC,09:00,17:00,daily
        FLAT,Simulated bank,bank,S,UTC,09:00,17:00,daily
        """);
    return folder;
  }

  private static Path us() {
    return Shared.path("data/us-2002-2019");
  }

  private static JsonNode json(String model, Path dataset, String... options) throws IOException {
    Run run =
        Run.bankwatch(
            Stream.concat(
                    Stream.of("estimate", model, dataset.toString(), "--json"), Stream.of(options))
                .toArray());
    assertThat(run.exitCode()).as(run.err()).isZero();
    return new ObjectMapper().readTree(run.out());
  }

  private static Shared.Row reference(String file, String symbol) {
    return Shared.rows("reference/" + file).stream()
        .filter(row -> row.text("symbol").equals(symbol))
        .findFirst()
        .orElseThrow();
  }

  private static void assertRelative(JsonNode actual, double expected, double tolerance) {
    assertThat(actual.asDouble()).isCloseTo(expected, withinPercentage(100 * tolerance));
  }

  private static void assertAbsolute(JsonNode actual, double expected, double tolerance) {
    assertThat(actual.asDouble()).isCloseTo(expected, within(tolerance));
  }
}
