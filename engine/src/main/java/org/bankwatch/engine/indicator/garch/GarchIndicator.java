package org.bankwatch.engine.indicator.garch;

import java.util.Optional;
import org.bankwatch.engine.indicator.BankDay;
import org.bankwatch.engine.indicator.BankIndicator;
import org.bankwatch.engine.indicator.Declaration;
import org.bankwatch.engine.indicator.Draft;
import org.bankwatch.engine.indicator.ReturnHistory;
import org.bankwatch.engine.prices.CleanPrice;
import org.bankwatch.engine.refit.Fits;
import org.bankwatch.engine.refit.RefitSchedule;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Reading;
import org.bankwatch.risk.volatility.HallMiles;

/** Runs a bank's GARCH recursion, and refits it each month. */
public final class GarchIndicator extends BankIndicator {
  public static final Slot<FittedGarch> MODEL = Slot.of("garch", FittedGarch.class);

  public GarchIndicator() {
    super(
        Declaration.gives(
                Field.GARCH_VARIANCE,
                Field.GARCH_VOL,
                Field.VOL_SPIKE,
                Field.HALL_MILES_DD,
                Field.HALL_MILES_PD,
                Field.EVT_PD)
            .reads(Field.VOL_250D)
            .keeps(MODEL));
  }

  /** The model as the last close left it. */
  public static FittedGarch before(BankDay day) {
    return day.store().getOr(MODEL, day.symbol(), FittedGarch.NONE);
  }

  private static FittedGarch after(BankDay day) {
    CleanPrice.Move move = day.price().move();
    return move == null ? before(day) : before(day).after(move.growth() - 1);
  }

  @Override
  public void evaluate(BankDay day, Draft draft) {
    FittedGarch model = after(day);
    draft.fits = new Reading.Fits(model.fit(), null, model.tail().fit());
    Optional<Absence> distrust = day.distrust();
    if (distrust.isPresent() || model.parameters() == null) {
      draft.withhold(declared, distrust.orElse(Fits.whyUnfitted(model.fit())));
      return;
    }
    double volatility = HallMiles.annualVolatility(model.variance());
    draft.figures.put(Field.GARCH_VARIANCE, model.variance()).put(Field.GARCH_VOL, volatility);
    draft.figures.put(Field.VOL_SPIKE, volatility / draft.figures.value(Field.VOL_250D));
    draft.putDistance(
        Field.HALL_MILES_DD, Field.HALL_MILES_PD, HallMiles.distanceToDefault(model.variance()));
    model.tail().addTo(draft.figures, Field.HALL_MILES_DD);
  }

  @Override
  public void advance(BankDay day, Figures figures) {
    FittedGarch model = after(day);
    long month = RefitSchedule.monthServed(day.price().schedule(), day.date());
    if (month > model.month() && day.returns().size() >= RefitSchedule.FEWEST_RETURNS) {
      double[] returns =
          ReturnHistory.SERIES
              .last(day.store(), day.symbol(), RefitSchedule.MOST_RETURNS)
              .column(ReturnHistory.SIMPLE_RETURN, RefitSchedule.MOST_RETURNS);
      boolean withTail = day.reference().index(day.system()).isEmpty();
      model = model.refitted(returns, day.date(), month, withTail, day.events()::fitFailed);
    }
    day.store().put(MODEL, day.symbol(), model);
  }
}
