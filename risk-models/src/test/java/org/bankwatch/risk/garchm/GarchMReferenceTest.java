package org.bankwatch.risk.garchm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.bankwatch.risk.fitting.Estimate;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.fitting.FitStatus;
import org.bankwatch.risk.fitting.UsReturns;
import org.bankwatch.risk.tail.Tail;
import org.bankwatch.risk.tail.TailFit;
import org.bankwatch.testkit.Shared;
import org.junit.jupiter.api.Test;

class GarchMReferenceTest {
  @Test
  void wholeSampleFitsMatchTheReference() throws FitException {
    List<Shared.Row> rows = Shared.rows("reference/garch-m.csv");
    assertThat(rows).hasSize(6);
    for (Shared.Row row : rows) {
      String symbol = row.text("symbol");
      double[] bank = UsReturns.excess(symbol);
      double[] market = market(bank.length);

      GarchMFit fit = GarchM.fit(bank, market, null);

      assertThat(bank).hasSize((int) row.number("returns"));
      assertThat(fit.status()).as(symbol).isEqualTo(FitStatus.CONVERGED);
      assertThat(fit.logLikelihood())
          .as(symbol)
          .isCloseTo(row.number("log_likelihood"), within(1e-3));
      assertThat(GarchM.filter(fit.parameters(), bank, market).next().bank())
          .as(symbol)
          .isCloseTo(row.number("next_variance"), withinPercentage(0.1));
      for (Estimate estimate : GarchM.estimates(fit.parameters(), bank, market)) {
        assertThat(estimate.value())
            .as("%s %s", symbol, estimate.name())
            .isCloseTo(row.number(estimate.name()), withinPercentage(0.1));
      }
    }
  }

  @Test
  void residualsMatchTheReference() throws FitException {
    double[] expected =
        Shared.rows("reference/residuals-JPM.csv").stream()
            .mapToDouble(row -> row.number("residual"))
            .toArray();

    assertThat(residuals("JPM")).containsExactly(expected, within(1e-3));
  }

  @Test
  void tailsOfTheResidualsMatchTheReference() throws FitException {
    List<Shared.Row> rows = Shared.rows("reference/gpd.csv");
    assertThat(rows).hasSize(6);
    for (Shared.Row row : rows) {
      TailFit fit = Tail.fit(residuals(row.text("symbol")), false);

      double[] actual = {
        fit.tail().residuals(),
        fit.tail().exceedances(),
        fit.tail().threshold(),
        fit.tail().scale(),
        fit.tail().shape(),
        fit.scale().hessianError(),
        fit.shape().hessianError(),
        fit.logLikelihood()
      };
      double[] expected =
          row.cells().getFields().stream().skip(1).mapToDouble(Double::parseDouble).toArray();
      assertThat(actual).as(row.text("symbol")).containsExactly(expected, within(1e-3));
    }
  }

  private static double[] residuals(String symbol) throws FitException {
    double[] bank = UsReturns.excess(symbol);
    double[] market = market(bank.length);
    return GarchM.filter(GarchM.fit(bank, market, null).parameters(), bank, market).bankResiduals();
  }

  private static double[] market(int days) {
    return Arrays.copyOf(UsReturns.excess(UsReturns.INDEX), days);
  }
}
