package org.bankwatch.risk.fitting;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Climbs a likelihood by bounded Newton steps from any number of starts, and keeps the highest
 * maximum. Commons Math has no bounded optimiser that uses derivatives, and those without take
 * hundreds of evaluations where this takes five.
 */
public final class Maximiser {
  private static final int MAX_STEPS = 200;
  private static final int MAX_HALVINGS = 40;

  /** A step that promises less log-likelihood than this is the last; its own error is squared. */
  private static final double LAST_RISE = 1e-6;

  /** The same for a damped step, which converges more slowly. */
  private static final double LAST_DAMPED_RISE = 1e-9;

  /** The share of the promised rise that a step must deliver (Armijo's rule). */
  private static final double SUFFICIENT_RISE = 1e-4;

  /** A climb aimed this close to a known maximum, in squared standard errors, ends there. */
  private static final double SAME_MAXIMUM = 0.5;

  private final LogLikelihood likelihood;
  private final Region region;
  private final List<Summit> summits = new ArrayList<>();

  public Maximiser(LogLikelihood likelihood, Region region) {
    this.likelihood = likelihood;
    this.region = region;
  }

  /** A maximum of the likelihood. */
  public record Maximum(double[] point, double value, FitStatus status) {}

  private record Summit(double[] box, double value) {}

  /** Climbs from a start, which is first moved inside the region. A failed climb leaves nothing. */
  public void climbFrom(double[] start) {
    double[] box = region.toBox(start);
    Summit here = new Summit(box, value(box));
    for (int i = 0; i < MAX_STEPS && here != null && Double.isFinite(here.value()); i++) {
      NewtonStep step = stepFrom(here.box());
      if (!step.isSound() || leadsToKnownSummit(here, step)) {
        return;
      }
      if (step.slope() < (step.isConcave() ? LAST_RISE : LAST_DAMPED_RISE)) {
        Summit last = new Summit(step.target(), value(step.target()));
        summits.add(last.value() >= here.value() - LAST_DAMPED_RISE ? last : here);
        return;
      }
      here = searchAlong(here, step);
    }
  }

  /** Whether any climb has reached a maximum. */
  public boolean hasMaximum() {
    return !summits.isEmpty();
  }

  /** The highest maximum reached. */
  public Maximum best() throws FitException {
    if (summits.isEmpty()) {
      throw new FitException("the search for the likelihood's maximum did not converge");
    }
    Summit best = summits.get(0);
    for (Summit summit : summits) {
      if (summit.value() > best.value() + LAST_RISE) {
        best = summit;
      }
    }
    return new Maximum(region.toPoint(best.box()), best.value(), region.status(best.box()));
  }

  private NewtonStep stepFrom(double[] box) {
    return new NewtonStep(
        region, box, region.chainRule(box, likelihood.derivatives(region.toPoint(box), null)));
  }

  private boolean leadsToKnownSummit(Summit here, NewtonStep step) {
    for (Summit summit : summits) {
      if (step.isConcave()
          && summit.value() >= here.value()
          && step.squaredDistanceTo(summit.box()) < SAME_MAXIMUM) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Summit searchAlong(Summit here, NewtonStep step) {
    double[] box = step.target();
    double fraction = 1;
    for (int halving = 0; halving < MAX_HALVINGS; halving++) {
      double value = value(box);
      if (Double.isFinite(value)
          && value > here.value() + SUFFICIENT_RISE * fraction * step.slope()) {
        return new Summit(box, value);
      }
      fraction /= 2;
      box = along(here.box(), step.target(), fraction);
    }
    return null;
  }

  private double[] along(double[] from, double[] to, double fraction) {
    double[] box = new double[from.length];
    for (int i = 0; i < box.length; i++) {
      box[i] = from[i] + fraction * (to[i] - from[i]);
    }
    return region.clamp(box);
  }

  private double value(double[] box) {
    return likelihood.value(region.toPoint(box));
  }
}
