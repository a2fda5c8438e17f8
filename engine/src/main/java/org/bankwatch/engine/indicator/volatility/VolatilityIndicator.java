package org.bankwatch.engine.indicator.volatility;

import java.util.Arrays;
import java.util.Optional;
import org.bankwatch.engine.calendar.Weeks;
import org.bankwatch.engine.indicator.BankDay;
import org.bankwatch.engine.indicator.BankIndicator;
import org.bankwatch.engine.indicator.Declaration;
import org.bankwatch.engine.indicator.Draft;
import org.bankwatch.engine.indicator.ReturnHistory;
import org.bankwatch.engine.state.Rows;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Field;
import org.bankwatch.risk.volatility.TailLoss;
import org.bankwatch.risk.volatility.Volatility;

/** The spread and the worst of a window of returns. */
public final class VolatilityIndicator extends BankIndicator {
  private static final int WEEKS = 50;

  public VolatilityIndicator() {
    super(
        Declaration.gives(
            Field.VOL_21D,
            Field.VOL_63D,
            Field.VOL_250D,
            Field.VOL_50W,
            Field.VAR_95,
            Field.CVAR_95));
  }

  @Override
  public void evaluate(BankDay day, Draft draft) {
    Optional<Absence> distrust = day.distrust();
    draft.withhold(declared, distrust.orElse(Absence.WARMING_UP));
    if (distrust.isPresent()) {
      return;
    }
    double[] returns = day.returns().column(ReturnHistory.LOG_RETURN, ReturnHistory.YEAR);
    rolling(draft, Field.VOL_21D, returns, 21);
    rolling(draft, Field.VOL_63D, returns, 63);
    rolling(draft, Field.VOL_250D, returns, ReturnHistory.YEAR);
    double[] weekly = weeklyReturns(day.returns(), day.price().schedule().endsWeek(day.date()));
    if (weekly.length == WEEKS) {
      draft.figures.put(Field.VOL_50W, Volatility.annualised(weekly, WEEKS, 52));
    }
    if (returns.length == ReturnHistory.YEAR) {
      draft.figures.put(Field.VAR_95, TailLoss.var95(returns));
      draft.figures.put(Field.CVAR_95, TailLoss.cvar95(returns));
    }
  }

  private static void rolling(Draft draft, Field field, double[] returns, int days) {
    if (returns.length >= days) {
      draft.figures.put(
          field, Volatility.annualised(returns, days, Volatility.TRADING_DAYS_PER_YEAR));
    }
  }

  /** Returns between the last closes of finished ISO weeks, newest first. */
  private static double[] weeklyReturns(Rows rows, boolean endsWeek) {
    double[] returns = new double[WEEKS];
    int count = -1;
    double later = 0;
    double[] days = rows.epochDays();
    int last = days.length - 1;
    long laterMonday = 0;
    for (int row = last; row >= 0 && count < WEEKS; row--) {
      if (row < last && (long) days[row] >= laterMonday) {
        continue;
      }
      laterMonday = Weeks.mondayOfEpochDay((long) days[row]);
      if (row < last || endsWeek) {
        double level = rows.get(row, ReturnHistory.LEVEL);
        if (count >= 0) {
          returns[count] = Math.log(later / level);
        }
        later = level;
        count++;
      }
    }
    return Arrays.copyOf(returns, Math.max(count, 0));
  }
}
