package org.bankwatch.risk.peers;

import java.util.OptionalDouble;

/**
 * One week's returns of some banks, weighted by their market caps at its start. A bank without a
 * cap counts as an average one: with no caps the weights are equal, and one such bank does not
 * change the others' weights among themselves. A cap of NaN or zero is unknown.
 */
public record Portfolio(int valued, double caps, double gains, int unvalued, double returns) {
  public static final Portfolio EMPTY = new Portfolio(0, 0, 0, 0, 0);

  public Portfolio with(double simpleReturn, double cap) {
    return changed(1, simpleReturn, cap);
  }

  /** The portfolio less one of its members. */
  public Portfolio without(double simpleReturn, double cap) {
    return changed(-1, simpleReturn, cap);
  }

  private Portfolio changed(int sign, double simpleReturn, double cap) {
    return cap > 0
        ? new Portfolio(
            valued + sign, caps + sign * cap, gains + sign * cap * simpleReturn, unvalued, returns)
        : new Portfolio(valued, caps, gains, unvalued + sign, returns + sign * simpleReturn);
  }

  /** Empty for a portfolio without members. */
  public OptionalDouble simpleReturn() {
    double total = (valued > 0 ? valued * gains / caps : 0) + (unvalued > 0 ? returns : 0);
    double mean = total / (valued + unvalued);
    return Double.isFinite(mean) ? OptionalDouble.of(mean) : OptionalDouble.empty();
  }
}
