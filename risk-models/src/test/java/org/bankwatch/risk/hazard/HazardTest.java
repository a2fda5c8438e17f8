package org.bankwatch.risk.hazard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;

class HazardTest {
  private static final Hazard TRUTH =
      new Hazard(new double[] {0.6, 1.1}, new double[] {-5, -4, -3}, new double[] {1.3, 1.1, 0.8});
  private static final Hazard GUESS =
      new Hazard(new double[] {1, 1}, new double[] {-6, -6, -6}, new double[] {1, 1, 1});

  private static List<HazardFit.Observation> simulate(int count, long seed, double signOfFirst) {
    Random random = new Random(seed);
    List<HazardFit.Observation> sample = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[] inputs = {random.nextGaussian(), random.nextGaussian()};
      int period = 0;
      while (period < 3 && random.nextDouble() >= TRUTH.inPeriod(period, TRUTH.score(inputs))) {
        period++;
      }
      sample.add(
          new HazardFit.Observation(new double[] {signOfFirst * inputs[0], inputs[1]}, period, 1));
    }
    return sample;
  }

  /** Only a slope times a weight can be told from the data. The bounds are four standard errors. */
  @Property(tries = 3, seed = "1")
  void recoversKnownCoefficientsFromSimulatedFailures(@ForAll long seed) {
    Hazard found = new HazardFit(GUESS).to(simulate(150_000, seed, 1));

    assertThat(found.intercepts()).containsExactly(TRUTH.intercepts(), within(0.13));
    for (int period = 0; period < 3; period++) {
      for (int input = 0; input < 2; input++) {
        assertThat(found.slopes()[period] * found.weights()[input])
            .isCloseTo(TRUTH.slopes()[period] * TRUTH.weights()[input], within(0.08));
      }
    }
  }

  @Test
  void anInputThatPointsTheWrongWayGetsNoWeight() {
    Hazard found = new HazardFit(GUESS).to(simulate(20_000, 1, -1));

    assertThat(found.weights()[0]).isZero();
    assertThat(found.weights()[1]).isGreaterThan(0.8);
  }

  @Test
  void shrinkageMovesTheFitFromTheDataToThePrior() {
    List<HazardFit.Observation> sample = simulate(20_000, 1, 1);
    List<HazardFit.Observation> typical =
        sample.stream()
            .map(it -> new HazardFit.Observation(it.inputs(), 3, 1.0 / sample.size()))
            .toList();
    double[] inputs = {1, 1};
    double[] chances =
        DoubleStream.of(0, 20_000, 1e12)
            .map(
                days ->
                    new HazardFit(GUESS, typical, new double[] {days, days, days})
                        .to(sample)
                        .probabilities(inputs)[2])
            .toArray();

    assertThat(chances[2]).isCloseTo(GUESS.probabilities(inputs)[2], within(1e-4));
    assertThat(chances[1])
        .isCloseTo((chances[0] + chances[2]) / 2, within(0.02))
        .isStrictlyBetween(chances[2], chances[0]);
  }

  @Property(tries = 300, seed = "2")
  void horizonsAreOrderedAndTheFactorsMakeUpTheChange(
      @ForAll @DoubleRange(min = -30, max = 30) double first,
      @ForAll @DoubleRange(min = -30, max = 30) double second) {
    double[] from = {0.3, -1};
    double[] to = {first, second};
    double[] factors = TRUTH.factors(from, to);

    assertThat(TRUTH.probabilities(to)).isSorted();
    assertThat(TRUTH.probabilities(from)[2] * factors[0] * factors[1])
        .isCloseTo(TRUTH.probabilities(to)[2], Percentage.withPercentage(1e-9));
    assertThat((factors[0] - 1) * (first - from[0])).isGreaterThan(-1e-12);
  }

  @Test
  void scoresEqualThoseWorkedByHand() {
    Forecasts failed = new Forecasts("north");
    Forecasts sound = new Forecasts("north");
    DoubleStream.of(0.5, 0.2).forEach(p -> failed.add(p, true));
    DoubleStream.of(0.2, 0.05, 0.05).forEach(p -> sound.add(p, false));

    ForecastScore score = ForecastScore.of(List.of(failed, sound)).orElseThrow();

    assertThat(score.auc()).isCloseTo(5.5 / 6, within(1e-12));
    assertThat(score.logSkill())
        .isCloseTo(
            1 - Math.log(0.5 * 0.2 * 0.8 * 0.95 * 0.95) / Math.log(0.16 * 0.216), within(1e-12));
    assertThat(score.brier()).isCloseTo((0.25 + 0.64 + 0.04 + 0.005) / 5, within(1e-12));
    assertThat(score.brierOfConstant()).isCloseTo(0.24, within(1e-12));
    assertThat(score.predictedOverObserved()).isCloseTo(0.5, within(1e-12));
    assertThat(score.bands())
        .extracting(ForecastScore.Band::observed)
        .containsExactly(0.0, 0.5, 1.0);
    assertThat(ForecastScore.of(List.of(sound))).isEmpty();
  }
}
