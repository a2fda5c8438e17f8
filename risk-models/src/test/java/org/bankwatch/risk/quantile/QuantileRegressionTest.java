package org.bankwatch.risk.quantile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.junit.jupiter.api.Test;

class QuantileRegressionTest {
  private static final double[] LEVELS = {0.05, 0.25, 0.5, 0.9};

  private record Problem(double[] response, double[][] columns, double level) {
    static Problem of(int count, int terms, double level, DoubleSupplier draw) {
      double[][] columns = new double[terms][];
      Arrays.setAll(
          columns, j -> DoubleStream.generate(j == 0 ? () -> 1 : draw).limit(count).toArray());
      return new Problem(DoubleStream.generate(draw).limit(count).toArray(), columns, level);
    }

    QuantileRegression regression() {
      return new QuantileRegression(
          Regressor.of(response), Arrays.stream(columns).map(Regressor::of).toList(), level);
    }

    double loss(double[] coefficients) {
      return Arrays.stream(Vectors.residuals(response, columns, coefficients))
          .map(r -> r * (r < 0 ? level - 1 : level))
          .sum();
    }

    /** The least loss over every vertex that has these observations and later ones. */
    double leastLoss(List<Integer> rows) {
      if (rows.size() == columns.length) {
        double[][] matrix =
            rows.stream()
                .map(i -> Arrays.stream(columns).mapToDouble(c -> c[i]).toArray())
                .toArray(double[][]::new);
        DecompositionSolver solver =
            new LUDecomposition(new Array2DRowRealMatrix(matrix)).getSolver();
        double[] right = rows.stream().mapToDouble(i -> response[i]).toArray();
        return solver.isNonSingular()
            ? loss(solver.solve(new ArrayRealVector(right)).toArray())
            : Double.POSITIVE_INFINITY;
      }
      double least = Double.POSITIVE_INFINITY;
      for (int i = rows.isEmpty() ? 0 : rows.get(rows.size() - 1) + 1; i < response.length; i++) {
        List<Integer> more = new ArrayList<>(rows);
        more.add(i);
        least = Math.min(least, leastLoss(more));
      }
      return least;
    }
  }

  @Property(tries = 1500, seed = "11")
  void noVertexIsBetterEvenWhenMostValuesAreTied(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 4) int terms,
      @ForAll @IntRange(min = 2, max = 6) int distinct) {
    Random random = new Random(seed);
    Problem problem =
        Problem.of(
            terms + random.nextInt(10),
            terms,
            LEVELS[random.nextInt(4)],
            () -> 0.1 * random.nextInt(distinct));
    double least = problem.leastLoss(List.of());
    for (int[] start : List.of(new int[0], random.ints(terms, 0, 14).toArray())) {
      Optional<QuantileFit> fit = problem.regression().fit(start);
      assertThat(fit.isPresent()).isEqualTo(Double.isFinite(least));
      fit.ifPresent(
          it -> assertThat(problem.loss(it.coefficients())).isCloseTo(least, within(1e-12)));
    }
  }

  @Property(tries = 200, seed = "12")
  void largeTiedProblemsEndAtOneLossFromAnyStart(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 6) int terms) {
    Random random = new Random(seed);
    // Noise of every size, around the limit below which the solver takes values as tied.
    double noise = Math.pow(10, -8 - random.nextInt(10));
    Problem problem =
        Problem.of(
            400,
            terms,
            LEVELS[random.nextInt(4)],
            () -> random.nextInt(3) + noise * random.nextGaussian());
    QuantileFit cold = problem.regression().fit().orElseThrow();
    QuantileFit warm = problem.regression().fit(random.ints(terms, 0, 400).toArray()).orElseThrow();
    assertThat(problem.loss(warm.coefficients()))
        .isCloseTo(problem.loss(cold.coefficients()), within(1e-6));
  }

  @Property(tries = 100, seed = "13")
  void coefficientsFollowTheUnitsAndLieInTheirIntervals(
      @ForAll long seed, @ForAll @IntRange(min = -9, max = 9) int power) {
    Problem problem = Problem.of(120, 3, 0.05, new Random(seed)::nextGaussian);
    double[] plain = problem.regression().fit().orElseThrow().coefficients();
    double unit = Math.pow(10, power);
    Arrays.setAll(problem.columns()[1], i -> problem.columns()[1][i] * unit);
    QuantileFit scaled = problem.regression().fit().orElseThrow();
    assertThat(scaled.coefficients()[1] * unit).isCloseTo(plain[1], within(1e-9));
    Interval interval = problem.regression().intervals(scaled, 0.9).get(1);
    assertThat(scaled.coefficients()[1]).isBetween(interval.lower(), interval.upper());
  }

  @Test
  void aPerfectFitIsFoundAndHasNoWidth() {
    double[] values = new Random(1).doubles(500, -1, 1).toArray();
    QuantileRegression regression =
        new QuantileRegression(
            Regressor.of(values), List.of(Regressor.constant(500), Regressor.of(values)), 0.05);
    QuantileFit fit = regression.fit().orElseThrow();
    assertThat(fit.coefficients()).containsExactly(new double[] {0, 1}, within(1e-12));
    Interval slope = regression.intervals(fit, 0.9).get(1);
    assertThat(slope.upper() - slope.lower()).isCloseTo(0, within(1e-7));
  }

  @Test
  void zerosOfBothSignsAreOneValue() {
    assertThat(Quantiles.of(new double[] {0.0, -0.0, 1, -0.0, 0.0, -1}, 0.5))
        .isCloseTo(0, within(0.0));
  }

  @Test
  void refusesWhatIsNotANumber() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Regressor.of(new double[] {1, Double.NaN}));
  }

  @Property(tries = 300, seed = "14")
  void aQuantileIsAnOrderStatistic(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 200) int count,
      @ForAll @IntRange(min = 1, max = 99) int percent) {
    double[] values = new Random(seed).ints(count, 0, 50).asDoubleStream().toArray();
    double[] sorted = Arrays.stream(values).sorted().toArray();
    assertThat(Quantiles.of(values, percent / 100.0))
        .isEqualTo(sorted[(percent * count + 99) / 100 - 1]);
  }
}
