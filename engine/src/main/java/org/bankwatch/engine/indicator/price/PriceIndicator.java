package org.bankwatch.engine.indicator.price;

import java.time.LocalDate;
import java.util.Optional;
import org.bankwatch.engine.indicator.BankDay;
import org.bankwatch.engine.indicator.BankIndicator;
import org.bankwatch.engine.indicator.Declaration;
import org.bankwatch.engine.indicator.Draft;
import org.bankwatch.engine.indicator.ReturnHistory;
import org.bankwatch.engine.prices.CleanPrice;
import org.bankwatch.engine.prices.PriceTrack;
import org.bankwatch.engine.state.Rows;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Field;

/** The price against its own past. */
public final class PriceIndicator extends BankIndicator {
  public PriceIndicator() {
    super(Declaration.gives(Field.RETURN, Field.PRICE_TO_HIGH, Field.RETURN_250D));
  }

  @Override
  public void evaluate(BankDay day, Draft draft) {
    CleanPrice.Move move = day.price().move();
    if (move == null) {
      draft.figures.absent(Absence.WARMING_UP, Field.RETURN);
    } else {
      draft.figures.put(Field.RETURN, move.growth() - 1);
    }
    double[] closes = ReturnHistory.closes(day.returns(), ReturnHistory.YEAR);
    int today = closes.length - 1;
    if (day.price().track().hidesFall()) {
      draft.figures.absent(Absence.SUSPECT_PRICE, Field.PRICE_TO_HIGH, Field.RETURN_250D);
    } else if (today < ReturnHistory.YEAR) {
      draft.figures.put(Field.PRICE_TO_HIGH, today < 0 ? 1 : priceToHigh(closes, today));
      draft.figures.absent(Absence.WARMING_UP, Field.RETURN_250D);
    } else {
      draft.figures.put(Field.PRICE_TO_HIGH, priceToHigh(closes, today));
      draft.figures.put(Field.RETURN_250D, yearsReturn(closes, today));
    }
    noteOnGap(day.past(), day.date()).ifPresent(draft.notes::add);
  }

  /** One day's close over the highest of the year up to it, or of all there are. */
  public static double priceToHigh(double[] closes, int day) {
    double high = 0;
    for (int i = Math.max(0, day + 1 - ReturnHistory.YEAR); i <= day; i++) {
      // Unlike Math.max, a comparison does not wait for the one before.
      if (closes[i] > high) {
        high = closes[i];
      }
    }
    return closes[day] / high;
  }

  public static double yearsReturn(double[] closes, int day) {
    return closes[day] / closes[day - ReturnHistory.YEAR] - 1;
  }

  /** A sentence while the last year's worth of returns reaches back across a long gap. */
  private static Optional<String> noteOnGap(Rows past, LocalDate today) {
    long later = today.toEpochDay();
    int first = Math.max(0, past.size() - ReturnHistory.YEAR);
    // Each row takes up a day at least, which mostly leaves no room for such a gap.
    if (past.size() == 0
        || later - past.epochDay(first) - (past.size() - 2 - first)
            <= PriceTrack.LONGEST_GAP_DAYS) {
      return Optional.empty();
    }
    for (int row = past.size() - 1; row >= first; row--) {
      if (later - past.epochDay(row) > PriceTrack.LONGEST_GAP_DAYS) {
        return Optional.of(
            "No prices for over a year after "
                + past.day(row)
                + ": volatilities and models still rest on the returns from before.");
      }
      later = past.epochDay(row);
    }
    return Optional.empty();
  }
}
