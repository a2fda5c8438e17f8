package org.bankwatch.risk.peers;

import java.util.OptionalDouble;
import org.bankwatch.risk.normal.Normal;

/**
 * Persson and Blåvarg's difference in cumulative weekly return, compounded.
 *
 * <pre>
 * gap  = B − P,  B = Π(1 + bank) − 1,  P = Π(1 + peers) − 1
 * band = (1 + P) (exp(−1.645 σ √n) − 1)
 * </pre>
 *
 * <p>σ is the standard deviation of the weekly difference in log return in a calm period. The gap
 * is below the band exactly when the sum of n such differences is below −1.645 σ √n.
 *
 * @param bank B
 * @param peers P
 * @param weeks n
 */
public record PeerGap(double bank, double peers, int weeks) {
  /** Before the first week. */
  public static final PeerGap START = new PeerGap(0, 0, 0);

  private static final double ONE_SIDED_95 = Normal.quantile(0.95);

  /** One week on, given its simple returns. */
  public PeerGap plus(double bankReturn, double peersReturn) {
    return new PeerGap(
        bank + bankReturn * (1 + bank), peers + peersReturn * (1 + peers), weeks + 1);
  }

  public double gap() {
    return bank - peers;
  }

  /** The lower limit of the gap: zero or negative. */
  public double band(double calmDeviation) {
    return (1 + peers) * Math.expm1(-ONE_SIDED_95 * calmDeviation * Math.sqrt(weeks));
  }

  /** A week's difference in log return, from simple returns. */
  public static double difference(double bankReturn, double peersReturn) {
    return StrictMath.log1p(bankReturn) - StrictMath.log1p(peersReturn);
  }

  /** σ, from weekly {@link #difference}s; empty if fewer than {@code least} are finite. */
  public static OptionalDouble calmDeviation(double[] differences, int least) {
    int count = 0;
    double sum = 0;
    for (double difference : differences) {
      if (Double.isFinite(difference)) {
        count++;
        sum += difference;
      }
    }
    if (count < Math.max(2, least)) {
      return OptionalDouble.empty();
    }
    double mean = sum / count;
    double squares = 0;
    for (double difference : differences) {
      squares += Double.isFinite(difference) ? (difference - mean) * (difference - mean) : 0;
    }
    return OptionalDouble.of(Math.sqrt(squares / (count - 1)));
  }
}
