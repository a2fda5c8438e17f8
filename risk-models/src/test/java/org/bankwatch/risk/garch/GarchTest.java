package org.bankwatch.risk.garch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.bankwatch.risk.fitting.Estimate;
import org.bankwatch.risk.fitting.FiniteDifferences;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.fitting.FitStatus;
import org.bankwatch.risk.fitting.ScaledReturns;
import org.junit.jupiter.api.Test;

class GarchTest {
  private static final GarchParameters TYPICAL = new GarchParameters(5e-4, 4e-6, 0.08, 0.9);

  @Property(tries = 50, seed = "1")
  void derivativesMatchFiniteDifferences(
      @ForAll long seed,
      @ForAll @DoubleRange(min = -0.3, max = 0.3) double mu,
      @ForAll @DoubleRange(min = 0.02, max = 1) double omega,
      @ForAll @DoubleRange(min = 0.01, max = 0.3) double alpha,
      @ForAll @DoubleRange(min = 0.2, max = 0.9) double beta)
      throws FitException {
    double[] scaled = ScaledReturns.of(simulate(TYPICAL, 200, seed), "returns").values();

    FiniteDifferences.assertDerivativesMatch(
        new GarchLikelihood(scaled), new double[] {mu, omega, alpha, beta});
  }

  @Property(tries = 30, seed = "2")
  void theUnitOfTheReturnsDoesNotMatter(@ForAll long seed) throws FitException {
    double[] returns = simulate(TYPICAL, 1000, seed);
    GarchFit plain = Garch.fit(returns, null);
    for (double unit : new double[] {1e-6, 100}) {
      GarchFit scaled = Garch.fit(Arrays.stream(returns).map(r -> r * unit).toArray(), null);

      assertThat(scaled.parameters().alpha()).isCloseTo(plain.parameters().alpha(), within(1e-8));
      assertThat(scaled.parameters().beta()).isCloseTo(plain.parameters().beta(), within(1e-8));
      assertThat(scaled.nextVariance() / (unit * unit))
          .isCloseTo(plain.nextVariance(), withinPercentage(1e-6));
    }
  }

  @Property(tries = 5, seed = "4")
  void recoversTheParametersBehindSimulatedReturns(@ForAll long seed) throws FitException {
    GarchParameters truth = new GarchParameters(5e-4, 4e-6, 0.08, 0.9);

    GarchParameters found = Garch.fit(simulate(truth, 100_000, seed), null).parameters();

    // About four standard errors each.
    assertThat(found.mu()).isCloseTo(truth.mu(), within(1.6e-4));
    assertThat(found.omega()).isCloseTo(truth.omega(), within(7e-7));
    assertThat(found.alpha()).isCloseTo(truth.alpha(), within(0.007));
    assertThat(found.beta()).isCloseTo(truth.beta(), within(0.009));
  }

  /** Noise with no GARCH in it, with fat tails, idle days and a crash. */
  @Property(tries = 300, seed = "3")
  void roughReturnsGiveFiniteResults(
      @ForAll long seed,
      @ForAll @IntRange(min = 100, max = 600) int days,
      @ForAll @DoubleRange(max = 0.5) double idleShare,
      @ForAll @DoubleRange(max = 1.5) double tailWeight,
      @ForAll @DoubleRange(max = 0.99) double crash)
      throws FitException {
    Random random = new Random(seed);
    double[] returns = new double[days];
    for (int t = 0; t < days; t++) {
      double size = 0.01 * Math.exp(tailWeight * random.nextGaussian());
      returns[t] = random.nextDouble() < idleShare ? 0 : size * random.nextGaussian();
    }
    returns[random.nextBoolean() ? days - 1 : random.nextInt(days)] = -crash;

    GarchFit fit = Garch.fit(returns, null);

    assertThat(fit.logLikelihood()).isFinite();
    assertThat(fit.nextVariance()).isFinite().isPositive();
    assertThat(Arrays.stream(Garch.residuals(fit.parameters(), returns)).sum()).isFinite();
    for (Estimate estimate : Garch.estimates(fit.parameters(), returns)) {
      assertThat(estimate.robustError() == null || estimate.robustError() > 0).isTrue();
    }
  }

  @Test
  void theFilterGivesTheLikelihoodThatTheFitReports() throws FitException {
    double[] returns = simulate(TYPICAL, 1000, 4);
    GarchFit fit = Garch.fit(returns, null);
    double[] variances = Garch.variances(fit.parameters(), returns);
    double[] residuals = Garch.residuals(fit.parameters(), returns);

    double sum = 0;
    for (int t = 0; t < returns.length; t++) {
      sum -= 0.5 * (Math.log(2 * Math.PI * variances[t]) + residuals[t] * residuals[t]);
    }

    assertThat(fit.logLikelihood()).isCloseTo(sum, within(1e-8));
  }

