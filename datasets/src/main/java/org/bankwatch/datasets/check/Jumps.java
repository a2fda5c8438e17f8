package org.bankwatch.datasets.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.bankwatch.datasets.layout.Note.Topic;
import org.bankwatch.datasets.layout.Notes;
import org.bankwatch.engine.prices.Ledger;
import org.bankwatch.engine.reference.PriceGuard;
import org.bankwatch.engine.reference.ReferenceData;
import org.jspecify.annotations.Nullable;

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
  private static final int STALE_DAYS = 10;

  private final String symbol;
  private final List<Ledger.Entry> closes;
  private final ReferenceData book;
  private final Notes notes;

  Jumps(String symbol, List<Ledger.Entry> closes, ReferenceData book, Notes notes) {
    this.symbol = symbol;
    this.closes = closes;
    this.book = book;
    this.notes = notes;
  }

  void find() {
    int unchanged = 0;
    for (int row = 1; row < closes.size(); row++) {
      Ledger.Entry close = closes.get(row);
      unchanged = close.price() == closes.get(row - 1).price() ? unchanged + 1 : 0;
      if (unchanged == STALE_DAYS) {
        notes.count(
            Topic.GAP,
            symbol + " stands still for " + STALE_DAYS + " days or more",
            () -> "up to " + close.date(),
            "If it was halted, delete those rows or give them a volume of 0, since they lower its volatility.");
      }
      if (isSpike(row)) {
        notes.add(
            Topic.SPLIT,
            move(row)
                + " and straight back, like a bad print. If it is one, give the true close in corrections.csv.");
        row++;
      } else {
        judge(row);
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

  private boolean isSpike(int row) {
    return row + 1 < closes.size()
        && Math.abs(logReturn(row)) > Math.log(1.9)
        && Math.abs(logReturn(row) + logReturn(row + 1)) < STEADY_CAP;
  }

  private void judge(int row) {
    Ledger.Entry before = closes.get(row - 1);
    Ledger.Entry close = closes.get(row);
    double move = logReturn(row);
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
              + plain(before.marketCap())
              + " to "
              + plain(close.marketCap())
              + " on "
              + close.date()
              + ": a suspected change of unit. Write all market caps in the unit of the balance sheets.");
    } else if (Math.abs(move) > LARGE_MOVE && !PriceGuard.suspectsClose(Math.exp(move))) {
      suspectSplit(row, move, capMove);
    }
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
              + (capHolds ? " while its market cap holds" : "")
              + ": a suspected split. It counts as a real move unless splits.csv (date,symbol,ratio) has "
              + closes.get(row).date()
              + ","
              + symbol
              + ","
              + plain(
                  BigDecimal.valueOf(round.orElse(Math.exp(-move)))
                      .round(new MathContext(4))
                      .doubleValue())
              + ".");
    }
  }

  private String move(int row) {
    return symbol
        + " goes from "
        + plain(closes.get(row - 1).price())
        + " to "
        + plain(closes.get(row).price())
        + " on "
        + closes.get(row).date();
  }

  private static String plain(@Nullable Double value) {
    return value == null ? "" : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
