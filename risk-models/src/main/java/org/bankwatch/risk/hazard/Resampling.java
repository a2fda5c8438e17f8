package org.bankwatch.risk.hazard;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Rubin's Bayesian bootstrap over whole groups, such as countries, and whole firms within them. The
 * days of a firm, and the firms of a crisis, are far from independent. Seeded, so repeatable.
 */
public final class Resampling {
  private static final int ROUNDS = 400;
  private static final double TAIL = 0.05;

  private final List<String> groups;
  private final boolean oneGroup;
  private final Random random = new Random(1);

  /** A 90% interval. */
  public record Interval(double low, double high) {}

  /** Takes the group of each firm. */
  public Resampling(List<String> groups) {
    this.groups = groups;
    oneGroup = Set.copyOf(groups).size() == 1;
  }

  /** A new weight for each firm. Their expectation is 1. */
  public double[] next() {
    Map<String, Double> ofGroup = new HashMap<>();

    return groups.stream()
        .mapToDouble(
            group -> (oneGroup ? 1 : ofGroup.computeIfAbsent(group, it -> draw())) * draw())
        .toArray();
  }

  /** The interval of a statistic of the firms' weights. */
  public Interval of(ToDoubleFunction<double[]> statistic) {
    double[] values =
        IntStream.range(0, ROUNDS)
            .mapToDouble(i -> statistic.applyAsDouble(next()))
            .sorted()
            .toArray();
    return new Interval(values[(int) (TAIL * ROUNDS)], values[(int) ((1 - TAIL) * ROUNDS) - 1]);
  }

  /** The sum of the weights times a figure of each firm. */
  public static <T> double sum(List<T> firms, double[] weights, ToDoubleFunction<T> figure) {
    return IntStream.range(0, weights.length)
        .mapToDouble(i -> weights[i] * figure.applyAsDouble(firms.get(i)))
        .sum();
  }

  private double draw() {
    return -Math.log1p(-random.nextDouble());
  }
}
