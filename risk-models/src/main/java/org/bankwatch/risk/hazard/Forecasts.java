package org.bankwatch.risk.hazard;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The probabilities that one firm was given, by what followed. */
public final class Forecasts {
  final String group;
  private final double[][] given = {new double[0], new double[0]};
  private final int[] counts = new int[2];

  /** Takes the group that the firm is resampled with. */
  public Forecasts(String group) {
    this.group = group;
  }

  public void add(double probability, boolean failed) {
    int outcome = failed ? 1 : 0;
    if (counts[outcome] == given[outcome].length) {
      given[outcome] = Arrays.copyOf(given[outcome], counts[outcome] + counts[outcome] / 2 + 64);
    }
    given[outcome][counts[outcome]++] = probability;
  }

  DoubleStream given(boolean failed) {
    return Arrays.stream(given[failed ? 1 : 0], 0, counts[failed ? 1 : 0]);
  }
}
