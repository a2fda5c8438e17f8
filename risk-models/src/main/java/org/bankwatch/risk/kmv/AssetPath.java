package org.bankwatch.risk.kmv;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The daily asset values behind a path of equity values, both as logarithms in units of the
 * discounted debt.
 *
 * <p>Debt and rate are the same on all days, so every day lies on one smooth curve from equity to
 * assets. A dozen or so exact inversions fix that curve as a Chebyshev series, which is far cheaper
 * than one inversion a day. The degree rises until the series has converged; if it never does, each
 * day is inverted by itself.
 */
final class AssetPath {
  private static final List<Chebyshev> GRIDS =
      IntStream.of(10, 14, 22, 36, 56, 90).mapToObj(Chebyshev::new).toList();

  /** The size of the last coefficients, as a share of the linear one. */
  private static final double CONVERGED = 1e-9;

  private final double[] logEquity;
  private final double centre;
  private final double radius;
  private final double[] positions;
  private final double[] path;
  private final double[] scratch;
  private int grid;
  private CallInversion[] inversions;

  /** The path must not be constant. */
  AssetPath(double[] logEquity) {
    this.logEquity = logEquity;
    double lowest = logEquity[0];
    double highest = lowest;
    for (double value : logEquity) {
      lowest = value < lowest ? value : lowest;
      highest = value > highest ? value : highest;
    }
    centre = 0.5 * (highest + lowest);
    radius = 0.5 * (highest - lowest);
    path = new double[logEquity.length];
    scratch = new double[logEquity.length];
    positions = new double[logEquity.length];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = (logEquity[i] - centre) / radius;
    }
    inversions = inversions();
  }

  /** The next call may overwrite the result. */
  double[] logAssets(double volatility) {
    while (true) {
      double[] exact = new double[inversions.length];
      for (int i = 0; i < exact.length; i++) {
        exact[i] = inversions[i].logAssets(volatility);
      }
      if (grid == GRIDS.size()) {
        return exact;
      }
      double[] series = GRIDS.get(grid).coefficients(exact);
      double remainder = Math.abs(series[series.length - 1]) + Math.abs(series[series.length - 2]);
      if (remainder <= CONVERGED * Math.abs(series[1])) {
        Chebyshev.evaluate(series, positions, path, scratch);
        return path;
      }
      grid++;
      inversions = inversions();
    }
  }

  private CallInversion[] inversions() {
    if (grid == GRIDS.size()) {
      return Arrays.stream(logEquity).mapToObj(CallInversion::new).toArray(CallInversion[]::new);
    }
    Chebyshev nodes = GRIDS.get(grid);
    CallInversion[] atNodes = new CallInversion[nodes.size()];
    for (int i = 0; i < atNodes.length; i++) {
      atNodes[i] = new CallInversion(centre + radius * nodes.node(i));
    }
    return atNodes;
  }
}
