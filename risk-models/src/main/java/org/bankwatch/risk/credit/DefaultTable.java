package org.bankwatch.risk.credit;

import java.util.Comparator;
import java.util.List;
import org.bankwatch.risk.arguments.Arguments;

/**
 * A user's mapping from distance to default to default probability: linear in the logarithm of the
 * probability between its points, and flat outside them.
 *
 * @param points at least one, in any order; the probability must not rise with the distance
 */
public record DefaultTable(List<Point> points) {
  /** One row of the table. The probability is above 0 and at most 1. */
  public record Point(double distance, double probability) {
    public Point {
      Arguments.finite("distance to default", distance);
      if (Arguments.positive("default probability", probability) > 1) {
        throw new IllegalArgumentException("default probability must be at most 1: " + probability);
      }
    }
  }

  public DefaultTable {
    Arguments.atLeast("the number of points", 1, points.size());
    points = points.stream().sorted(Comparator.comparingDouble(Point::distance)).toList();
    for (int i = 1; i < points.size(); i++) {
      Point near = points.get(i - 1);
      Point far = points.get(i);
      if (far.distance() == near.distance()) {
        throw new IllegalArgumentException("distance to default is given twice: " + far.distance());
      }
      if (far.probability() > near.probability()) {
        throw new IllegalArgumentException(
            "default probability must not rise with distance: %s at %s, but %s at %s"
                .formatted(near.probability(), near.distance(), far.probability(), far.distance()));
      }
    }
  }

  /** The default probability at a distance. */
  public double probability(double distanceToDefault) {
    Point near = points.get(0);
    if (Arguments.finite("distance to default", distanceToDefault) <= near.distance()) {
      return near.probability();
    }
    for (Point far : points) {
      if (distanceToDefault < far.distance()) {
        double share = (distanceToDefault - near.distance()) / (far.distance() - near.distance());
        double fall = Math.pow(far.probability() / near.probability(), share);
        return Math.max(far.probability(), near.probability() * fall);
      }
      near = far;
    }
    return near.probability();
  }
}
