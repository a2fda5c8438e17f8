package org.bankwatch.engine.indicator.failure;

import java.util.Optional;
import org.bankwatch.engine.calibration.FailureInput;
import org.bankwatch.engine.calibration.FailureModel;
import org.bankwatch.engine.calibration.Horizon;
import org.bankwatch.engine.indicator.BankDay;
import org.bankwatch.engine.indicator.BankIndicator;
import org.bankwatch.engine.indicator.Declaration;
import org.bankwatch.engine.indicator.Draft;
import org.bankwatch.engine.indicator.ReturnHistory;
import org.bankwatch.engine.indicator.price.PriceIndicator;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Kind;
import org.bankwatch.risk.hazard.Hazard;

/**
 * Applies the failure model. It keeps no state: earlier days are worked out again from the returns
 * under today's model, so a change of model is never a move.
 */
public final class FailureIndicator extends BankIndicator {
  private static final int WEEK = 5;
  private static final double[] STANDING_STILL = FailureInput.of(1, 0);

  private final Hazard hazard;

  public FailureIndicator(FailureModel model) {
    super(
        Declaration.gives(
                Field.FAILURE_PD_1M,
                Field.FAILURE_PD_3M,
                Field.FAILURE_PD_1Y,
                Field.FAILURE_MOVE_1M,
                Field.FAILURE_MOVE_3M,
                Field.FAILURE_MOVE_1Y,
                Field.FAILURE_FACTOR_DRAWDOWN,
                Field.FAILURE_FACTOR_YEAR_LOSS,
                Field.FAILURE_CHANGE_5D,
                Field.FAILURE_CHANGE_DRAWDOWN,
                Field.FAILURE_CHANGE_YEAR_LOSS)
            .needs(Field.PRICE_TO_HIGH, Field.RETURN_250D));
    hazard = model.hazard();
  }

  @Override
  public void evaluate(BankDay day, Draft draft) {
    // The model has seen only banks fail.
    Optional<Absence> unfit =
        day.price().instrument().kind() == Kind.BANK
            ? day.distrust()
            : Optional.of(Absence.NOT_APPLICABLE);
    draft.withhold(declared, unfit.orElse(Absence.WARMING_UP));
    if (unfit.isPresent()) {
      return;
    }
    double[] closes = ReturnHistory.closes(day.returns(), ReturnHistory.YEAR + WEEK);
    double[] now = inputs(closes, 0);
    double[] probabilities = hazard.probabilities(now);
    double[] factors = hazard.factors(STANDING_STILL, now);
    for (Horizon horizon : Horizon.ALL) {
      draft.figures.put(horizon.probability, probabilities[horizon.ordinal()]);
    }
    for (FailureInput input : FailureInput.ALL) {
      draft.figures.put(input.factor, factors[input.ordinal()]);
    }
    int daysBack = day.price().move() == null ? 0 : closes.length - 1 - ReturnHistory.YEAR;
    if (daysBack >= 1) {
      double[] before = hazard.probabilities(inputs(closes, 1));
      for (Horizon horizon : Horizon.ALL) {
        int place = horizon.ordinal();
        draft.figures.put(horizon.move, Math.log(probabilities[place] / before[place]));
      }
    }
    if (daysBack >= WEEK) {
      double[] changes = hazard.factors(inputs(closes, WEEK), now);
      double whole = 1;
      for (FailureInput input : FailureInput.ALL) {
        draft.figures.put(input.change, changes[input.ordinal()]);
        whole *= changes[input.ordinal()];
      }
      draft.figures.put(Field.FAILURE_CHANGE_5D, whole);
    }
  }

  private static double[] inputs(double[] closes, int daysAgo) {
    int day = closes.length - 1 - daysAgo;
    return FailureInput.of(
        PriceIndicator.priceToHigh(closes, day), PriceIndicator.yearsReturn(closes, day));
  }
}
