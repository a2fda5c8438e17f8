package org.bankwatch.risk.comovement;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.bankwatch.risk.arguments.Arguments;

/**
 * Diebold and Yilmaz's (2012) shares of forecast error variance, from r(t) = c + A r(t−1) + ε(t)
 * with Σ the covariance of ε:
 *
 * <pre>
 * θ(i, j) = ∑ₕ (Aʰ Σ)(i, j)² / Σ(j, j),  h = 0 … 9,  each row then scaled to 1
 * </pre>
 */
public final class SpilloverTable {
  private static final int LAGS = 10;

  /** Of series with variance 1. A direction or a shock with less is rounding error. */
  private static final double LEAST_VARIANCE = 1e-9;

  private final double[][] shares;

  private SpilloverTable(double[][] shares) {
    this.shares = shares;
  }

  /**
   * Fits the model by least squares. Identical banks make A ambiguous, but not Aʰ Σ.
   *
   * @param returns a row for each bank; each must {@link UnitReturns#vary}
   * @return empty if a bank's returns are forecast without error, so that there is none to share,
   *     or if the eigenvalues cannot be found
   */
  public static Optional<SpilloverTable> fit(double[][] returns) {
    try {
      return decompose(UnitReturns.of(returns));
    } catch (MaxCountExceededException unsettled) {
      return Optional.empty();
    }
  }

  private static Optional<SpilloverTable> decompose(double[][] units) {
    int banks = units.length;
    int days = Arguments.atLeast("the number of days", banks + 3, units[0].length);
    double[][] before = new double[banks][];
    double[][] after = new double[banks][];
    Arrays.setAll(before, bank -> UnitReturns.centred(units[bank], 0, days - 1));
    Arrays.setAll(after, bank -> UnitReturns.centred(units[bank], 1, days));

    Array2DRowRealMatrix lagged = UnitReturns.products(after, before);
    double[][] slopes = times(lagged.getDataRef(), pseudoInverse(UnitReturns.products(before)));
    RealMatrix shocks =
        UnitReturns.products(after).subtract(UnitReturns.products(slopes, lagged.getDataRef()));

    double[][] shares = new double[banks][banks];
    // Row j is the response of every bank to a shock to bank j.
    double[][] responses = shocks.getData();
    for (int lag = 0; lag < LAGS; lag++) {
      responses = lag == 0 ? responses : times(responses, slopes);
      for (int source = 0; source < banks; source++) {
        double variance = shocks.getEntry(source, source);
        for (int bank = 0; bank < banks && variance > LEAST_VARIANCE; bank++) {
          shares[bank][source] += responses[source][bank] * responses[source][bank] / variance;
        }
      }
    }
    for (double[] row : shares) {
      double total = Arrays.stream(row).sum();
      if (!(total > LEAST_VARIANCE && Double.isFinite(total))) {
        return Optional.empty();
      }
      Arrays.setAll(row, source -> row[source] / total);
    }
    return Optional.of(new SpilloverTable(shares));
  }

  /** The first matrix times the transpose of the second. */
  private static double[][] times(double[][] left, double[][] right) {
    return UnitReturns.products(left, right).getDataRef();
  }

  private static double[][] pseudoInverse(RealMatrix symmetric) {
    EigenDecomposition parts = new EigenDecomposition(symmetric);
    double[] values = parts.getRealEigenvalues();
    double[][] root = parts.getV().getData();
    for (double[] row : root) {
      Arrays.setAll(row, k -> values[k] > LEAST_VARIANCE ? row[k] / Math.sqrt(values[k]) : 0);
    }
    return UnitReturns.products(root).getDataRef();
  }

  public int size() {
    return shares.length;
  }

  /** The share of a bank's forecast error variance that is owed to shocks to {@code source}. */
  public double share(int bank, int source) {
    return shares[bank][source];
  }

  /** The bank's row less the diagonal. */
  public double from(int bank) {
    return others(bank).mapToDouble(source -> shares[bank][source]).sum();
  }

  /** The bank's column less the diagonal. It can exceed 1. */
  public double to(int source) {
    return others(source).mapToDouble(bank -> shares[bank][source]).sum();
  }

  private IntStream others(int bank) {
    return IntStream.range(0, size()).filter(other -> other != bank);
  }
}
