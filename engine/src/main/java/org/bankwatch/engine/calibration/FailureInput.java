package org.bankwatch.engine.calibration;

import java.util.List;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Named;

/**
 * The inputs of the failure model. Each is zero for a bank whose price has stood still, and rises
 * as the price falls. Both grow like a logarithm, so the odds of failure go with a power of the
 * loss.
 */
public enum FailureInput implements Named {
  /** ln(1 + d / 0.1), where d is the log fall from the highest close of the year. */
  DRAWDOWN(Field.FAILURE_FACTOR_DRAWDOWN, Field.FAILURE_CHANGE_DRAWDOWN),
  /** asinh(l / 0.2), where l is the log loss over the year: negative after a gain. */
  YEAR_LOSS(Field.FAILURE_FACTOR_YEAR_LOSS, Field.FAILURE_CHANGE_YEAR_LOSS);

  public static final List<FailureInput> ALL = List.of(values());

  /**
   * What a share ordinarily stands below its high, and moves in a year. Less than this is noise.
   */
  private static final double USUAL_DRAWDOWN = 0.1;

  private static final double USUAL_MOVE = 0.2;

  /** Its part in the probability, and in the week's change. */
  public final Field factor;

  public final Field change;

  FailureInput(Field factor, Field change) {
    this.factor = factor;
    this.change = change;
  }

  /** All the inputs, in order. */
  public static double[] of(double priceToHigh, double yearsReturn) {
    double loss = -Math.log1p(yearsReturn) / USUAL_MOVE;
    return new double[] {
      Math.log1p(-Math.log(priceToHigh) / USUAL_DRAWDOWN),
      Math.copySign(Math.log(Math.abs(loss) + Math.sqrt(loss * loss + 1)), loss)
    };
  }
}
