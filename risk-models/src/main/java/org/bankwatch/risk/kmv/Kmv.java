package org.bankwatch.risk.kmv;

import java.util.Optional;
import org.bankwatch.risk.arguments.Arguments;
import org.bankwatch.risk.volatility.TailLoss;
import org.bankwatch.risk.volatility.Volatility;

/**
 * Finds the asset volatility σV that reproduces itself: inverting the call formula with σV on each
 * day's equity gives asset values whose log returns have volatility σV (divisor n).
 */
public final class Kmv {
  /** The usual window: a year of returns. */
  public static final int CLOSES = 251;

  /** On ln σV. */
  private static final double SETTLED = 1e-9;

  /** On ln σV, so that an extrapolation stays near the path that plain iteration takes. */
  private static final double LONGEST_STEP = 1;

  private static final int MAX_ROUNDS = 200;

  private Kmv() {}

  /** KMV's default point: short-term debt and half of long-term debt. */
  public static double defaultPoint(double shortTermDebt, double longTermDebt) {
    return Arguments.notNegative("short-term debt", shortTermDebt)
        + 0.5 * Arguments.notNegative("long-term debt", longTermDebt);
  }

  /**
   * Iterates over all the given closes, with debt and rate held at today's values.
   *
   * @param closes daily, oldest first, adjusted for splits, at least three; only their ratios
   *     matter
   * @param marketCap the equity's value at the last close
   * @param debt the default point F, in the unit of the market cap
   * @param rate continuously compounded
   * @param drift the assets' yearly drift μ; 0 in Powell and Allen
   * @return empty with no debt or a constant price, or if the iteration does not settle
   */
  public static Optional<KmvSolution> solve(
      double[] closes, double marketCap, double debt, double rate, double drift) {
    Arguments.atLeast("the number of closes", 3, closes.length);
    Arguments.finite("drift", drift);
    double strike = Arguments.notNegative("debt", debt) * Math.exp(-Arguments.finite("rate", rate));
    double cover = Arguments.positive("market cap", marketCap) / strike;
    double last = Arguments.positive("a close", closes[closes.length - 1]);
    double[] equity = new double[closes.length];
    double[] logEquity = new double[closes.length];
    for (int i = 0; i < closes.length; i++) {
      equity[i] = cover * (Arguments.positive("a close", closes[i]) / last);
      logEquity[i] = Math.log(equity[i]);
    }
    // The start is each equity return times equity's share of the assets on that day.
    double[] unlevered = new double[closes.length - 1];
    findChanges(logEquity, unlevered);
    for (int i = 0; i < unlevered.length; i++) {
      unlevered[i] *= equity[i] / (1 + equity[i]);
    }
    double start = deviation(unlevered, mean(unlevered));
    if (!(start > 0 && Double.isFinite(start))) {
      return Optional.empty();
    }
    return settle(new AssetPath(logEquity), start, drift - rate, unlevered);
  }

  /**
   * Plain iteration needs hundreds of rounds for a failing bank, so this takes secant steps towards
   * the same fixed point, in logarithms, and keeps them within the bracket found so far.
   *
   * @param returns room for the asset returns of each round
   */
  private static Optional<KmvSolution> settle(
      AssetPath path, double start, double excessDrift, double[] returns) {
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    double guess = Math.log(start);
    double lastGuess = Double.NaN;
    double lastGap = Double.NaN;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      double[] logAssets = path.logAssets(Math.exp(guess));
      findChanges(logAssets, returns);
      double mean = mean(returns);
      double volatility = deviation(returns, mean);
      double gap = Math.log(volatility) - guess;
      if (!Double.isFinite(gap)) {
        break;
      }
      if (gap > 0) {
        low = guess;
      } else {
        high = guess;
      }
      double slope = round == 0 ? -1 : (gap - lastGap) / (guess - lastGuess);
      double step = slope < 0 ? -gap / slope : Math.signum(gap) * LONGEST_STEP;
      if (Math.abs(step) < SETTLED || high - low < SETTLED) {
        return solution(returns, mean, volatility, logAssets[returns.length] + excessDrift);
      }
      lastGuess = guess;
      lastGap = gap;
      double next = guess + Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, step));
      guess = next > low && next < high ? next : 0.5 * (low + high);
    }
    return Optional.empty();
  }

  /** The headroom is ln(V / F) + μ. */
  private static Optional<KmvSolution> solution(
      double[] returns, double mean, double volatility, double headroom) {
    double conditional = deviation(TailLoss.worst(returns), mean);
    double numerator = headroom - 0.5 * volatility * volatility;
    double distance = numerator / volatility;
    double conditionalDistance = numerator / conditional;
    return Double.isFinite(distance) && Double.isFinite(conditionalDistance)
        ? Optional.of(new KmvSolution(volatility, distance, conditional, conditionalDistance))
        : Optional.empty();
  }

  private static void findChanges(double[] levels, double[] changes) {
    for (int i = 0; i < changes.length; i++) {
      changes[i] = levels[i + 1] - levels[i];
    }
  }

  private static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum / values.length;
  }

  /** The yearly root mean square about a centre. */
  private static double deviation(double[] returns, double centre) {
    double squares = 0;
    for (double value : returns) {
      squares += (value - centre) * (value - centre);
    }
    return Math.sqrt(Volatility.TRADING_DAYS_PER_YEAR * squares / returns.length);
  }
}
