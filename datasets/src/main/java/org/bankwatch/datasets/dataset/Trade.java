package org.bankwatch.datasets.dataset;

import java.time.Instant;

/**
 * A row of a file of trades.
 *
 * @param day the date at the exchange, as days since 1970
 * @param symbol its number among the symbols met
 * @param source its table's number
 * @param position its line, negated in a file that has the newest first
 */
record Trade(int day, long second, int nano, int symbol, double price, int source, long position)
    implements Comparable<Trade> {
  Instant time() {
    return Instant.ofEpochSecond(second, nano);
  }

  int compareTime(Trade other) {
    if (day != other.day) {
      return Integer.compare(day, other.day);
    }
    return second != other.second
        ? Long.compare(second, other.second)
        : Integer.compare(nano, other.nano);
  }

  @Override
  public int compareTo(Trade other) {
    int byTime = compareTime(other);
    if (byTime != 0) {
      return byTime;
    }
    return source != other.source
        ? Integer.compare(source, other.source)
        : Long.compare(position, other.position);
  }
}
