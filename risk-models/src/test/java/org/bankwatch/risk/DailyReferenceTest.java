package org.bankwatch.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.bankwatch.risk.kmv.Kmv;
import org.bankwatch.risk.kmv.KmvSolution;
import org.bankwatch.risk.merton.Merton;
import org.bankwatch.risk.normal.Normal;
import org.bankwatch.risk.volatility.TailLoss;
import org.bankwatch.risk.volatility.Volatility;
import org.bankwatch.testkit.Shared;
import org.junit.jupiter.api.Test;

/** The models without fitted parameters, on real data, against values computed with NumPy. */
class DailyReferenceTest {
  private static final double TOLERANCE = 1e-6;

  @Test
  void everyReferenceRowHolds() {
    Map<String, UsBanks.Day> days =
        UsBanks.days().stream().collect(Collectors.toMap(day -> day.name, day -> day));
    List<Shared.Row> rows = Shared.rows("reference/daily.csv");
    assertThat(rows).hasSizeGreaterThan(1_000);
    for (Shared.Row row : rows) {
      UsBanks.Day day =
          Objects.requireNonNull(days.get(row.text("symbol") + " " + row.text("date")));
      double[] returns = day.logReturns();
      double volatility = Volatility.annualised(returns, 63, 252);
      check(row, "vol_21d", Volatility.annualised(returns, 21, 252));
      check(row, "vol_63d", volatility);
      check(row, "vol_250d", Volatility.annualised(returns, 250, 252));
      check(row, "var_95", TailLoss.var95(returns));
      check(row, "cvar_95", TailLoss.cvar95(returns));
      double distance =
          Merton.solve(day.marketCap, volatility, day.debt, day.rate)
              .orElseThrow()
              .distanceToDefault();
      check(row, "merton_dd", distance);
      check(row, "merton_pd", Normal.cdf(-distance));
      KmvSolution kmv = Kmv.solve(day.closes(), day.marketCap, day.debt, day.rate, 0).orElseThrow();
      check(row, "kmv_asset_vol", kmv.assetVolatility());
      check(row, "kmv_dd", kmv.distanceToDefault());
      check(row, "kmv_cstdev", kmv.conditionalVolatility());
      check(row, "kmv_cdd", kmv.conditionalDistanceToDefault());
    }
  }

  @Test
  void everyRealBankDayHasBothSolutions() {
    List<UsBanks.Day> days = UsBanks.days();
    assertThat(days).hasSizeGreaterThan(80_000);
    assertThat(days.stream().filter(day -> !solves(day)).map(day -> day.name)).isEmpty();
  }

  private static boolean solves(UsBanks.Day day) {
    double volatility = Volatility.annualised(day.logReturns(), 63, 252);
    return Merton.solve(day.marketCap, volatility, day.debt, day.rate).isPresent()
        && Kmv.solve(day.closes(), day.marketCap, day.debt, day.rate, 0).isPresent();
  }

  /** Relative throughout, except for distances, which pass through zero. */
  private static void check(Shared.Row row, String field, double actual) {
    double expected = row.number(field);
    double scale = Math.max(Math.abs(expected), field.endsWith("dd") ? 1 : 0);
    assertThat(actual)
        .as("%s of %s on %s", field, row.text("symbol"), row.text("date"))
        .isCloseTo(expected, within(TOLERANCE * scale));
  }
}
