package org.bankwatch.datasets.dataset;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.bankwatch.datasets.layout.Note.Topic;
import org.bankwatch.datasets.layout.Notes;
import org.bankwatch.engine.prices.Ledger;
import org.bankwatch.engine.reference.PriceGuard;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Fact;

/** Moves in one symbol's closes that the monitor would take at face value, but may not be real. */
final class Jumps {
  private static final double[] USUAL_SPLITS = {
    2, 3, 4, 5, 6, 7, 8, 10, 15, 20, 25, 1.0 / 2, 1.0 / 3
  };

  /** How far from a round ratio an ordinary day's move can carry a split, as a log. */
  private static final double ORDINARY_MOVE = 0.04;

  private static final double LARGE_MOVE = Math.log(1.4);
  private static final double STEADY_CAP = Math.log(1.1);
  private static final double CAP_UNIT = Math.log(200);
  private static final int UNIT_CHANGES_TO_TELL = 3;

  private final String symbol;
  private final List<Ledger.Entry> closes;
  private final ReferenceData book;
  private final DailyRows rows;
  private final Notes notes;
  private int unitChanges;

  Jumps(String symbol, Assembly data, Notes notes) {
    this.symbol = symbol;
    this.closes = data.correctedCloses(symbol);
    this.rows = data.closesOf(symbol);
    this.book = data.book();
    this.notes = notes;
  }

  void find() {
    for (int row = 1; row < closes.size(); row++) {
      double move = logReturn(row);
      if (PriceGuard.suspectsClose(Math.exp(move))) {
        suspectUnit(row);
      }
      if (isSpike(row, move)) {
        notes.add(
            Topic.SPLIT,
            move(row)
                + " and straight back, like a bad print. If it is one, give the true close in corrections.csv.");
        row++;
      } else {
        judge(row, move);
      }
    }
  }

  private double logReturn(int row) {
    Ledger.Entry before = closes.get(row - 1);
    return Math.log(
        book.growth(
            symbol,
            before.date(),
            before.price(),
            closes.get(row).date(),
            closes.get(row).price()));
  }

  private boolean isSpike(int row, double move) {
    return row + 1 < closes.size()
        && Math.abs(move) > Math.log(1.9)
        && Math.abs(move + logReturn(row + 1)) < STEADY_CAP;
  }

  private void judge(int row, double move) {
    Ledger.Entry before = closes.get(row - 1);
    Ledger.Entry close = closes.get(row);
    double plain = Math.log(close.price() / before.price());
    double capMove =
        close.marketCap() == null || before.marketCap() == null
            ? Double.NaN
            : Math.log(close.marketCap() / before.marketCap());
    if (book.splitRatio(symbol, before.date(), close.date()) != 1
        && Math.abs(move) > Math.abs(plain)) {
      notes.add(
          Topic.SPLIT,
          move(row)
              + ", which does not fit the split declared for that day. Adjusted prices need no row in splits.csv,"
              + " and its ratio is the old price over the new.");
    } else if (Math.abs(capMove) > CAP_UNIT && Math.abs(move) < LARGE_MOVE) {
      notes.add(
          Topic.SPLIT,
          symbol
              + "'s market cap goes from "
              + DatasetWriter.cell(before.marketCap())
              + " to "
              + DatasetWriter.cell(close.marketCap())
              + " on "
              + close.date()
              + ": a suspected change of unit. Write all market caps in the unit of the balance sheets.");
    } else if (Math.abs(move) > LARGE_MOVE && !PriceGuard.suspectsClose(Math.exp(move))) {
      suspectSplit(row, move, capMove);
    }
  }

  /** The monitor holds such a close back, unless a correction vouches for it. */
  private void suspectUnit(int row) {
    LocalDate day = closes.get(row).date();
    if (!book.between(Fact.Correction.class, symbol, day.minusDays(1), day).isEmpty()
        || unitChanges++ >= UNIT_CHANGES_TO_TELL) {
      return;
    }
    notes.add(
        Topic.SPLIT,
        move(row)
            + " ("
            + rows.place(rows.find(day))
            + "): a suspected change of unit or reverse split. If it is one, declare it in splits.csv (date,symbol,ratio) with the old price over the new, near "
            + split(row, closes.get(row - 1).price() / closes.get(row).price(), 2)
            + ". If the close is wrong or the move is real, give the true close in corrections.csv.");
  }

  /** A market cap that falls with the price speaks for a crash, and one that holds for a split. */
  private void suspectSplit(int row, double move, double capMove) {
    OptionalDouble round =
        Arrays.stream(USUAL_SPLITS)
            .filter(ratio -> Math.abs(move + Math.log(ratio)) < ORDINARY_MOVE)
            .findFirst();
    boolean capHolds = Math.abs(capMove) < STEADY_CAP;
    if (capHolds || (Double.isNaN(capMove) && round.isPresent())) {
      notes.add(
          Topic.SPLIT,
          move(row)
              + (capHolds
                  ? " while its market cap holds: a suspected split"
                  : ": a suspected split, by the round ratio alone, which a crash can have too")
              + ". It counts as a real move unless splits.csv (date,symbol,ratio) has "
              + split(row, round.orElse(Math.exp(-move)), 4)
              + ".");
    }
  }

  /** A row for splits.csv. */
  private String split(int row, double ratio, int digits) {
    return closes.get(row).date()
        + ","
        + symbol
        + ","
        + DatasetWriter.cell(
            BigDecimal.valueOf(ratio).round(new MathContext(digits)).doubleValue());
  }

  private String move(int row) {
    return symbol
        + " goes from "
        + DatasetWriter.cell(closes.get(row - 1).price())
        + " to "
        + DatasetWriter.cell(closes.get(row).price())
        + " on "
        + closes.get(row).date();
  }
}
