package org.bankwatch.risk.garchm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.bankwatch.risk.fitting.Estimate;
import org.bankwatch.risk.fitting.FiniteDifferences;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.fitting.ScaledReturns;
import org.bankwatch.risk.normal.Normal;
import org.junit.jupiter.api.Test;

class GarchMTest {
  /** Byström's Table 2: the financial index, the market index, λ and ρ. */
  private static final double[] TABLE_2 = {
    4.06e-4, 4.66e-6, 0.0860, 0.903, 4.84e-4, 4.12e-6, 0.0910, 0.882, 1.66, 0.678
  };

  private static final int PAPERS_DAYS = 3764;
  private static final GarchMParameters BYSTROM = ScaledPair.asParameters(TABLE_2);

  private record Sample(double[] bank, double[] market) {
    GarchMFit fit() throws FitException {
      return GarchM.fit(bank, market, null);
    }
  }

  /** One sample cannot be within one error ten times over, so this checks how often it is. */
  @Test
  void recoversTable2WithinItsStandardErrors() throws FitException {
    int samples = 100;
    int[] covered = new int[TABLE_2.length];
    double[] meanMiss = new double[TABLE_2.length];
    for (int seed = 0; seed < samples; seed++) {
      Sample sample = simulate(PAPERS_DAYS, seed);
      List<Estimate> estimates =
          GarchM.estimates(sample.fit().parameters(), sample.bank(), sample.market());
      for (int i = 0; i < TABLE_2.length; i++) {
        double miss = (estimates.get(i).value() - TABLE_2[i]) / estimates.get(i).robustError();
        covered[i] += Math.abs(miss) < 1.96 ? 1 : 0;
        meanMiss[i] += miss / samples;
      }
    }
    // 95 are expected, and 88 is three binomial errors fewer.
    assertThat(Arrays.stream(covered)).allMatch(count -> count >= 88);
    assertThat(Arrays.stream(covered).average().orElseThrow()).isBetween(92.0, 98.0);
    assertThat(meanMiss).containsExactly(new double[TABLE_2.length], within(0.5));
  }

  @Test
  void bystromsDistancesGiveOneInAHundredAndOneInAThousand() {
    assertThat(Normal.cdf(-GarchM.distanceToDefault(monthAt(2.33)))).isCloseTo(0.01, within(1e-4));
    assertThat(Normal.cdf(-GarchM.distanceToDefault(monthAt(3.09)))).isCloseTo(0.001, within(1e-6));
  }

  @Property(tries = 50, seed = "1")
  void derivativesMatchFiniteDifferences(
      @ForAll long seed,
      @ForAll @DoubleRange(min = 0.01, max = 0.2) double alpha,
      @ForAll @DoubleRange(min = 0.3, max = 0.8) double beta,
      @ForAll @DoubleRange(min = -0.3, max = 0.3) double lambda,
      @ForAll @DoubleRange(min = -0.9, max = 0.9) double rho)
      throws FitException {
    Sample sample = simulate(150, seed);
    ScaledPair scaled = ScaledPair.of(sample.bank(), sample.market());

    FiniteDifferences.assertDerivativesMatch(
        scaled.likelihood(),
        new double[] {0.05, 0.1, alpha, beta, -0.1, 0.15, 0.12, 0.75, lambda, rho});
    FiniteDifferences.assertDerivativesMatch(
        new OneVarianceLikelihood(scaled.bank().values(), scaled.market().values(), rho),
        new double[] {0.1, alpha, beta});
  }

  @Property(tries = 15, seed = "2")
  void theUnitOfTheReturnsDoesNotMatter(@ForAll long seed) throws FitException {
    Sample sample = simulate(1000, seed);
    GarchMParameters plain = sample.fit().parameters();
    for (double unit : new double[] {1e-6, 100}) {
      GarchMParameters scaled =
          new Sample(times(sample.bank(), unit), times(sample.market(), unit)).fit().parameters();

      assertThat(scaled.bankAlpha()).isCloseTo(plain.bankAlpha(), within(1e-7));
      assertThat(scaled.bankBeta()).isCloseTo(plain.bankBeta(), within(1e-7));
      assertThat(scaled.rho()).isCloseTo(plain.rho(), within(1e-7));
      assertThat(scaled.lambda() * unit).isCloseTo(plain.lambda(), within(1e-5));
    }
  }

  @Property(tries = 100, seed = "3")
  void shortSamplesWithACrashGiveFiniteResults(
      @ForAll long seed,
      @ForAll @IntRange(min = 250, max = 500) int days,
      @ForAll @DoubleRange(max = 0.99) double crash)
      throws FitException {
    Sample sample = simulate(days, seed);
    sample.bank()[days - 1 - new Random(seed).nextInt(30)] = -crash;

    GarchMFit fit = sample.fit();
    GarchMPath path = GarchM.filter(fit.parameters(), sample.bank(), sample.market());

    assertThat(fit.logLikelihood()).isFinite();
    assertThat(Arrays.stream(path.bankVariances())).allMatch(h -> h > 0 && Double.isFinite(h));
    assertThat(fit.parameters().beta(path.next())).isFinite();
  }

