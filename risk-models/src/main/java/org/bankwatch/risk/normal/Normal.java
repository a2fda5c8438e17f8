package org.bankwatch.risk.normal;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The standard normal distribution. */
public final class Normal {
  private static final double ROOT_HALF = Math.sqrt(0.5);
  private static final double DENSITY_AT_ZERO = 1 / Math.sqrt(2 * Math.PI);

  /** Up to this width, scaled by the density's steepness, three Taylor terms are exact to 1e-14. */
  private static final double NARROW = 0.02;

  private Normal() {}

  /**
   * Φ(x), with relative precision in the lower tail, so write {@code cdf(-x)} and never {@code 1 -
   * cdf(x)}. Below −38.5 the result is too small for a double and is 0.
   */
  public static double cdf(double x) {
    return 0.5 * Erfc.value(-number(x) * ROOT_HALF);
  }

  /** φ(x). */
  public static double density(double x) {
    return DENSITY_AT_ZERO * Math.exp(-0.5 * number(x) * x);
  }

  /** Φ(from + width) − Φ(from), keeping its relative precision however small the width is. */
  public static double between(double from, double width) {
    double middle = from + 0.5 * width;
    if (Math.abs(width) * (1 + Math.abs(middle)) > NARROW) {
      return middle > 0 ? cdf(-from) - cdf(-from - width) : cdf(from + width) - cdf(from);
    }
    double w2 = width * width;
    double m2w2 = (middle * width) * (middle * width);
    double series = 1 + (m2w2 - w2) / 24 + (m2w2 * (m2w2 - 6 * w2) + 3 * w2 * w2) / 1920;
    return density(middle) * width * series;
  }

  /** The x with Φ(x) = probability, which must lie strictly between 0 and 1. */
  public static double quantile(double probability) {
    if (!(probability > 0 && probability < 1)) {
      throw new IllegalArgumentException("probability must be between 0 and 1: " + probability);
    }
    return -InverseErfc.value(2 * probability) / ROOT_HALF;
  }

  private static double number(double x) {
    if (Double.isNaN(x)) {
      throw new IllegalArgumentException("x must be a number: " + x);
    }
    return x;
  }
}
