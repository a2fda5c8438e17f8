package org.bankwatch.engine.indicator;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bankwatch.engine.state.Rows;
import org.bankwatch.messages.Absence;
import org.bankwatch.risk.comovement.UnitReturns;

/**
 * A system's members on a day, and their returns on its last 250 trading days. A trading day is one
 * on which any of its banks closed.
 *
 * @param members the banks with a close on the day and on 240 of the 250, by symbol
 * @param full whether the system has traded for that long
 */
public record ReturnWindow(List<Member> members, boolean full) {
  public static final int FEWEST_MEMBERS = 3;
  static final int DAYS = 250;
  private static final int FEWEST_CLOSES = 240;

  /** A member's simple returns, oldest first. A day without a close has zero. */
  public record Member(String symbol, double[] returns) {
    public double[] last(int days) {
      return Arrays.copyOfRange(returns, DAYS - days, DAYS);
    }

    /** Empty if they have no correlation with any other's, as with a constant price. */
    public Optional<double[]> logReturns() {
      double[] logs = new double[DAYS];
      for (int day = 0; day < DAYS; day++) {
        logs[day] = Math.log1p(returns[day]);
        if (!Double.isFinite(logs[day])) {
          return Optional.empty();
        }
      }
      return UnitReturns.vary(logs) ? Optional.of(logs) : Optional.empty();
    }
  }

  /** From each bank's last rows of {@link MarketHistory} up to the day. */
  static ReturnWindow of(LocalDate day, Map<String, Rows> banks) {
    long today = day.toEpochDay();
    BitSet traded = new BitSet();
    double[] lastDays = {};
    double[] lastSince = {};
    for (Rows rows : banks.values()) {
      double[] days = rows.epochDays();
      double[] since = rows.column(MarketHistory.SINCE, days.length);
      // Most banks have closed on the same days.
      if (!Arrays.equals(days, lastDays) || !Arrays.equals(since, lastSince)) {
        for (int row = 0; row < days.length; row++) {
          traded.set((int) (today - (long) days[row]));
          traded.set((int) (today - (long) since[row]));
        }
      }
      lastDays = days;
      lastSince = since;
    }
    int[] ages = traded.stream().limit(DAYS).toArray();
    if (ages.length < DAYS) {
      return new ReturnWindow(List.of(), false);
    }
    int[] places = new int[ages[DAYS - 1] + 1];
    for (int i = 0; i < DAYS; i++) {
      places[ages[i]] = DAYS - 1 - i;
    }
    List<Member> members = new ArrayList<>();
    banks.forEach(
        (symbol, rows) ->
            aligned(rows, today, places).ifPresent(it -> members.add(new Member(symbol, it))));
    return new ReturnWindow(members, true);
  }

  /** Empty for a bank that is no member. {@code places} has each day's position, by its age. */
  private static Optional<double[]> aligned(Rows rows, long today, int[] places) {
    if (rows.size() == 0 || rows.epochDay(rows.size() - 1) != today) {
      return Optional.empty();
    }
    if (rows.size() >= DAYS && today - rows.epochDay(rows.size() - DAYS) == places.length - 1) {
      return Optional.of(rows.column(MarketHistory.RETURN, DAYS));
    }
    double[] returns = new double[DAYS];
    int closes = 0;
    for (int row = rows.size() - 1; row >= 0 && today - rows.epochDay(row) < places.length; row--) {
      returns[places[(int) (today - rows.epochDay(row))]] = rows.get(row, MarketHistory.RETURN);
      closes += startsAfresh(rows, row) && today - since(rows, row) < places.length ? 2 : 1;
    }
    return closes >= FEWEST_CLOSES ? Optional.of(returns) : Optional.empty();
  }

  /** Whether the return runs from a close that has no row, as a first close has none. */
  private static boolean startsAfresh(Rows rows, int row) {
    return row == 0 || since(rows, row) != rows.epochDay(row - 1);
  }

  private static long since(Rows rows, int row) {
    return (long) rows.get(row, MarketHistory.SINCE);
  }

  /** Why the system has no figures, if it has none. */
  public Optional<Absence> unusable() {
    if (!full) {
      return Optional.of(Absence.WARMING_UP);
    }
    return members.size() < FEWEST_MEMBERS
        ? Optional.of(Absence.TOO_FEW_MEMBERS)
        : Optional.empty();
  }
}
