package org.bankwatch.engine.indicator;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.bankwatch.engine.state.Rows;
import org.bankwatch.risk.garchm.ExcessReturn;

/**
 * A bank's returns beside the index's over the same spans. An index that misses a day counts as
 * unchanged on it, so the bank loses no return; one that has been silent for a week counts as gone.
 *
 * @param since the epoch day on which each span starts
 */
public record JointReturns(double[] bank, double[] index, long[] since, boolean includesLastDay) {
  static final int STALE_DAYS = 7;

  /** Rows of the bank are its return and the epoch day it runs from; of the index, its level. */
  static JointReturns of(Rows bankRows, Rows indexRows) {
    double[] bank = new double[bankRows.size()];
    double[] index = new double[bank.length];
    long[] since = new long[bank.length];
    int count = 0;
    int at = -1;
    boolean joined = false;
    for (int row = 0; row < bank.length; row++) {
      long start = (long) bankRows.get(row, MarketHistory.SINCE);
      long end = bankRows.epochDay(row);
      int from = lastBy(indexRows, at, start);
      at = lastBy(indexRows, from, end);
      joined = isFresh(indexRows, from, start) && isFresh(indexRows, at, end);
      if (joined) {
        index[count] = indexRows.get(at, 0) / indexRows.get(from, 0) - 1;
        joined = Double.isFinite(index[count]);
      }
      if (joined) {
        bank[count] = bankRows.get(row, MarketHistory.RETURN);
        since[count++] = start;
      }
    }
    return new JointReturns(
        Arrays.copyOf(bank, count),
        Arrays.copyOf(index, count),
        Arrays.copyOf(since, count),
        joined);
  }

  private static int lastBy(Rows rows, int from, long epochDay) {
    int row = from;
    while (row + 1 < rows.size() && rows.epochDay(row + 1) <= epochDay) {
      row++;
    }
    return row;
  }

  private static boolean isFresh(Rows rows, int row, long epochDay) {
    return row >= 0 && epochDay - rows.epochDay(row) <= STALE_DAYS;
  }

  public int size() {
    return bank.length;
  }

  /** Both series less the daily rate at the start of each span. */
  public JointReturns excess(ToDoubleFunction<LocalDate> yearlyRate) {
    double[] bankExcess = new double[size()];
    double[] indexExcess = new double[size()];
    for (int i = 0; i < size(); i++) {
      double rate = yearlyRate.applyAsDouble(LocalDate.ofEpochDay(since[i]));
      bankExcess[i] = ExcessReturn.of(bank[i], rate);
      indexExcess[i] = ExcessReturn.of(index[i], rate);
    }
    return new JointReturns(bankExcess, indexExcess, since, includesLastDay);
  }
}
