package org.bankwatch.producers.simulator;

/**
 * The scripted part of the story, by calendar days since the crash: a market-wide scare that all
 * banks survive, then one bank's slide, crash and slow recovery. Levels are log prices.
 */
final class Script {
  static final double CRASH = StrictMath.log(0.45);

  private static final int SLIDE_DAYS = 150;
  private static final double SLIDE = StrictMath.log(0.45);
  private static final double SLIDE_TURBULENCE = 2.4;
  private static final double RECOVERY_DAYS = 250;

  private static final int SCARE_BEFORE_CRASH = 640;
  private static final int SCARE_DAYS = 40;
  private static final double SCARE = StrictMath.log(0.82);
  private static final double SCARE_TURBULENCE = 2.2;
  private static final double CALMING_DAYS = 60;

  private Script() {}

  static double failingLevel(long sinceCrash) {
    return sinceCrash < 0
        ? SLIDE * rise(sinceCrash, SLIDE_DAYS)
        : (SLIDE + CRASH) * StrictMath.exp(-sinceCrash / RECOVERY_DAYS);
  }

  static double failingTurbulence(long sinceCrash) {
    return 1 + (SLIDE_TURBULENCE - 1) * hump(sinceCrash, SLIDE_DAYS, RECOVERY_DAYS);
  }

  static double marketLevel(long sinceCrash) {
    return SCARE * hump(sinceCrash + SCARE_BEFORE_CRASH, SCARE_DAYS, RECOVERY_DAYS);
  }

  static double marketTurbulence(long sinceCrash) {
    double scare = hump(sinceCrash + SCARE_BEFORE_CRASH, SCARE_DAYS, CALMING_DAYS);
    return 1 + (SCARE_TURBULENCE - 1) * scare;
  }

  /** Rises from 0 to 1 in a straight line, and then decays. */
  private static double hump(long sincePeak, int risingDays, double decayDays) {
    return sincePeak < 0 ? rise(sincePeak, risingDays) : StrictMath.exp(-sincePeak / decayDays);
  }

  private static double rise(long sincePeak, int days) {
    return Math.max(0, 1 + (double) sincePeak / days);
  }
}
