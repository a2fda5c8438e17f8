package org.bankwatch.risk.garchm;

import java.util.function.Consumer;
import org.bankwatch.risk.fitting.LogLikelihood;
import org.bankwatch.risk.fitting.LogSum;
import org.jspecify.annotations.Nullable;

/**
 * The bivariate normal log-likelihood of {@link GarchMParameters}, in the order of its fields. Both
 * series have variance 1, which is therefore where h and m start.
 */
final class GarchMLikelihood implements LogLikelihood {
  static final int MU = 0;
  static final int OMEGA = 1;
  static final int ALPHA = 2;
  static final int BETA = 3;
  static final int MARKET_MU = 4;
  static final int MARKET_OMEGA = 5;
  static final int MARKET_ALPHA = 6;
  static final int MARKET_BETA = 7;
  static final int LAMBDA = 8;
  static final int RHO = 9;
  static final int SIZE = 10;

  private static final double LOG_TWO_PI = StrictMath.log(2 * Math.PI);

  private final double[] bank;
  private final double[] market;
  private final double[] products;
  private final GarchMDerivatives derivatives;

  GarchMLikelihood(double[] scaledBank, double[] scaledMarket) {
    this.bank = scaledBank;
    this.market = scaledMarket;
    this.products = new double[scaledBank.length];
    this.derivatives = new GarchMDerivatives(scaledBank, scaledMarket);
  }

  @Override
  public double value(double[] point) {
    double rho = point[RHO];
    double lambda = point[LAMBDA];
    double h = 1;
    double m = 1;
    double squares = 0;

    for (int t = 0; t < bank.length; t++) {
      double product = h * m;
      double root = Math.sqrt(product);
      double e = bank[t] - point[MU] - lambda * rho * root;
      double v = market[t] - point[MARKET_MU] - lambda * m;
      squares += (e * e * m - 2 * rho * e * v * root + v * v * h) / product;
      products[t] = product;
      h = point[OMEGA] + point[BETA] * h + point[ALPHA] * e * e;
      m = point[MARKET_OMEGA] + point[MARKET_BETA] * m + point[MARKET_ALPHA] * v * v;
    }
    double unexplained = 1 - rho * rho;
    return -bank.length * (LOG_TWO_PI + 0.5 * StrictMath.log(unexplained))
        - 0.5 * (LogSum.of(products) + squares / unexplained);
  }

  @Override
  public Derivatives derivatives(double[] point, @Nullable Consumer<double[]> scores) {
    return derivatives.at(point, scores);
  }
}
