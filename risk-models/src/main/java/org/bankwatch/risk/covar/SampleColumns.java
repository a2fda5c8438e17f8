package org.bankwatch.risk.covar;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.bankwatch.risk.quantile.Quantiles;
import org.bankwatch.risk.quantile.Regressor;

/**
 * Series in the periods of a sample, with their quantiles. Samples that are given the same instance
 * work out once what they have in common. Several threads may use it, and no series may change.
 */
public final class SampleColumns {
  private final Map<Stretch, Picked> shared = Collections.synchronizedMap(new HashMap<>());

  /** A series, by identity, in consecutive periods. */
  private record Stretch(Object series, int from, int count) {}

  /** One series in a sample's periods. */
  static final class Picked {
    final double[] values;
    final Regressor regressor;
    private final Map<Double, Double> quantiles = new HashMap<>(4);

    private Picked(double[] values) {
      this.values = values;
      regressor = Regressor.of(values);
    }

    synchronized double quantile(double level) {
      Double known = quantiles.get(level);
      if (known == null) {
        known = Quantiles.of(values, level);
        quantiles.put(level, known);
      }
      return known;
    }
  }

  Picked pick(double[] series, int[] periods) {
    int count = periods.length;
    if (count > 0 && periods[count - 1] - periods[0] == count - 1) {
      return shared.computeIfAbsent(
          new Stretch(series, periods[0], count),
          it -> new Picked(Arrays.copyOfRange(series, it.from(), it.from() + count)));
    }
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = series[periods[i]];
    }
    return new Picked(values);
  }
}