  @Test
  void theFilterEndsWhereStepByStepUpdatesDo() {
    Sample sample = simulate(300, 1);
    GarchMPath path = GarchM.filter(BYSTROM, sample.bank(), sample.market());
    // The start is forgotten after 300 days.
    GarchMVariances today = new GarchMVariances(1e-4, 1e-4);
    for (int t = 0; t < 300; t++) {
      today = BYSTROM.next(today, sample.bank()[t], sample.market()[t]);
    }

    assertThat(path.bankVariances()).hasSize(301).endsWith(path.next().bank());
    assertThat(path.next().bank()).isCloseTo(today.bank(), withinPercentage(1e-8));
    assertThat(BYSTROM.beta(new GarchMVariances(4e-4, 1e-4))).isCloseTo(2 * 0.678, within(1e-12));
  }

  @Test
  void aCopyOfTheIndexIsRefused() {
    double[] market = simulate(500, 1).market();
    for (double leverage : new double[] {1, 2, -1}) {
      assertThatThrownBy(() -> GarchM.fit(times(market, leverage), market, BYSTROM))
          .isInstanceOf(FitException.class)
          .hasMessageContaining("as one with the index");
    }
  }

  @Test
  void aCloseTrackerOfTheIndexGetsTheIndexsVariance() throws FitException {
    double[] market = simulate(1250, 1).market();
    Random random = new Random(2);
    double[] tracker = Arrays.stream(market).map(r -> r + 3e-4 * random.nextGaussian()).toArray();

    GarchMParameters fitted = GarchM.fit(tracker, market, null).parameters();

    assertThat(fitted.rho()).isGreaterThan(0.999);
    assertThat(fitted.beta(GarchM.filter(fitted, tracker, market).next()))
        .isCloseTo(1, within(0.03));
  }

  @Property(tries = 20, seed = "4")
  void plainNoiseKeepsLambdaAndAFlooredAlphaInBounds(@ForAll long seed) throws FitException {
    Random random = new Random(seed);
    double[] market =
        DoubleStream.generate(() -> 0.01 * random.nextGaussian()).limit(500).toArray();
    double[] bank = Arrays.stream(market).map(r -> r + 0.01 * random.nextGaussian()).toArray();

    GarchMParameters fitted = GarchM.fit(bank, market, null, 0.01).parameters();

    assertThat(fitted.bankAlpha()).isGreaterThanOrEqualTo(0.01);
    assertThat(Math.abs(fitted.lambda()) * Math.sqrt(ScaledReturns.variance(market)))
        .isLessThan(1 + 1e-12);
  }

  @Test
  void aConstantIndexIsNamedAsTheReason() {
    assertThatThrownBy(() -> GarchM.fit(simulate(300, 1).bank(), new double[300], null))
        .isInstanceOf(FitException.class)
        .hasMessage("the index's returns are constant");
  }

  @Test
  void aRecursionThatFeedsOnItselfIsRecognised() {
    GarchMParameters steep = new GarchMParameters(0, 4e-6, 0.1, 0.88, 0, 2e-6, 0.1, 0.88, 40, 0.7);
    GarchMVariances calm = new GarchMVariances(4e-4, 2e-4);
    GarchMVariances crisis = new GarchMVariances(4e-3, 2e-3);

    assertThat(steep.isExplosive(calm)).isFalse();
    assertThat(steep.isExplosive(crisis)).isTrue();
    for (int day = 0; day < 40; day++) {
      calm = steep.next(calm, 0, 0);
      crisis = steep.next(crisis, 0, 0);
    }
    assertThat(calm.market()).isLessThan(2e-4);
    assertThat(crisis.market()).isInfinite();
    assertThat(steep.isExplosive(crisis)).isTrue();
  }

  private static double[] monthAt(double yearlyDistance) {
    double[] variances = new double[21];
    Arrays.fill(variances, 1 / (252 * yearlyDistance * yearlyDistance));
    return variances;
  }

  private static double[] times(double[] returns, double factor) {
    return Arrays.stream(returns).map(r -> r * factor).toArray();
  }

  /** Eq. 13 written out afresh, so that the fit is not checked against its own recursion. */
  private static Sample simulate(int days, long seed) {
    double[] p = TABLE_2;
    Random random = new Random(seed);
    Sample sample = new Sample(new double[days], new double[days]);
    double h = p[1] / (1 - p[2] - p[3]);
    double m = p[5] / (1 - p[6] - p[7]);
    for (int t = 0; t < days; t++) {
      double common = random.nextGaussian();
      double e =
          Math.sqrt(h) * (p[9] * common + Math.sqrt(1 - p[9] * p[9]) * random.nextGaussian());
      double v = Math.sqrt(m) * common;
      sample.bank()[t] = p[0] + p[8] * p[9] * Math.sqrt(h * m) + e;
      sample.market()[t] = p[4] + p[8] * m + v;
      h = p[1] + p[2] * e * e + p[3] * h;
      m = p[5] + p[6] * v * v + p[7] * m;
    }
    return sample;
  }
}
