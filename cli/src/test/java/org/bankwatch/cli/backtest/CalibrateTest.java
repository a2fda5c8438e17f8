package org.bankwatch.cli.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.bankwatch.analysis.calibration.BankDays;
import org.bankwatch.analysis.calibration.Calibration;
import org.bankwatch.analysis.calibration.FailureSample;
import org.bankwatch.analysis.calibration.Validation;
import org.bankwatch.cli.Run;
import org.bankwatch.datasets.dataset.Dataset;
import org.bankwatch.datasets.dataset.ReadOptions;
import org.bankwatch.engine.calibration.FailureInput;
import org.bankwatch.engine.calibration.FailureModel;
import org.bankwatch.engine.scorecard.Scorecard;
import org.bankwatch.risk.hazard.Hazard;
import org.bankwatch.testkit.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code calibrate}, {@code --pd-model} and a pooled backtest. */
class CalibrateTest {
  @TempDir private Path folder;

  /** Simulated random walks, of which the first few slide for half a year and then fail. */
  private Path simulated(String name, int failures) throws IOException {
    Path dataset = Files.createDirectory(folder.resolve(name));
    Random random = new Random(name.hashCode());
    StringBuilder prices = new StringBuilder("date,symbol,close\n");
    StringBuilder events = new StringBuilder("date,symbol,event\n");
    List<LocalDate> days =
        LocalDate.of(1980, 1, 1)
            .datesUntil(LocalDate.of(1982, 7, 1))
            .filter(it -> it.getDayOfWeek().getValue() < 6)
            .toList();
    for (int bank = 0; bank < 4; bank++) {
      double price = 100;
      for (int day = 0; day < days.size(); day++) {
        price *=
            1
                + 0.015 * random.nextGaussian()
                - (bank < failures && day > days.size() - 120 ? 0.012 : 0);
        prices.append(days.get(day) + ",SIM-" + name + bank + "," + price + "\n");
      }
      events.append(
          bank < failures ? "1982-07-01,SIM-" + name + bank + ",simulated failure\n" : "");
    }
    Files.writeString(dataset.resolve("prices.csv"), prices);
    Files.writeString(dataset.resolve("events.csv"), events);
    return dataset;
  }

  private static JsonNode json(Path file) throws IOException {
    return new ObjectMapper().readTree(file.toFile());
  }

  @Test
  void aFewEventsAreShrunkToTheBuiltInModelAndTheResultCanBeUsedAndPooled() throws IOException {
    Path north = simulated("N", 2);
    Path south = simulated("S", 1);
    Path model = folder.resolve("own/model.yml");

    Run calibrated = Run.bankwatch("calibrate", north, south, "--out", model);

    assertThat(calibrated.out())
        .contains("Left out by dataset", "Forward in time", "few events (3)", "share of up to 88%");
    assertThat(folder.resolve("own/model-report.html"))
        .content()
        .contains("Calibration plot and ROC curve")
        .doesNotContain("NaN");
    FailureModel fitted = FailureModel.read(model);
    double[] standingStill = FailureInput.of(1, 0);
    assertThat(
            fitted.hazard().probabilities(standingStill)[2]
                / FailureModel.BUILT_IN.hazard().probabilities(standingStill)[2])
        .isBetween(0.5, 2.0);
    assertThat(fitted.sources()).extracting(FailureModel.Source::events).containsExactly(2, 1);

    Path out = folder.resolve("out");
    Run pooled = Run.bankwatch("backtest", north, south, "--out", out, "--pd-model", model);

    assertThat(pooled.out()).contains("3 of 3 events caught", "in-sample");
    assertThat(out.resolve("report.html")).content().contains("2 datasets, pooled", "in-sample");
    JsonNode score = json(out.resolve("scorecard.json"));
    assertThat(score.get("healthy_bank_days").asLong())
        .isEqualTo(
            json(out.resolve("N/scorecard.json")).get("healthy_bank_days").asLong()
                + json(out.resolve("S/scorecard.json")).get("healthy_bank_days").asLong());
    JsonNode inSample = json(folder.resolve("own/model-scores.json")).get(2);
    assertThat(inSample.get("method").asText()).isEqualTo("In sample");
    assertThat(score.at("/probabilities/2/log_skill").asDouble())
        .isCloseTo(inSample.at("/horizons/2/log_skill").asDouble(), within(1e-3));
  }

  @Test
  void withoutEventsItRefusesAndYearsThatNoModelHasSeenAreNotCalledInSample() throws IOException {
    Path calm = simulated("C", 0);

    Run run = Run.bankwatch("calibrate", calm, "--out", folder.resolve("model.yml"));

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("no event", "events.csv");
    assertThat(folder.resolve("model.yml")).doesNotExist();
    assertThat(Run.bankwatch("backtest", calm, "--out", folder.resolve("out")).out())
        .contains("daily.csv")
        .doesNotContain("in-sample");
  }

  @Test
  void theBuiltInModelIsTheFitToTheCrisesAndHoldsUpInCountriesThatItHasNotSeen() {
    List<BankDays> banks = new ArrayList<>();
    for (FailureModel.Source source : FailureModel.BUILT_IN.sources()) {
      Dataset dataset =
          Dataset.open(Shared.path("data/crises/" + source.name()), ReadOptions.DEFAULT);
      FailureSample sample = FailureSample.of(source.name(), dataset, done -> {});
      assertThat(sample.source()).isEqualTo(source);
      banks.addAll(sample.banks());
    }
    Hazard start =
        new Hazard(new double[] {1, 1}, new double[] {-9, -8, -7}, new double[] {1, 1, 1});

    List<Scorecard.Probability> leftOut =
        Validation.leftOut("", banks, BankDays::market, part -> Calibration.alone(part, start))
            .horizons();

    assertThat(Calibration.alone(banks, start).orElseThrow().coefficients())
        .containsExactly(FailureModel.BUILT_IN.hazard().coefficients(), within(1e-4));
    assertThat(leftOut)
        .hasSize(3)
        .allMatch(it -> it.score().logSkill() >= 0.25 && it.score().auc() >= 0.91);
    assertThat(leftOut.get(2).score().predictedOverObserved()).isBetween(1 / 1.5, 1.5);
  }
}
