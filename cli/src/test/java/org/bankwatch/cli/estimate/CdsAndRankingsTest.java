package org.bankwatch.cli.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.bankwatch.cli.Run;
import org.bankwatch.messages.Fact;
import org.bankwatch.testkit.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CdsAndRankingsTest {
  /** Computed with NumPy from the reference GARCH parameters. */
  @Test
  void correlatesJpmsDistanceWithItsSpread() {
    JsonNode bank =
        SimulatedBanks.json("cds", Shared.path("data/us-2002-2019"), "--bank", "JPM")
            .at("/banks/0");
    assertThat(bank.get("cds_correlation").asDouble()).isCloseTo(-0.668751, within(1e-5));
    assertThat(bank.get("cds_correlation_se").asDouble()).isCloseTo(0.111866, within(1e-5));
  }

  /** Computed with NumPy from the reference GARCH-M parameters. */
  @Test
  void ranksByTheMeanOfMonthEndGarchMProbabilities() {
    JsonNode market =
        SimulatedBanks.json("rankings", Shared.path("data/us-2002-2019"), "--banks", "LEH,JPM")
            .at("/market/0");
    JsonNode crisis =
        market
            .get("years")
            .valueStream()
            .filter(it -> it.get("year").asInt() == 2008)
            .findAny()
            .orElseThrow();
    assertThat(market.get("by").asText()).isEqualTo("garch_m_pd");
    assertThat(places(crisis)).containsExactly("JPM 1", "LEH 2");
    assertThat(crisis.at("/banks/0/mean_pd").asDouble()).isCloseTo(0.076999, within(1e-5));
    assertThat(crisis.at("/banks/1/months").asInt()).isEqualTo(9);
  }

  @Test
  void aStaleOrMissingSpreadHasNoCorrelation(@TempDir Path folder) {
    SimulatedBanks banks =
        new SimulatedBanks().bank("NONE", 1, 0.01, 300).bank("STALE", 2, 0.01, 300);
    SimulatedBanks.DAYS
        .subList(0, 300)
        .forEach(day -> banks.fact(new Fact.CdsSpread("STALE", day, 70.1)));
    Run run = Run.bankwatch("estimate", "cds", banks.write(folder));
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err())
        .contains("NONE: no CDS spreads", "STALE: the spread or the distance never changes");
  }

  @Test
  void equalRatingsShareARankUntilADowngrade(@TempDir Path folder) {
    LocalDate start = SimulatedBanks.DAYS.get(0);
    new SimulatedBanks()
        .bank("CALM", 1, 0.01, 500)
        .bank("MID", 2, 0.02, 500)
        .bank("WILD", 3, 0.04, 500)
        .fact(new Fact.RatingPd("Agency", "AA", null, 0.0003))
        .fact(new Fact.RatingPd("Agency", "B", null, 0.04))
        .fact(new Fact.Rating("CALM", start, "Agency", "B"))
        .fact(new Fact.Rating("MID", start.plusMonths(5), "Agency", "AA"))
        .fact(new Fact.Rating("WILD", start, "Agency", "AA"))
        .fact(new Fact.Rating("WILD", LocalDate.of(2011, 7, 1), "Agency", "B"))
        .fact(new Fact.Rating("WILD", start, "Other", "Baa"))
        .write(folder);

    JsonNode result = SimulatedBanks.json("rankings", folder);

    assertThat(result.at("/market/0/by").asText()).isEqualTo("hall_miles_pd");
    assertThat(places(result.at("/market/0/years/0"))).containsExactly("CALM 1", "MID 2", "WILD 3");
    assertThat(places(result.at("/agencies/0/years/0")))
        .containsExactlyInAnyOrder("MID 1", "WILD 1", "CALM 2");
    assertThat(places(result.at("/agencies/0/years/1")))
        .containsExactly("MID 1", "WILD 2", "CALM 3");
    Run run = Run.bankwatch("estimate", "rankings", folder);
    assertThat(run.out()).contains("ranks by Agency", "CALM     2     3");
    assertThat(run.err()).contains("Other Baa");
  }

  private static List<String> places(JsonNode year) {
    return year.get("banks")
        .valueStream()
        .map(it -> it.get("symbol").asText() + " " + it.get("rank"))
        .toList();
  }
}
