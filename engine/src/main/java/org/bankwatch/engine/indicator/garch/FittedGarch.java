package org.bankwatch.engine.indicator.garch;

import java.time.LocalDate;
import java.util.function.Consumer;
import org.bankwatch.engine.Model;
import org.bankwatch.engine.refit.Fits;
import org.bankwatch.engine.refit.FittedTail;
import org.bankwatch.engine.refit.RefitSchedule;
import org.bankwatch.messages.Reading.Fit;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.garch.Garch;
import org.bankwatch.risk.garch.GarchFit;
import org.bankwatch.risk.garch.GarchParameters;
import org.jspecify.annotations.Nullable;

/**
 * A bank's GARCH model as it stands after a close.
 *
 * @param variance the variance of the next day's return, once there are parameters
 * @param month the month that the last attempt to fit was made for
 */
public record FittedGarch(
    @Nullable GarchParameters parameters,
    double variance,
    @Nullable Fit fit,
    FittedTail tail,
    long month) {

  static final FittedGarch NONE =
      new FittedGarch(null, 0, null, FittedTail.NONE, RefitSchedule.NEVER);

  FittedGarch after(double simpleReturn) {
    return parameters == null
        ? this
        : new FittedGarch(parameters, parameters.next(variance, simpleReturn), fit, tail, month);
  }

  /**
   * Fits again, or keeps what it has.
   *
   * @param withTail false where the system has an index, as the tail is then GARCH-M's
   */
  FittedGarch refitted(
      double[] returns, LocalDate day, long newMonth, boolean withTail, Consumer<Model> failures) {
    try {
      GarchFit fitted = Garch.fit(returns, parameters, RefitSchedule.LEAST_ALPHA);
      FittedTail newTail =
          withTail
              ? tail.refitted(Garch.residuals(fitted.parameters(), returns), day, failures)
              : FittedTail.NONE;
      return new FittedGarch(
          fitted.parameters(),
          fitted.nextVariance(),
          Fits.succeeded(fitted.status(), day),
          newTail,
          newMonth);
    } catch (FitException e) {
      failures.accept(Model.GARCH);
      return new FittedGarch(parameters, variance, Fits.failed(fit), tail, newMonth);
    }
  }
}
