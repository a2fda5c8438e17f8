package org.bankwatch.risk.garch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Set;
import org.bankwatch.risk.fitting.Estimate;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.fitting.FitStatus;
import org.bankwatch.risk.fitting.UsReturns;
import org.bankwatch.testkit.Shared;
import org.junit.jupiter.api.Test;

class GarchReferenceTest {
  private static final Set<String> INTEGRATED = Set.of("AIG", "LEH", "FMCC", "FNMA");

  @Test
  void wholeSampleFitsMatchTheReference() throws FitException {
    List<Shared.Row> rows = Shared.rows("reference/garch.csv");
    assertThat(rows).hasSize(21);
    for (Shared.Row row : rows) {
      String symbol = row.text("symbol");
      boolean benchmark = symbol.equals("dem-gbp");
      double[] returns = benchmark ? demGbp() : UsReturns.simple(symbol);
      GarchFit fit = Garch.fit(returns, null);
      var tolerance = withinPercentage(100 * (benchmark ? 1e-5 : 1e-3));

      assertThat(returns).hasSize((int) row.number("returns"));
      assertThat(fit.logLikelihood())
          .as(symbol)
          .isCloseTo(row.number("log_likelihood"), within(1e-4));
      for (Estimate estimate : Garch.estimates(fit.parameters(), returns)) {
        assertThat(estimate.value())
            .as("%s %s", symbol, estimate.name())
            .isCloseTo(row.number(estimate.name()), tolerance);
      }
      assertThat(fit.nextVariance()).as(symbol).isCloseTo(row.number("next_variance"), tolerance);
      assertThat(fit.status())
          .as(symbol)
          .isEqualTo(INTEGRATED.contains(symbol) ? FitStatus.IGARCH : FitStatus.CONVERGED);
    }
  }

  /** The published benchmark of Fiorentini, Calzolari and Panattoni (1996). */
  @Test
  void standardErrorsMatchTheDemGbpBenchmark() throws FitException {
    double[] hessian = {0.00846212, 0.00285271, 0.0265228, 0.0335527};
    double[] robust = {0.00918935, 0.00649319, 0.0535317, 0.0724614};
    double[] returns = demGbp();

    List<Estimate> estimates = Garch.estimates(Garch.fit(returns, null).parameters(), returns);

    for (int i = 0; i < 4; i++) {
      assertThat(estimates.get(i).hessianError()).isCloseTo(hessian[i], withinPercentage(0.001));
      assertThat(estimates.get(i).robustError()).isCloseTo(robust[i], withinPercentage(0.001));
    }
  }

  @Test
  void underIgarchAlphaAndBetaShareOneError() throws FitException {
    double[] returns = UsReturns.simple("AIG");
    GarchParameters fitted = Garch.fit(returns, null).parameters();

    List<Estimate> estimates = Garch.estimates(fitted, returns);

    assertThat(fitted.alpha() + fitted.beta()).isEqualTo(1);
    assertThat(estimates.get(2).robustError())
        .isPositive()
        .isCloseTo(estimates.get(3).robustError(), within(1e-12));
  }

  private static double[] demGbp() {
    return Shared.rows("data/dem-gbp.csv").stream()
        .mapToDouble(row -> row.number("return_percent"))
        .toArray();
  }
}
