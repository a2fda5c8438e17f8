package org.bankwatch.engine.systemic;

import java.util.Arrays;
import org.bankwatch.engine.calendar.Weeks;
import org.bankwatch.engine.state.Rows;
import org.bankwatch.engine.state.Series;
import org.bankwatch.engine.state.Store;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.risk.peers.PeerGap;
import org.bankwatch.risk.peers.Portfolio;

/** Each bank's last year against the other banks of its system. */
final class PeerGaps {
  private static final int WEEKS = 52;
  private static final int CALM_WEEKS = 156;
  private static final int LEAST_WEEKS = 26;

  /** By bank, for each week in which it traded. */
  private static final Series RETURNS = new Series("systemic.returns", 3);

  private static final int OWN = 0;
  private static final int PEERS = 1;
  private static final int DIFFERENCE = 2;

  private PeerGaps() {}

  static void append(Store store, String id, int week, OpenWeek bank, Portfolio all) {
    double own = bank.simpleReturn();
    Portfolio others = bank.comparable() ? all.without(own, bank.startCap()) : all;
    double peers = others.simpleReturn().orElse(Double.NaN);
    double difference = bank.comparable() ? PeerGap.difference(own, peers) : Double.NaN;
    RETURNS.append(store, id, Weeks.monday(week), own, peers, difference);
  }

  static void addFigures(Store store, String id, ClosedWeeks closed, Figures.Builder figures) {
    Rows rows = RETURNS.last(store, id, WEEKS + CALM_WEEKS);
    int start = closed.lastWeek() - WEEKS + 1;
    int calm = rows.size();
    while (calm > 0 && Weeks.ofEpochDay(rows.epochDay(calm - 1)) >= start) {
      calm--;
    }
    if (calm == 0) {
      figures.absent(Absence.WARMING_UP, Field.PEER_GAP, Field.PEER_GAP_BAND);
      return;
    }
    PeerGap gap = cumulate(rows, calm, closed);
    if (gap.weeks() < LEAST_WEEKS) {
      boolean alone = Double.isNaN(rows.get(rows.size() - 1, PEERS));
      figures.absent(
          alone ? Absence.NO_PEERS : Absence.WARMING_UP, Field.PEER_GAP, Field.PEER_GAP_BAND);
      return;
    }
    figures.put(Field.PEER_GAP, gap.gap());
    PeerGap.calmDeviation(Arrays.copyOf(rows.column(DIFFERENCE, rows.size()), calm), WEEKS)
        .ifPresentOrElse(
            deviation -> figures.put(Field.PEER_GAP_BAND, gap.band(deviation)),
            () -> figures.absent(Absence.WARMING_UP, Field.PEER_GAP_BAND));
  }

  /**
   * The first return after a halt spans the halt, so it is set against the peers' over the same
   * weeks. A halt that is still on counts for nothing yet.
   */
  private static PeerGap cumulate(Rows rows, int firstRow, ClosedWeeks closed) {
    PeerGap gap = PeerGap.START;
    for (int row = firstRow; row < rows.size(); row++) {
      if (Double.isNaN(rows.get(row, OWN) + rows.get(row, PEERS))) {
        continue;
      }
      int week = Weeks.ofEpochDay(rows.epochDay(row));
      for (int halted = Weeks.ofEpochDay(rows.epochDay(row - 1)) + 1; halted < week; halted++) {
        double peers = closed.portfolio()[halted - closed.firstWeek()];
        gap = Double.isNaN(peers) ? gap : gap.plus(0, peers);
      }
      gap = gap.plus(rows.get(row, OWN), rows.get(row, PEERS));
    }
    return gap;
  }
}
