package org.bankwatch.engine.bank;

import org.bankwatch.engine.state.Rows;
import org.bankwatch.engine.state.Series;

/** The columns of a bank's stored days. A figure that was absent is stored as NaN. */
final class History {
  static final int SIMPLE_RETURN = 0;
  static final int LOG_RETURN = 1;
  static final int LEVEL = 2;
  static final int HALL_MILES_DD = 3;
  static final int CDS_SPREAD = 4;

  /** One row for each return. */
  static final Series RETURNS = new Series("returns", 5);

  static final int YEAR = 250;

  private History() {}

  /** The adjusted closes around the last {@code returns} returns: one more than there are. */
  static double[] closes(Rows rows, int returns) {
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
