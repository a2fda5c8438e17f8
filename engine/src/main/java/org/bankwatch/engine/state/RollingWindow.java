package org.bankwatch.engine.state;

import java.util.Arrays;

/** The last few values of a figure, oldest first. */
public final class RollingWindow {
  private RollingWindow() {}

  /** The last {@code most} values, once {@code value} is added. */
  public static double[] rolled(double[] values, double value, int most) {
    int from = Math.max(0, values.length + 1 - most);
    double[] next = Arrays.copyOfRange(values, from, values.length + 1);
    next[next.length - 1] = value;
    return next;
  }

  /** The fall from the highest point on a path of log moves, as a fraction. */
  public static double fallFromHigh(double[] moves) {
    double sum = 0;
    double lowest = 0;
    for (int i = moves.length - 1; i >= 0; i--) {
      sum += moves[i];
      lowest = Math.min(lowest, sum);
    }
    return lowest == 0 ? 0 : -Math.expm1(lowest);
  }
}
