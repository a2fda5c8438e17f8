package org.bankwatch.risk.fitting;

import java.util.ArrayList;
import java.util.Comparator;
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

  /** A damped step converges slowly, so it must promise this much less to be the last. */
  private static final double DAMPED_SHARE = 1e-3;

  /** The share of the promised rise that a step must deliver (Armijo's rule). */
  private static final double SUFFICIENT_RISE = 1e-4;

  /** A climb aimed this close to a known maximum, in squared standard errors, ends there. */
  private static final double SAME_MAXIMUM = 0.5;

  private final LogLikelihood likelihood;
  private final Region region;
  private final double lastRise;
  private final List<Summit> summits = new ArrayList<>();

  /**
   * Prepares a search.
   *
   * @param lastRise a step that promises less log-likelihood than this is a climb's last; what is
   *     left after it is of the order of the square
   */
  public Maximiser(LogLikelihood likelihood, Region region, double lastRise) {
    this.lastRise = lastRise;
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
      if (step.slope() < (step.isConcave() ? lastRise : DAMPED_SHARE * lastRise)) {
        Summit last = new Summit(step.target(), value(step.target()));
        summits.add(last.value() >= here.value() - DAMPED_SHARE * lastRise ? last : here);
        return;
      }
      here = searchAlong(here, step);
    }
  }

  /** The maxima reached so far, in that order. */
  public List<Maximum> maxima() {
    return summits.stream()
        .map(top -> new Maximum(region.toPoint(top.box()), top.value(), region.status(top.box())))
        .toList();
  }

  /** Whether a climb has reached a maximum that no bound holds, other than α + β ≤ 1. */
  public boolean hasInnerMaximum() {
    return summits.stream().anyMatch(summit -> !region.heldByPlainBound(summit.box()));
  }

  /** The highest maximum reached. */
  public Maximum best() throws FitException {
    return maxima().stream()
        .max(Comparator.comparingDouble(Maximum::value))
        .orElseThrow(
            () -> new FitException("the search for the likelihood's maximum did not converge"));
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
