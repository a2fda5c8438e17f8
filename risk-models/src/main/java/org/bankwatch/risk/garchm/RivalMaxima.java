package org.bankwatch.risk.garchm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bankwatch.risk.fitting.GarchBounds;
import org.bankwatch.risk.fitting.Maximiser;
import org.bankwatch.risk.fitting.Maximiser.Maximum;
import org.bankwatch.risk.fitting.Region;

/**
 * Looks for maxima that may beat the one in hand. The likelihood often has one where a variance has
 * a long memory and another where it has a short one, and as the window moves they change places. A
 * climb in all ten parameters from every start would be slow, so the search is in one variance
 * equation at a time, and only what it finds is climbed in full.
 */
final class RivalMaxima {
  private static final Region REGION =
      new Region(
          new double[] {GarchBounds.MIN_OMEGA, 0, 0},
          new double[] {GarchBounds.MAX_OMEGA, 1, 1},
          1);

  private static final double LAST_RISE = 1e-2;

  /** How much log-likelihood a rival may make up once the other seven parameters follow it. */
  private static final double WITHIN_REACH = 5;

  /** Maxima whose β is closer than this are one. */
  private static final double SAME_BETA = 0.005;

  private RivalMaxima() {}

  /** Starts for full climbs, each of which differs from the maximum in one variance equation. */
  static List<double[]> of(double[] maximum, ScaledPair scaled) {
    double[] bank = scaled.bank().values();
    double[] market = scaled.market().values();
    GarchMParameters parameters = ScaledPair.asParameters(maximum);
    double[] bankShocks = new double[bank.length];
    double[] bankResiduals = new double[bank.length];
    double[] marketShocks = new double[bank.length];
    double[] marketResiduals = new double[bank.length];
    GarchMVariances today = new GarchMVariances(1, 1);
    for (int t = 0; t < bank.length; t++) {
      bankShocks[t] = parameters.bankShock(today, bank[t]);
      bankResiduals[t] = bankShocks[t] / Math.sqrt(today.bank());
      marketShocks[t] = parameters.marketShock(today, market[t]);
      marketResiduals[t] = marketShocks[t] / Math.sqrt(today.market());
      today = parameters.next(today, bank[t], market[t]);
    }
    var ofBank = new OneVarianceLikelihood(bankShocks, marketResiduals, parameters.rho());
    var ofMarket = new OneVarianceLikelihood(marketShocks, bankResiduals, parameters.rho());
    List<double[]> rivals = search(maximum, GarchMLikelihood.OMEGA, ofBank);
    rivals.addAll(search(maximum, GarchMLikelihood.MARKET_OMEGA, ofMarket));
    return rivals;
  }

  private static List<double[]> search(
      double[] maximum, int omegaPosition, OneVarianceLikelihood likelihood) {
    double[] own = Arrays.copyOfRange(maximum, omegaPosition, omegaPosition + 3);
    double ownValue = likelihood.value(own);
    Maximiser maximiser = new Maximiser(likelihood, REGION, LAST_RISE);
    maximiser.climbFrom(own);
    for (double[] start : GarchBounds.startsAwayFrom(own[2])) {
      maximiser.climbFrom(start);
    }
    List<double[]> rivals = new ArrayList<>();
    for (Maximum found : maximiser.maxima()) {
      if (found.value() > ownValue - WITHIN_REACH
          && Math.abs(found.point()[2] - own[2]) > SAME_BETA) {
        double[] rival = maximum.clone();
        System.arraycopy(found.point(), 0, rival, omegaPosition, 3);
        rivals.add(rival);
      }
    }
    return rivals;
  }
}
