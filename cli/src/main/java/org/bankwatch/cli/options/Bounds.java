package org.bankwatch.cli.options;

import org.bankwatch.messages.BadInputException;

/** Refuses an option's value that is out of range. */
public final class Bounds {
  private static final int HIGHEST_PORT = 65_535;
  private static final int FEWEST_RETURNS = 20;
  private static final int MOST_RETURNS = 100_000;

  private Bounds() {}

  public static int within(String option, int value, int least, int most) {
    if (value < least || value > most) {
      throw new BadInputException(
          option + " must be from " + least + " to " + most + ", not " + value);
    }
    return value;
  }

  public static int port(String option, int value) {
    return within(option, value, 0, HIGHEST_PORT);
  }

  public static int window(String option, int returns) {
    return within(option, returns, FEWEST_RETURNS, MOST_RETURNS);
  }

  public static double drift(String option, double value) {
    if (!(Math.abs(value) <= 1)) {
      throw new BadInputException(
          option + " must be a decimal from -1 to 1 (0.05 is 5%), not " + value);
    }
    return value;
  }
}
