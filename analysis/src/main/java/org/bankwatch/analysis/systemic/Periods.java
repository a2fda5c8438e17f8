package org.bankwatch.analysis.systemic;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.bankwatch.analysis.sample.PriceHistory;
import org.bankwatch.analysis.sample.PriceHistory.Close;
import org.bankwatch.analysis.sample.Sample;
import org.bankwatch.engine.calendar.Weeks;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.risk.peers.WeeklyReturn;

/** The ISO weeks or the days in which any of some banks traded, also before the user's period. */
final class Periods {
  private final Sample sample;
  private final boolean daily;
  private final long[] keys;
  private final List<LocalDate> ends;

  /** The periods from {@code from} up to, but not including, {@code to}. */
  record Span(int from, int to) {
    int size() {
      return to - from;
    }
  }

  Periods(Sample sample, List<PriceHistory> banks, boolean daily) {
    this.sample = sample;
    this.daily = daily;
    NavigableMap<Long, LocalDate> lastDays = new TreeMap<>();
    for (PriceHistory bank : banks) {
      for (Close close : sample.withEarlierCloses(bank.symbol()).closes()) {
        lastDays.merge(
            key(close.date()), close.date(), (one, other) -> one.isAfter(other) ? one : other);
      }
    }
    // A week that the sample cuts short is not a week's growth.
    if (!daily && !lastDays.isEmpty() && !endsWeek(banks, lastDays.lastEntry().getValue())) {
      lastDays.pollLastEntry();
    }
    keys = lastDays.keySet().stream().mapToLong(Long::longValue).toArray();
    ends = List.copyOf(lastDays.values());
  }

  private boolean endsWeek(List<PriceHistory> banks, LocalDate day) {
    return banks.stream()
        .flatMap(bank -> sample.book().schedule(bank.symbol()).stream())
        .filter(schedule -> schedule.trades(day))
        .allMatch(schedule -> schedule.endsWeek(day));
  }

  private long key(LocalDate day) {
    return daily ? day.toEpochDay() : Weeks.of(day);
  }

  String unit() {
    return daily ? "days" : "weeks";
  }

  int size() {
    return ends.size();
  }

  /** The period's last trading day. */
  LocalDate end(int period) {
    return ends.get(period);
  }

  /** The first period that ends on or after a day. */
  int firstFrom(LocalDate day) {
    int found = Collections.binarySearch(ends, day);
    return found >= 0 ? found : -found - 1;
  }

  /** The periods that end within the user's dates. The very first has no growth or return. */
  Span chosen() {
    Span span = new Span(Math.max(1, firstFrom(sample.from())), size());
    if (span.size() < 1) {
      throw new BadInputException(
          "the banks have no whole " + unit() + " of prices in that period");
    }
    return span;
  }

  /** A figure of an instrument's last close in each period; NaN where it has none. */
  double[] atLastClose(String symbol, ToDoubleFunction<Close> figure) {
    double[] values = new double[size()];
    Arrays.fill(values, Double.NaN);
    for (Close close : sample.withEarlierCloses(symbol).closes()) {
      int period = Arrays.binarySearch(keys, key(close.date()));
      if (period >= 0) {
        values[period] = figure.applyAsDouble(close);
      }
    }
    return values;
  }

  double[] marketCaps(String symbol) {
    return atLastClose(symbol, close -> close.marketCap() == null ? Double.NaN : close.marketCap());
  }

  /** Simple returns; NaN unless the instrument traded in the period and in the one before. */
  double[] returns(String symbol) {
    double[] levels = atLastClose(symbol, Close::adjusted);
    double[] returns = new double[size()];
    Arrays.setAll(returns, t -> t == 0 ? Double.NaN : levels[t] / levels[t - 1] - 1);
    return returns;
  }

  /** An instrument's return in each week, as a holder saw it. */
  WeeklyReturn[] held(String symbol) {
    double[] levels = atLastClose(symbol, Close::adjusted);
    double[] caps = marketCaps(symbol);
    WeeklyReturn[] held = new WeeklyReturn[size()];
    Arrays.fill(held, new WeeklyReturn(Double.NaN, false, Double.NaN));
    int[] traded = IntStream.range(0, size()).filter(t -> !Double.isNaN(levels[t])).toArray();
    for (int i = 1; i < traded.length; i++) {
      int last = traded[i - 1];
      int t = traded[i];
      Arrays.fill(held, last + 1, t, new WeeklyReturn(0, false, Double.NaN));
      held[t] = new WeeklyReturn(levels[t] / levels[last] - 1, last == t - 1, caps[last]);
    }
    return held;
  }
}
