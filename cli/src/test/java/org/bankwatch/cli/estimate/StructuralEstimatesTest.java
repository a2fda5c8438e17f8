package org.bankwatch.cli.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.stat.StatUtils;
import org.bankwatch.cli.Run;
import org.bankwatch.messages.Fact;
import org.bankwatch.risk.normal.Normal;
import org.bankwatch.testkit.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StructuralEstimatesTest {
  private static final LocalDate REPORTED = LocalDate.of(2009, 9, 30);

  @Test
  void yearEndsEqualTheReferenceValues() {
    Path data = Shared.path("data/us-2002-2019");
    JsonNode merton = SimulatedBanks.json("merton", data, "--from", "2018-12-01");
    JsonNode kmv = SimulatedBanks.json("kmv", data, "--from", "2018-12-01");
    List<Shared.Row> rows =
        Shared.rows("reference/daily.csv").stream()
            .filter(row -> row.text("date").matches("201[89]-12-31"))
            .toList();
    assertThat(rows).hasSize(38);
    for (Shared.Row row : rows) {
      int year = row.date("date").getYear() - 2018;
      check(
          SimulatedBanks.bank(merton, row.text("symbol")).at("/years/" + year),
          row,
          "merton_dd",
          "merton_pd");
      check(
          SimulatedBanks.bank(kmv, row.text("symbol")).at("/years/" + year),
          row,
          "var_95",
          "cvar_95",
          "kmv_asset_vol",
          "kmv_dd",
          "kmv_cstdev",
          "kmv_cdd");
    }
    assertThat(kmv.at("/skipped/0/symbol").asText()).isEqualTo("LEH");
  }

  @Test
  void averagesAreWeightedByTotalAssets(@TempDir Path folder) {
    new SimulatedBanks()
        .bank("A", 1, 0.01, 300)
        .bank("B", 2, 0.03, 300)
        .fact(sheet("A", 900))
        .fact(sheet("B", 2_700))
        .write(folder);
    JsonNode result = SimulatedBanks.json("kmv", folder, "--from", "2011-01-01");
    JsonNode average = result.at("/averages/0/years/0");
    for (String field : List.of("var_95", "cvar_95", "kmv_dd", "kmv_pd", "kmv_cdd", "kmv_cpd")) {
      double expected =
          0.25 * result.at("/banks/0/years/0/" + field).asDouble()
              + 0.75 * result.at("/banks/1/years/0/" + field).asDouble();
      assertThat(average.get(field).asDouble()).isCloseTo(expected, withinPercentage(1e-10));
    }
    assertThat(average.get("pd_of_mean_dd").asDouble())
        .isEqualTo(Normal.cdf(-average.get("kmv_dd").asDouble()));
    assertThat(Run.bankwatch("estimate", "kmv", folder).out())
        .contains("A: daily VaR", "averages weighted by total assets");
  }

  @Test
  void kmvTakesTheDebtSplitAndTheDrift(@TempDir Path folder) {
    new SimulatedBanks()
        .bank("A", 1, 0.01, 260)
        .fact(new Fact.BalanceSheet("A", REPORTED, null, 1_000, 80, 600.0, 300.0))
        .write(folder);
    JsonNode plain = SimulatedBanks.json("kmv", folder).at("/banks/0/years/0");
    JsonNode drifting =
        SimulatedBanks.json("kmv", folder, "--drift", "0.05").at("/banks/0/years/0");
    assertThat(plain.get("default_point").asDouble()).isEqualTo(750);
    assertThat(drifting.get("kmv_dd").asDouble() - plain.get("kmv_dd").asDouble())
        .isCloseTo(0.05 / plain.get("kmv_asset_vol").asDouble(), within(1e-9));
  }

  @Test
  void mertonsStandardErrorIsTheSpreadAcrossIndependentSamples(@TempDir Path folder) {
    SimulatedBanks banks = new SimulatedBanks();
    Random seeds = new Random(7);
    for (int i = 0; i < 600; i++) {
      banks.bank("B" + i, seeds.nextLong(), 0.02, 64).fact(sheet("B" + i, 1_000));
    }
    JsonNode result = SimulatedBanks.json("merton", banks.write(folder));
    double[] distances =
        result.findValues("merton_dd").stream().mapToDouble(JsonNode::asDouble).toArray();
    double[] errors =
        result.findValues("merton_dd_se").stream().mapToDouble(JsonNode::asDouble).toArray();
    assertThat(StatUtils.mean(errors))
        .isCloseTo(Math.sqrt(StatUtils.variance(distances)), withinPercentage(15));
  }

  @Test
  void pricesAloneGiveTailLossesAndSayWhatIsMissing(@TempDir Path folder) {
    new SimulatedBanks().bank("A", 1, 0.01, 260).write(folder);
    JsonNode year = SimulatedBanks.json("kmv", folder).at("/banks/0/years/0");
    assertThat(year.get("var_95").asDouble()).isCloseTo(0.01645, withinPercentage(15));
    assertThat(year.has("kmv_dd")).isFalse();
    assertThat(Run.bankwatch("estimate", "kmv", folder).out())
        .contains("no balance sheet is known");
    Run merton = Run.bankwatch("estimate", "merton", folder);
    assertThat(merton.exitCode()).isEqualTo(2);
    assertThat(merton.err()).contains("A: no balance sheet is known");
  }

  @Test
  void aConstantPriceIsLeftOutAndStopsNobodyElse(@TempDir Path folder) {
    new SimulatedBanks()
        .bank("A", 1, 0.01, 100)
        .bank("FLAT", 1, 0, 100)
        .fact(sheet("A", 1_000))
        .fact(sheet("FLAT", 1_000))
        .write(folder);
    Run run = Run.bankwatch("estimate", "merton", folder);
    assertThat(run.exitCode()).isZero();
    assertThat(run.out()).contains("A: Merton model").doesNotContain("FLAT");
    assertThat(run.err()).contains("FLAT: illiquid").containsOnlyOnce("the rate is taken as zero");
  }

  @Test
  void warnsOfBalanceSheetsInAnotherUnit(@TempDir Path folder) {
    new SimulatedBanks().bank("A", 1, 0.01, 100).fact(sheet("A", 1e6)).write(folder);
    assertThat(Run.bankwatch("estimate", "merton", folder).err()).contains("one money unit");
  }

  @Test
  void refusesBadOptions(@TempDir Path folder) {
    new SimulatedBanks().bank("A", 1, 0.01, 100).write(folder);
    refuses(Run.bankwatch("estimate", "kmv", folder, "--bank", "NOPE"), "'NOPE'");
    refuses(Run.bankwatch("estimate", "kmv", folder, "--window", "1"), "--window");
    refuses(Run.bankwatch("estimate", "kmv", folder, "--drift", "NaN"), "--drift");
    refuses(
        Run.bankwatch("estimate", "kmv", folder, "--from", "2030-01-01"),
        "they run from 2010-01-04");
    refuses(
        Run.bankwatch("estimate", "kmv", folder, "--from", "2010-03-01", "--to", "2010-02-01"),
        "is after");
  }

  private static void refuses(Run run, String cause) {
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(cause);
  }

  private static Fact sheet(String symbol, double assets) {
    return new Fact.BalanceSheet(symbol, REPORTED, null, assets, 0.08 * assets, null, null);
  }

  private static void check(JsonNode actual, Shared.Row row, String... fields) {
    for (String field : fields) {
      assertThat(actual.get(field).asDouble())
          .as("%s of %s", field, row.text("symbol"))
          .isCloseTo(row.number(field), withinPercentage(1e-4));
    }
  }
}
