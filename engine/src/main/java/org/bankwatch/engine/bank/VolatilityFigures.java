package org.bankwatch.engine.bank;

import static org.bankwatch.messages.Absence.WARMING_UP;

import java.util.Arrays;
import org.bankwatch.engine.calendar.Weeks;
import org.bankwatch.engine.refit.Fits;
import org.bankwatch.engine.state.Rows;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.risk.volatility.HallMiles;
import org.bankwatch.risk.volatility.Illiquidity;
import org.bankwatch.risk.volatility.TailLoss;
import org.bankwatch.risk.volatility.Volatility;

/** The figures that prices alone give. */
final class VolatilityFigures {
  /** Enough days for 50 weeks, even of seven trading days. */
  static final int ROWS_NEEDED = 52 * 7;

  private static final int WEEKS = 50;
  private static final int QUARTER = 63;
  private static final Field[] GARCH_FIELDS = {
    Field.GARCH_VARIANCE, Field.GARCH_VOL, Field.HALL_MILES_DD, Field.HALL_MILES_PD
  };

  private VolatilityFigures() {}

  /** Whether the price stands still so often that its volatility would flatter the bank. */
  static boolean isIlliquid(Rows rows) {
    double[] returns = rows.column(History.SIMPLE_RETURN, Illiquidity.RECENT_DAYS);
    return Illiquidity.after(returns, returns.length);
  }

  static void add(Figures.Builder figures, Rows rows, FittedGarch garch, boolean endsWeek) {
    double[] returns = rows.column(History.LOG_RETURN, History.YEAR);
    rolling(figures, Field.VOL_21D, returns, 21);
    rolling(figures, Field.VOL_63D, returns, QUARTER);
    rolling(figures, Field.VOL_250D, returns, History.YEAR);
    double[] weekly = weeklyReturns(rows, endsWeek);
    if (weekly.length == WEEKS) {
      figures.put(Field.VOL_50W, Volatility.annualised(weekly, WEEKS, 52));
    } else {
      figures.absent(WARMING_UP, Field.VOL_50W);
    }
    if (returns.length == History.YEAR) {
      figures.put(Field.VAR_95, TailLoss.var95(returns));
      figures.put(Field.CVAR_95, TailLoss.cvar95(returns));
    } else {
      figures.absent(WARMING_UP, Field.VAR_95, Field.CVAR_95);
    }
    addGarch(figures, garch);
  }

  static void withhold(Figures.Builder figures, Absence reason) {
    figures.absent(reason, GARCH_FIELDS);
    figures.absent(
        reason,
        Field.VOL_21D,
        Field.VOL_63D,
        Field.VOL_250D,
        Field.VOL_50W,
        Field.VAR_95,
        Field.CVAR_95,
        Field.VOL_SPIKE);
  }

  /** Today's price over the highest close of the past year, or of all there are. */
  static double priceToHigh(Rows rows) {
    double[] closes = History.closes(rows, History.YEAR - 1);
    double high = 0;
    for (double close : closes) {
      high = Math.max(high, close);
    }
    return closes.length == 0 ? 1 : closes[closes.length - 1] / high;
  }

  private static void addGarch(Figures.Builder figures, FittedGarch garch) {
    if (garch.parameters() == null) {
      Absence reason = Fits.whyUnfitted(garch.fit());
      figures.absent(reason, GARCH_FIELDS).absent(reason, Field.VOL_SPIKE);
      return;
    }
    double volatility = HallMiles.annualVolatility(garch.variance());
    figures.put(Field.GARCH_VARIANCE, garch.variance()).put(Field.GARCH_VOL, volatility);
    Distances.put(
        figures,
        Field.HALL_MILES_DD,
        Field.HALL_MILES_PD,
        HallMiles.distanceToDefault(garch.variance()));
    figures.put(Field.VOL_SPIKE, volatility / figures.value(Field.VOL_250D));
  }

  private static void rolling(Figures.Builder figures, Field field, double[] returns, int days) {
    if (returns.length >= days) {
      figures.put(field, Volatility.annualised(returns, days, Volatility.TRADING_DAYS_PER_YEAR));
    } else {
      figures.absent(WARMING_UP, field);
    }
  }

  /** Returns between the last closes of finished ISO weeks, newest first. */
  private static double[] weeklyReturns(Rows rows, boolean endsWeek) {
    double[] returns = new double[WEEKS];
    int count = -1;
    double later = 0;
    int last = rows.size() - 1;
    for (int row = last; row >= 0 && count < WEEKS; row--) {
      if (row == last ? endsWeek : week(rows, row) != week(rows, row + 1)) {
        double level = rows.get(row, History.LEVEL);
        if (count >= 0) {
          returns[count] = Math.log(later / level);
        }
        later = level;
        count++;
      }
    }
    return Arrays.copyOf(returns, Math.max(count, 0));
  }

  private static long week(Rows rows, int row) {
    return Weeks.ofEpochDay(rows.epochDay(row));
  }
}
