package org.bankwatch.engine.indicator.peergap;

import java.time.LocalDate;
import java.util.Arrays;
import org.bankwatch.engine.calendar.Weeks;
import org.bankwatch.engine.indicator.ClosedWeeks;
import org.bankwatch.engine.indicator.Declaration;
import org.bankwatch.engine.indicator.FinishedWeek;
import org.bankwatch.engine.indicator.SystemContext;
import org.bankwatch.engine.indicator.WeeklyIndicator;
import org.bankwatch.engine.state.Rows;
import org.bankwatch.engine.state.Series;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Reading;
import org.bankwatch.risk.peers.PeerGap;
import org.bankwatch.risk.peers.WeeklyReturn;

/** Each bank's last 52 weeks against the other banks of its system. */
public final class PeerGapIndicator extends WeeklyIndicator {
  public static final Slot<WeeklyFigures> LATEST = Slot.of("peer-gap", WeeklyFigures.class);

  private static final int WEEKS = 52;
  private static final int CALM_WEEKS = 156;
  private static final int LEAST_WEEKS = 26;

  /** By bank, for each week in which it traded. Finished weeks outlast a restatement. */
  private static final Series RETURNS = new Series("systemic.returns", 3);

  private static final int OWN = 0;
  private static final int PEERS = 1;
  private static final int DIFFERENCE = 2;

  public PeerGapIndicator(SystemContext context) {
    super(context, LATEST, Declaration.gives(Field.PEER_GAP, Field.PEER_GAP_BAND));
  }

  @Override
  public void endWeek(FinishedWeek week) {
    LocalDate monday = Weeks.monday(week.weeks().lastWeek());
    for (FinishedWeek.Bank bank : week.banks()) {
      if (bank.week().traded()) {
        WeeklyReturn own = bank.week().weeklyReturn();
        double peers = own.peersIn(week.portfolio());
        String id = context.id(bank.symbol());
        RETURNS.append(context.store(), id, monday, own.value(), peers, own.difference(peers));
      }
    }
  }

  @Override
  protected void evaluate(Reading bank, ClosedWeeks weeks, Figures.Builder figures) {
    Rows rows = RETURNS.last(context.store(), context.id(bank.symbol()), WEEKS + CALM_WEEKS);
    int calm = rows.size();
    while (calm > 0 && rows.week(calm - 1) > weeks.lastWeek() - WEEKS) {
      calm--;
    }
    if (calm == 0) {
      return;
    }
    PeerGap gap = cumulate(rows, calm, weeks);
    if (gap.weeks() >= LEAST_WEEKS) {
      figures.put(Field.PEER_GAP, gap.gap());
      PeerGap.calmDeviation(Arrays.copyOf(rows.column(DIFFERENCE, rows.size()), calm), WEEKS)
          .ifPresent(deviation -> figures.put(Field.PEER_GAP_BAND, gap.band(deviation)));
    } else if (Double.isNaN(rows.get(rows.size() - 1, PEERS))) {
      figures.absent(Absence.NO_PEERS, Field.PEER_GAP, Field.PEER_GAP_BAND);
    }
  }

  /**
   * The first return after a halt spans the halt, so it is set against the peers' over the same
   * weeks. A halt that is still on counts for nothing yet.
   */
  private static PeerGap cumulate(Rows rows, int firstRow, ClosedWeeks weeks) {
    PeerGap gap = PeerGap.START;
    for (int row = firstRow; row < rows.size(); row++) {
      if (Double.isNaN(rows.get(row, OWN) + rows.get(row, PEERS))) {
        continue;
      }
      for (int halted = rows.week(row - 1) + 1; halted < rows.week(row); halted++) {
        double peers = weeks.portfolio()[halted - weeks.firstWeek()];
        gap = Double.isNaN(peers) ? gap : gap.plus(0, peers);
      }
      gap = gap.plus(rows.get(row, OWN), rows.get(row, PEERS));
    }
    return gap;
  }
}
