package org.bankwatch.engine.indicator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Reading;
import org.bankwatch.risk.credit.DefaultProbability;
import org.jspecify.annotations.Nullable;

/** A reading on its way down the list of indicators. */
public final class Draft {
  public final Figures.Builder figures;
  public final List<String> notes;
  public Reading.Fits fits;
  public @Nullable Field ddBasis;
  private final Reading start;

  public Draft(Reading start) {
    this.start = start;
    figures = start.figures().toBuilder();
    notes = new ArrayList<>(start.notes());
    fits = start.fits();
    ddBasis = start.ddBasis();
  }

  /** Whether an indicator has its required inputs. If not, its outputs are withheld. */
  public boolean admits(Declaration indicator) {
    for (Field input : indicator.required()) {
      if (!figures.has(input)) {
        withhold(indicator, figures.absence(input).orElse(Absence.WARMING_UP));
        return false;
      }
    }
    return true;
  }

  /** Makes all of an indicator's outputs absent. */
  public void withhold(Declaration indicator, Absence reason) {
    for (Field field : indicator.outputs()) {
      if (field.live() || !start.live()) {
        figures.absent(reason, field);
      }
    }
  }

  /** Sets a distance-to-default and its normal PD. */
  public void putDistance(Field dd, Field pd, double distance) {
    figures.put(dd, distance);
    if (figures.has(dd)) {
      figures.put(pd, DefaultProbability.of(distance));
    } else {
      figures.absentLike(dd, pd);
    }
  }

  /** Why the bank's returns cannot be believed today. It reads {@code garch_variance}. */
  public Optional<Absence> distrust() {
    return figures
        .absence(Field.GARCH_VARIANCE)
        .filter(reason -> reason != Absence.WARMING_UP && reason != Absence.FIT_FAILED);
  }

  public Reading reading(Reading.Status status) {
    return new Reading(
        start.symbol(),
        start.system(),
        start.date(),
        start.time(),
        start.live(),
        status,
        ddBasis,
        start.alertLevel(),
        figures.build(),
        fits,
        notes,
        start.revision(),
        start.simulated(),
        start.extendedHours());
  }
}
