package org.bankwatch.risk.volatility;

import java.util.Arrays;
import org.bankwatch.risk.arguments.Arguments;

/** Powell and Allen's one-period value at risk and conditional value at risk, as losses. */
public final class TailLoss {
  /** The normal 95% quantile, rounded as in the paper. */
  private static final double QUANTILE_95 = 1.645;

  private static final int RETURNS_PER_TAIL_RETURN = 20;

  private TailLoss() {}

  /** 1.645 times the sample standard deviation of all the given returns. */
  public static double var95(double[] logReturns) {
    return QUANTILE_95 * Volatility.annualised(logReturns, logReturns.length, 1);
  }

  /** The mean loss over the worst ⌈0.05 n⌉ returns; negative if even those are gains. */
  public static double cvar95(double[] logReturns) {
    double[] tail = worst(logReturns);
    double loss = 0;
    for (double value : tail) {
      loss -= value;
    }
    return loss / tail.length;
  }

  /** The lowest ⌈0.05 n⌉ returns, lowest first. */
  public static double[] worst(double[] returns) {
    int last =
        (Arguments.atLeast("the number of returns", 1, returns.length) - 1)
            / RETURNS_PER_TAIL_RETURN;
    double[] tail = new double[last + 1];
    Arrays.fill(tail, Double.POSITIVE_INFINITY);
    for (double value : returns) {
      if (Arguments.finite("a return", value) < tail[last]) {
        int place = last;
        for (; place > 0 && tail[place - 1] > value; place--) {
          tail[place] = tail[place - 1];
        }
        tail[place] = value;
      }
    }
    return tail;
  }
}
