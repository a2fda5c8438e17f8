package org.bankwatch.cli.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bankwatch.cli.estimate.SimulatedBanks.bank;
import static org.bankwatch.cli.estimate.SimulatedBanks.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bankwatch.cli.Run;
import org.bankwatch.testkit.Shared;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands {@code estimate system} and {@code stress}. */
class SystemAndStressTest {
  @SuppressWarnings("NullAway.Init")
  @TempDir
  private static Path simulated;

  @BeforeAll
  static void writeDataset() {
    new SimulatedBanks()
        .bank("A", 1, 0.01, 303)
        .bank("B", 2, 0.02, 303)
        .bank("C", 3, 0.01, 303)
        .bank("GONE", 4, 0.01, 100)
        .write(simulated);
  }

  private static Run stress(Path dataset, String options) {
    return Run.bankwatch(
        Stream.concat(Stream.of("stress", dataset), Stream.of(options.split(" ", -1))).toArray());
  }

  @Test
  void theEstimateMatchesTheReference() {
    List<Shared.Row> spillovers = Shared.rows("reference/spillovers.csv");
    String day = spillovers.get(0).text("date");
    Shared.Row whole =
        Shared.rows("reference/system.csv").stream()
            .filter(it -> it.text("date").equals(day))
            .findAny()
            .orElseThrow();

    JsonNode result = json("system", Shared.path("data/us-2002-2019"), "--to", day);

    for (String figure :
        List.of("members", "average_dd", "portfolio_dd", "absorption_ratio", "spillover_index")) {
      assertThat(result.get(figure).asDouble()).isCloseTo(whole.number(figure), within(1e-6));
    }
    for (Shared.Row row : spillovers) {
      for (String figure : List.of("spillover_to", "spillover_from")) {
        assertThat(bank(result, row.text("symbol")).get(figure).asDouble())
            .isCloseTo(row.number(figure), within(1e-6));
      }
    }
  }

  @Test
  void aSampleThatEndsInMidWeekHasItsMatrixOfThatDay() {
    JsonNode wednesday = json("system", simulated);
    JsonNode tuesday = json("system", simulated, "--to", SimulatedBanks.DAYS.get(301));

    assertThat(wednesday.get("members").asInt()).isEqualTo(3);
    assertThat(wednesday.get("absorption_ratio").asDouble())
        .isBetween(1 / 3.0, 0.5)
        .isNotEqualTo(tuesday.get("absorption_ratio").asDouble());
    assertThat(Run.bankwatch("estimate", "system", simulated).out())
        .contains("from prices alone", "Moved most by");
  }

  @Test
  void twoBanksAreNoSystem() {
    JsonNode result = json("system", simulated, "--banks", "A,B");

    assertThat(result.has("portfolio_dd")).isFalse();
    assertThat(result.at("/absent/portfolio_dd").asText()).isEqualTo("too_few_members");
  }

  @Test
  void aFallInTheIndexReachesEachBankThroughItsBetaUnlessItIsNamed() throws IOException {
    Run run =
        stress(
            Shared.path("data/us-2002-2019"),
            "--from 2005-10-01 --to 2006-12-29 --index-fall 30% --fall LEH=0.9 --json");
    JsonNode result = new ObjectMapper().readTree(run.out());

    JsonNode jpm = bank(result, "JPM");
    assertThat(jpm.at("/after/price").asDouble() / jpm.at("/before/price").asDouble())
        .isCloseTo(Math.pow(0.7, jpm.get("beta").asDouble()), within(1e-12));
    assertThat(bank(result, "LEH").get("fall").asDouble()).isEqualTo(0.9);
    assertThat(bank(result, "LEH").findValuesAsText("severity")).contains("critical");
    assertThat(result.at("/systems/0/alerts").findValuesAsText("rule")).contains("system_stress");
    assertThat(result.at("/systems/0/srisk_after").asDouble())
        .isGreaterThan(result.at("/systems/0/srisk_before").asDouble());
  }

  @Test
  void theTableSaysWhatIsAbsentAndWhatWouldComeOn() {
    assertThat(stress(simulated, "--fall A=50%").out())
        .contains("No srisk.", "(critical, at once): A");
  }

  @ParameterizedTest
  @CsvSource({
    "--json, say what falls",
    "--index-fall 30, as in 0.25 or 25%",
    "--fall A=100%, under 100%",
    "--fall A, SYMBOL=FALL",
    "--fall A=0.1 --fall A=0.2, twice",
    "--fall Z=0.1, no bank 'Z'",
    "--fall GONE=0.1, does not trade",
    "--index-fall 0.3, no index"
  })
  void aStressThatCannotBeRunIsRefusedWithItsCause(String options, String cause) {
    Run run = stress(simulated, options);

    assertThat(run.err()).contains(cause);
    assertThat(run.exitCode()).isEqualTo(2);
  }
}
