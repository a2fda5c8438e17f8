package org.bankwatch.engine.indicator.merton;

import java.util.Optional;
import org.bankwatch.engine.indicator.BankDay;
import org.bankwatch.engine.indicator.BankIndicator;
import org.bankwatch.engine.indicator.Declaration;
import org.bankwatch.engine.indicator.Draft;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Field;
import org.bankwatch.risk.merton.Merton;
import org.bankwatch.risk.merton.MertonSolution;

/** Solves Merton's equations on each of three volatilities. */
public final class MertonIndicator extends BankIndicator {
  public MertonIndicator() {
    super(
        Declaration.gives(
                Field.MERTON_DD,
                Field.MERTON_PD,
                Field.MERTON_GARCH_DD,
                Field.MERTON_GARCH_PD,
                Field.MERTON_IMPLIED_DD,
                Field.MERTON_IMPLIED_PD,
                Field.DISTANCE_TO_CAPITAL)
            .needs(Field.EQUITY_RATIO, Field.MARKET_CAP, Field.LIABILITIES)
            .reads(Field.RATE, Field.VOL_63D, Field.GARCH_VOL, Field.IMPLIED_VOL));
  }

  /** The solution on the draft's liabilities and rate. */
  public static Optional<MertonSolution> solve(Draft draft, double equity, double volatility) {
    double rate = draft.figures.has(Field.RATE) ? draft.figures.value(Field.RATE) : 0;
    return Merton.solve(equity, volatility, draft.figures.value(Field.LIABILITIES), rate);
  }

  @Override
  public void evaluate(BankDay day, Draft draft) {
    put(draft, Field.VOL_63D, Field.MERTON_DD, Field.MERTON_PD);
    put(draft, Field.IMPLIED_VOL, Field.MERTON_IMPLIED_DD, Field.MERTON_IMPLIED_PD);
    put(draft, Field.GARCH_VOL, Field.MERTON_GARCH_DD, Field.MERTON_GARCH_PD)
        .ifPresentOrElse(
            solution -> draft.figures.put(Field.DISTANCE_TO_CAPITAL, solution.distanceToCapital()),
            () -> draft.figures.absentLike(Field.MERTON_GARCH_DD, Field.DISTANCE_TO_CAPITAL));
  }

  private static Optional<MertonSolution> put(Draft draft, Field volatility, Field dd, Field pd) {
    if (!draft.figures.has(volatility)) {
      draft.figures.absentLike(volatility, dd, pd);
      return Optional.empty();
    }
    Optional<MertonSolution> solution =
        solve(draft, draft.figures.value(Field.MARKET_CAP), draft.figures.value(volatility));
    solution.ifPresentOrElse(
        found -> draft.putDistance(dd, pd, found.distanceToDefault()),
        () -> draft.figures.absent(Absence.NO_SOLUTION, dd, pd));
    return solution;
  }
}
