package org.bankwatch.risk.garchm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.fitting.UsReturns;
import org.bankwatch.risk.garch.Garch;
import org.bankwatch.risk.garch.GarchFit;
import org.bankwatch.risk.garch.GarchParameters;
import org.bankwatch.risk.tail.ParetoTail;
import org.bankwatch.risk.tail.Tail;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Monthly refits as the monitor makes them, on the firms whose likelihoods are the most awkward.
 */
class WalkForwardTest {
  /** Maxima closer than this in log-likelihood cannot be told apart by any test. */
  private static final double INDISTINGUISHABLE = 0.5;

  @ParameterizedTest
  @ValueSource(strings = {"AIG", "LEH", "FNMA", "FMCC", "STT", "MET"})
  void everyRefitSucceedsAndAWarmStartDoesAsWellAsAColdOne(String symbol) throws FitException {
    double[] allBank = UsReturns.excess(symbol);
    double[] allMarket = UsReturns.excess(UsReturns.INDEX);
    GarchParameters garch = null;
    GarchMParameters garchM = null;
    for (int end = 250; end <= allBank.length; end += 21) {
      double[] bank = Arrays.copyOfRange(allBank, Math.max(0, end - 1250), end);
      double[] market = Arrays.copyOfRange(allMarket, Math.max(0, end - 1250), end);

      GarchFit one = Garch.fit(bank, garch);
      GarchMFit two = GarchM.fit(bank, market, garchM);
      garch = one.parameters();
      garchM = two.parameters();
      ParetoTail tail = Tail.fit(GarchM.filter(garchM, bank, market).bankResiduals(), true).tail();

      assertThat(tail.probability(10)).isStrictlyBetween(0.0, 0.08);
      // A warm start that is stuck stays so for years, and cold fits are slow.
      if (end % 10 == 0) {
        assertThat(one.logLikelihood())
            .as("GARCH on day %d", end)
            .isGreaterThan(Garch.fit(bank, null).logLikelihood() - INDISTINGUISHABLE);
        assertThat(two.logLikelihood())
            .as("GARCH-M on day %d", end)
            .isGreaterThan(GarchM.fit(bank, market, null).logLikelihood() - INDISTINGUISHABLE);
      }
    }
  }
}
