package org.bankwatch.producers.simulator;

/** A log level that takes GARCH(1,1) steps and drifts slowly back to zero, so it stays sane. */
final class Factor {
  private static final double ALPHA = 0.07;
  private static final double BETA = 0.89;
  private static final double DAILY_PULL = 0.003;

  /** GARCH has rare runaway spells, which among 10,000 banks would be unscripted failures. */
  private static final double MOST_VARIANCE_OVER_USUAL = 9;

  private final Dice dice;
  private final double usualVariance;
  private double variance;
  private double scale = 1;
  private double level;

  Factor(Dice dice, double dailyVolatility) {
    this.dice = dice;
    usualVariance = dailyVolatility * dailyVolatility;
    variance = usualVariance;
  }

  /** Takes a day's step, {@code turbulence} times the ordinary size. */
  void step(double turbulence) {
    double surprise = Math.sqrt(variance) * dice.shock();
    scale = turbulence;
    level += turbulence * surprise - DAILY_PULL * turbulence * turbulence * level;
    double next =
        (1 - ALPHA - BETA) * usualVariance + ALPHA * surprise * surprise + BETA * variance;
    variance = Math.min(next, MOST_VARIANCE_OVER_USUAL * usualVariance);
  }

  double level() {
    return level;
  }

  /** Of the next step. */
  double variance() {
    return scale * scale * variance;
  }
}
