package org.bankwatch.engine.refit;

import java.time.LocalDate;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Reading.Fit;
import org.bankwatch.messages.Reading.Outcome;
import org.bankwatch.risk.fitting.FitStatus;
import org.jspecify.annotations.Nullable;

/** How an attempt to fit shows in a reading. */
public final class Fits {
  private Fits() {}

  public static Fit succeeded(FitStatus status, LocalDate day) {
    Outcome outcome =
        switch (status) {
          case CONVERGED -> Outcome.CONVERGED;
          case IGARCH -> Outcome.IGARCH;
          case ON_BOUND -> Outcome.ON_BOUND;
        };
    return new Fit(outcome, day);
  }

  /** Keeps the date of the last good parameters, which stay in use. */
  public static Fit failed(@Nullable Fit before) {
    return new Fit(Outcome.FAILED, before == null ? null : before.fittedOn());
  }

  /** Why a model with this record has no parameters. */
  public static Absence whyUnfitted(@Nullable Fit fit) {
    return fit == null ? Absence.WARMING_UP : Absence.FIT_FAILED;
  }
}
