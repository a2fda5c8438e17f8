package org.bankwatch.engine.bank;

import java.util.Optional;
import org.bankwatch.engine.reference.Debts;
import org.bankwatch.engine.state.Rows;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Fact.BalanceSheet;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.risk.kmv.Kmv;
import org.bankwatch.risk.kmv.KmvSolution;
import org.bankwatch.risk.merton.Merton;
import org.bankwatch.risk.merton.MertonSolution;

/** The Merton family, for a bank whose market cap and balance sheet are both known. */
record StructuralFigures(double marketCap, BalanceSheet sheet, double rate) {
  private static final Field[] KMV_FIELDS = {
    Field.KMV_ASSET_VOL,
    Field.KMV_DD,
    Field.KMV_PD,
    Field.KMV_CSTDEV,
    Field.KMV_CDD,
    Field.KMV_CPD,
    Field.REAL_CAPITAL,
    Field.REQUIRED_CAPITAL
  };

  static void withhold(Figures.Builder figures, Absence reason) {
    figures.absent(reason, KMV_FIELDS);
    figures.absent(
        reason,
        Field.EQUITY_RATIO,
        Field.MERTON_DD,
        Field.MERTON_PD,
        Field.MERTON_GARCH_DD,
        Field.MERTON_GARCH_PD,
        Field.MERTON_IMPLIED_DD,
        Field.MERTON_IMPLIED_PD,
        Field.DISTANCE_TO_CAPITAL);
  }

  /** Needs the volatilities to be in {@code figures} already. */
  void add(Figures.Builder figures, Rows rows, double drift) {
    figures.put(Field.EQUITY_RATIO, marketCap / (marketCap + sheet.liabilities()));
    merton(figures, Field.VOL_63D, Field.MERTON_DD, Field.MERTON_PD);
    merton(figures, Field.IMPLIED_VOL, Field.MERTON_IMPLIED_DD, Field.MERTON_IMPLIED_PD);
    merton(figures, Field.GARCH_VOL, Field.MERTON_GARCH_DD, Field.MERTON_GARCH_PD)
        .ifPresentOrElse(
            solution -> figures.put(Field.DISTANCE_TO_CAPITAL, solution.distanceToCapital()),
            () -> figures.absentLike(Field.MERTON_GARCH_DD, Field.DISTANCE_TO_CAPITAL));
    if (!figures.has(Field.VOL_250D)) {
      figures.absentLike(Field.VOL_250D, KMV_FIELDS);
      return;
    }
    Kmv.solve(History.closes(rows, History.YEAR), marketCap, Debts.defaultPoint(sheet), rate, drift)
        .ifPresentOrElse(
            solution -> addKmv(figures, solution),
            () -> figures.absent(Absence.NO_SOLUTION, KMV_FIELDS));
  }

  Optional<MertonSolution> solve(double equity, double volatility) {
    return Merton.solve(equity, volatility, sheet.liabilities(), rate);
  }

  private Optional<MertonSolution> merton(
      Figures.Builder figures, Field volatility, Field dd, Field pd) {
    if (!figures.has(volatility)) {
      figures.absentLike(volatility, dd, pd);
      return Optional.empty();
    }
    Optional<MertonSolution> solution = solve(marketCap, figures.value(volatility));
    solution.ifPresentOrElse(
        found -> Distances.put(figures, dd, pd, found.distanceToDefault()),
        () -> figures.absent(Absence.NO_SOLUTION, dd, pd));
    return solution;
  }

  private void addKmv(Figures.Builder figures, KmvSolution solution) {
    figures.put(Field.KMV_ASSET_VOL, solution.assetVolatility());
    figures.put(Field.KMV_CSTDEV, solution.conditionalVolatility());
    Distances.put(figures, Field.KMV_DD, Field.KMV_PD, solution.distanceToDefault());
    Distances.put(figures, Field.KMV_CDD, Field.KMV_CPD, solution.conditionalDistanceToDefault());
    figures.put(Field.REAL_CAPITAL, solution.realCapital(sheet.totalEquity(), sheet.totalAssets()));
    figures.put(
        Field.REQUIRED_CAPITAL, solution.requiredCapital(sheet.totalEquity(), sheet.totalAssets()));
  }
}
