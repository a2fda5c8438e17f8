package org.bankwatch.engine.indicator;

import org.bankwatch.engine.state.Rows;
import org.bankwatch.engine.state.Series;

/** The columns of an instrument's stored returns, which all its indicators share. */
public final class ReturnHistory {
  public static final int SIMPLE_RETURN = 0;
  public static final int LOG_RETURN = 1;
  public static final int LEVEL = 2;
  public static final Series SERIES = new Series("history", 3);
  public static final int YEAR = 250;

  /** The rows that every day comes with: enough for 50 weeks, even of seven trading days. */
  public static final int RECENT_ROWS = 52 * 7;

  private ReturnHistory() {}

  public static double[] row(double growth, double level) {
    return new double[] {growth - 1, Math.log(growth), level};
  }

  /** The adjusted closes around the last {@code returns} returns: one more than there are. */
  public static double[] closes(Rows rows, int returns) {
    double[] levels = rows.column(LEVEL, returns + 1);
    if (levels.length > returns || levels.length == 0) {
      return levels;
    }
    double[] withFirst = new double[levels.length + 1];
    withFirst[0] = levels[0] / (1 + rows.get(0, SIMPLE_RETURN));
    System.arraycopy(levels, 0, withFirst, 1, levels.length);
    return withFirst;
  }
}
