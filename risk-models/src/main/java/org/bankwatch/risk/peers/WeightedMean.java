package org.bankwatch.risk.peers;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** The mean of a figure over a group of banks. */
public final class WeightedMean {
  private WeightedMean() {}

  /** Whether to weight by total assets: a few balance sheets must not stand for many banks. */
  public static boolean byAssets(long withAssets, int members) {
    return 2 * withAssets > members;
  }

  /** Over the members of positive weight, who alone are asked for a value; empty without any. */
  public static <T> OptionalDouble of(
      List<T> members, ToDoubleFunction<T> weight, ToDoubleFunction<T> value) {
    double weights = 0;
    double sum = 0;
    for (T member : members) {
      double own = weight.applyAsDouble(member);
      if (own > 0) {
        weights += own;
        sum += own * value.applyAsDouble(member);
      }
    }
    return weights > 0 ? OptionalDouble.of(sum / weights) : OptionalDouble.empty();
  }
}
