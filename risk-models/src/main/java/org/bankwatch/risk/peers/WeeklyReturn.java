package org.bankwatch.risk.peers;

/**
 * What a bank's share returned in a week: nothing during a halt, and all of it in the week after.
 *
 * @param value the simple return; NaN is unknown
 * @param comparable whether it is known and spans exactly one week, so that it can stand beside
 *     other banks'
 * @param startCap the market cap at the week's start; NaN is unknown
 */
public record WeeklyReturn(double value, boolean comparable, double startCap) {
  public Portfolio addTo(Portfolio portfolio) {
    return comparable ? portfolio.with(value, startCap) : portfolio;
  }

  /** The return of the others in a portfolio that this was added to; NaN if there are none. */
  public double peersIn(Portfolio all) {
    return (comparable ? all.without(value, startCap) : all).simpleReturn().orElse(Double.NaN);
  }

  /** The week's {@link PeerGap#difference}, or NaN if it is not comparable. */
  public double difference(double peersReturn) {
    return comparable ? PeerGap.difference(value, peersReturn) : Double.NaN;
  }
}