  @Test
  void aStartOnABoundIsLeftBehind() throws FitException {
    double[] returns = simulate(TYPICAL, 1250, 5);
    double cold = Garch.fit(returns, null).logLikelihood();
    for (GarchParameters start :
        new GarchParameters[] {
          new GarchParameters(0, 1e-30, 0, 1),
          new GarchParameters(0, 1e-30, 1, 0),
          new GarchParameters(9, 1e9, 0, 0)
        }) {
      assertThat(Garch.fit(returns, start).logLikelihood()).isCloseTo(cold, within(1e-6));
    }
  }

  /** The true parameters are on the bound, so some samples have their maximum there. */
  @Test
  void omegaNearZeroWithFullPersistenceIsIgarch() throws FitException {
    int integrated = 0;
    for (int seed = 0; seed < 40; seed++) {
      GarchFit fit =
          Garch.fit(simulate(new GarchParameters(0, 1e-18, 0.06, 0.94), 1250, seed), null);

      double persistence = fit.parameters().alpha() + fit.parameters().beta();
      assertThat(persistence).isBetween(0.97, 1.0);
      assertThat(fit.status() == FitStatus.IGARCH).isEqualTo(persistence == 1);
      assertThat(fit.nextVariance()).isFinite().isPositive();
      integrated += persistence == 1 ? 1 : 0;
    }
    assertThat(integrated).isPositive();
  }

  @Test
  void aParameterHeldAtItsBoundHasNoStandardError() throws FitException {
    double[] returns = simulate(new GarchParameters(0, 1e-4, 0.4, 0), 1000, 1);
    // Calm on the second day after each large move asks for a negative β.
    for (int t = 2; t < returns.length; t++) {
      returns[t] *= Math.abs(returns[t - 2]) > 0.012 ? 0.5 : 1;
    }

    GarchFit fit = Garch.fit(returns, null);

    assertThat(fit.status()).isEqualTo(FitStatus.ON_BOUND);
    assertThat(Garch.estimates(fit.parameters(), returns))
        .filteredOn(estimate -> estimate.robustError() == null)
        .containsExactly(new Estimate("beta", 0, null, null));
  }

  @Property(tries = 30, seed = "4")
  void withAFloorOnAlphaEvenPlainNoiseAnswersACrash(@ForAll long seed) throws FitException {
    GarchFit fit = Garch.fit(simulate(new GarchParameters(0, 2e-4, 0, 0), 500, seed), null, 0.01);

    assertThat(fit.parameters().alpha()).isGreaterThanOrEqualTo(0.01);
    assertThat(fit.parameters().next(fit.nextVariance(), -0.4))
        .isGreaterThan(4 * fit.nextVariance());
  }

  @Test
  void unusableSeriesAreRefusedWithTheirReason() {
    double[] steady = new double[300];
    Arrays.fill(steady, 0.001);
    double[] idle = simulate(TYPICAL, 300, 1);
    Arrays.setAll(idle, t -> t % 10 == 0 ? idle[t] : 0);
    double[] broken = simulate(TYPICAL, 300, 1);
    broken[7] = Double.NaN;

    assertRefused(simulate(TYPICAL, 99, 1), "too few returns: 99");
    assertRefused(new double[300], "constant");
    assertRefused(steady, "constant");
    assertRefused(idle, "zero on 270 of 300 days");
    assertRefused(broken, "not a usable number");
  }

  @Test
  void parametersOutsideTheModelAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> new GarchParameters(0, 0, 0.1, 0.8));
    assertThatIllegalArgumentException().isThrownBy(() -> new GarchParameters(0, 1, 0.3, 0.8));
    assertThatIllegalArgumentException().isThrownBy(() -> new GarchParameters(Double.NaN, 1, 0, 0));
  }

  private static void assertRefused(double[] returns, String reason) {
    assertThatThrownBy(() -> Garch.fit(returns, TYPICAL))
        .isInstanceOf(FitException.class)
        .hasMessageContaining(reason);
  }

  private static double[] simulate(GarchParameters parameters, int days, long seed) {
    Random random = new Random(seed);
    double[] returns = new double[days];
    double variance = 2e-4;
    for (int t = 0; t < days; t++) {
      returns[t] = parameters.mu() + Math.sqrt(variance) * random.nextGaussian();
      variance = parameters.next(variance, returns[t]);
    }
    return returns;
  }
}
