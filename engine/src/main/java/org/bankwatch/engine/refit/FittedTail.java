package org.bankwatch.engine.refit;

import java.time.LocalDate;
import java.util.function.Consumer;
import org.bankwatch.engine.Model;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Reading.Fit;
import org.bankwatch.risk.credit.DefaultProbability;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.tail.ParetoTail;
import org.bankwatch.risk.tail.Tail;
import org.bankwatch.risk.tail.TailFit;
import org.jspecify.annotations.Nullable;

/** The extreme-value tail of a model's residuals. */
public record FittedTail(@Nullable ParetoTail tail, @Nullable Fit fit) {
  public static final FittedTail NONE = new FittedTail(null, null);

  public FittedTail refitted(double[] residuals, LocalDate day, Consumer<Model> failures) {
    try {
      TailFit fitted = Tail.fit(residuals, true);
      return new FittedTail(fitted.tail(), Fits.succeeded(fitted.status(), day));
    } catch (FitException e) {
      failures.accept(Model.TAIL);
      return new FittedTail(tail, Fits.failed(fit));
    }
  }

  /** Sets {@code evt_pd} from the DD of the model whose residuals these are. */
  public void addTo(Figures.Builder figures, Field distance) {
    if (!figures.has(distance)) {
      figures.absentLike(distance, Field.EVT_PD);
    } else if (tail == null) {
      figures.absent(Fits.whyUnfitted(fit), Field.EVT_PD);
    } else {
      figures.put(
          Field.EVT_PD, DefaultProbability.floored(tail.probability(figures.value(distance))));
    }
  }
}
