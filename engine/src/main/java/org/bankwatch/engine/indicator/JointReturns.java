package org.bankwatch.engine.indicator;

import java.util.Arrays;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.Rows;
import org.bankwatch.risk.garchm.ExcessReturn;

/**
 * A bank's returns beside the index's over the same spans. An index that misses a day counts as
 * unchanged on it, so the bank loses no return; one that has been silent for a week counts as gone.
 *
 * @param since the epoch day on which each span starts
 */
public record JointReturns(double[] bank, double[] index, double[] since, boolean includesLastDay) {
  static final int STALE_DAYS = 7;

  /** Rows of the bank are its return and the epoch day it runs from; of the index, its level. */
  static JointReturns of(Rows bankRows, Rows indexRows) {
    double[] bank = bankRows.column(MarketHistory.RETURN, bankRows.size());
    double[] since = bankRows.column(MarketHistory.SINCE, bankRows.size());
    double[] ends = bankRows.epochDays();
    double[] indexDays = indexRows.epochDays();
    double[] levels = indexRows.column(0, indexRows.size());
    double[] index = new double[bank.length];
    int count = 0;
    int at = -1;
    boolean joined = false;
    for (int row = 0; row < bank.length; row++) {
      int from = lastBy(indexDays, at, since[row]);
      at = lastBy(indexDays, from, ends[row]);
      joined = isFresh(indexDays, from, since[row]) && isFresh(indexDays, at, ends[row]);
      if (joined) {
        index[count] = levels[at] / levels[from] - 1;
        joined = Double.isFinite(index[count]);
      }
      if (joined) {
        bank[count] = bank[row];
        since[count++] = since[row];
      }
    }
    return new JointReturns(first(bank, count), first(index, count), first(since, count), joined);
  }

  private static double[] first(double[] values, int count) {
    return count == values.length ? values : Arrays.copyOf(values, count);
  }

  private static int lastBy(double[] days, int from, double day) {
    int row = from;
    while (row + 1 < days.length && days[row + 1] <= day) {
      row++;
    }
    return row;
  }

  private static boolean isFresh(double[] days, int row, double day) {
    return row >= 0 && day - days[row] <= STALE_DAYS;
  }

  public int size() {
    return bank.length;
  }

  /** Both series less the daily rate at the start of each span. */
  public JointReturns excess(ReferenceData reference, String system) {
    double[] rates = reference.ratesOrZero(system, since);
    double[] bankExcess = new double[size()];
    double[] indexExcess = new double[size()];
    for (int i = 0; i < size(); i++) {

      bankExcess[i] = ExcessReturn.of(bank[i], rates[i]);
      indexExcess[i] = ExcessReturn.of(index[i], rates[i]);
    }
    return new JointReturns(bankExcess, indexExcess, since, includesLastDay);
  }
}
