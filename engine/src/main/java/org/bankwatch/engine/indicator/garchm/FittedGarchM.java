package org.bankwatch.engine.indicator.garchm;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.Consumer;
import org.bankwatch.engine.Model;
import org.bankwatch.engine.indicator.JointReturns;
import org.bankwatch.engine.refit.Fits;
import org.bankwatch.engine.refit.FittedTail;
import org.bankwatch.engine.refit.RefitSchedule;
import org.bankwatch.engine.state.RollingWindow;
import org.bankwatch.messages.Reading.Fit;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.garchm.GarchM;
import org.bankwatch.risk.garchm.GarchMFit;
import org.bankwatch.risk.garchm.GarchMParameters;
import org.bankwatch.risk.garchm.GarchMPath;
import org.bankwatch.risk.garchm.GarchMVariances;
import org.jspecify.annotations.Nullable;

/**
 * A bank's GARCH-M model as it stands after a close.
 *
 * @param index what it was fitted against; absent in what 0.2 stored
 * @param recursion absent without parameters, and while the index is gone
 * @param month the month that the last attempt to fit was made for
 */
record FittedGarchM(
    @Nullable String index,
    @Nullable GarchMParameters parameters,
    @Nullable Recursion recursion,
    @Nullable Fit fit,
    FittedTail tail,
    long month) {

  static final FittedGarchM NONE =
      new FittedGarchM(null, null, null, null, FittedTail.NONE, RefitSchedule.NEVER);

  /**
   * Where the variances stand.
   *
   * @param recent the bank's last 21 variances, ending with that of the next day
   */
  record Recursion(GarchMVariances next, double[] recent) {
    static Recursion of(GarchMPath path) {
      double[] all = path.bankVariances();
      int from = Math.max(0, all.length - GarchM.DAYS_IN_MONTH);
      return new Recursion(path.next(), Arrays.copyOfRange(all, from, all.length));
    }
  }

  /** Parameters fitted against one index say nothing of another. */
  FittedGarchM against(String current) {
    FittedGarchM kept = index == null || index.equals(current) ? this : NONE;
    return new FittedGarchM(
        current, kept.parameters, kept.recursion, kept.fit, kept.tail, kept.month);
  }

  FittedGarchM with(@Nullable Recursion newRecursion) {
    return new FittedGarchM(index, parameters, newRecursion, fit, tail, month);
  }

  /**
   * Whether the variances now feed on themselves, so that only a refit makes them mean anything.
   */
  boolean hasRunAway() {
    return parameters != null && recursion != null && parameters.isExplosive(recursion.next());
  }

  FittedGarchM after(double bankExcess, double indexExcess) {
    if (parameters == null || recursion == null) {
      return this;
    }
    GarchMVariances next = parameters.next(recursion.next(), bankExcess, indexExcess);
    return with(
        new Recursion(
            next, RollingWindow.rolled(recursion.recent(), next.bank(), GarchM.DAYS_IN_MONTH)));
  }

  /** Runs the present parameters over the history, after a break in the index. */
  FittedGarchM refiltered(JointReturns excess) {
    if (parameters == null || excess.size() < RefitSchedule.FEWEST_RETURNS) {
      return this;
    }
    return with(Recursion.of(GarchM.filter(parameters, excess.bank(), excess.index())));
  }

  FittedGarchM refitted(
      JointReturns excess, LocalDate day, long newMonth, Consumer<Model> failures) {
    try {
      GarchMFit fitted =
          GarchM.fit(excess.bank(), excess.index(), parameters, RefitSchedule.LEAST_ALPHA);
      GarchMPath path = GarchM.filter(fitted.parameters(), excess.bank(), excess.index());
      return new FittedGarchM(
          index,
          fitted.parameters(),
          Recursion.of(path),
          Fits.succeeded(fitted.status(), day),
          tail.refitted(path.bankResiduals(), day, failures),
          newMonth);
    } catch (FitException e) {
      failures.accept(Model.GARCH_M);
      return new FittedGarchM(index, parameters, recursion, Fits.failed(fit), tail, newMonth);
    }
  }
}
