package org.bankwatch.engine.bank;

import java.util.Arrays;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.risk.credit.DefaultProbability;

/** What all distances-to-default share. */
public final class Distances {
  private Distances() {}

  /** Sets a DD and its normal PD. */
  public static void put(Figures.Builder figures, Field dd, Field pd, double distance) {
    figures.put(dd, distance);
    if (figures.has(dd)) {
      figures.put(pd, DefaultProbability.of(distance));
    } else {
      figures.absentLike(dd, pd);
    }
  }

  /** A log change that carries on as a plain difference below 1, as a DD can pass through zero. */
  static double move(double from, double to) {
    return softLog(to) - softLog(from);
  }

  private static double softLog(double distance) {
    return distance >= 1 ? Math.log(distance) : distance - 1;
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

  /** The last {@code most} values, once {@code value} is added. */
  public static double[] rolled(double[] values, double value, int most) {
    int from = Math.max(0, values.length + 1 - most);
    double[] next = Arrays.copyOfRange(values, from, values.length + 1);
    next[next.length - 1] = value;
    return next;
  }
}
