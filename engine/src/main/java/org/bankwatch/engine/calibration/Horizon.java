package org.bankwatch.engine.calibration;

import java.util.List;
import org.bankwatch.messages.Field;

/** The horizons of the failure probability. The model's periods run from one to the next. */
public enum Horizon {
  MONTH(30, Field.FAILURE_PD_1M, Field.FAILURE_MOVE_1M),
  QUARTER(91, Field.FAILURE_PD_3M, Field.FAILURE_MOVE_3M),
  YEAR(365, Field.FAILURE_PD_1Y, Field.FAILURE_MOVE_1Y);

  public static final List<Horizon> ALL = List.of(values());

  /** In calendar days. */
  public final int days;

  public final Field probability;

  /** Its log change since the last close, under one model. */
  public final Field move;

  Horizon(int days, Field probability, Field move) {
    this.days = days;
    this.probability = probability;
    this.move = move;
  }

  /** The period in which a day so far ahead falls; the number of periods if it is beyond all. */
  public static int periodOf(long daysAhead) {
    int period = 0;
    while (period < ALL.size() && daysAhead > ALL.get(period).days) {
      period++;
    }
    return period;
  }
}
