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

/** The figures that one return is enough for. */
public final class PriceIndicator extends BankIndicator {
  public PriceIndicator() {
    super(Declaration.gives(Field.RETURN, Field.PRICE_TO_HIGH));
  }

  @Override
  public void evaluate(BankDay day, Draft draft) {
    CleanPrice.Move move = day.price().move();
    if (move == null) {
      draft.figures.absent(Absence.WARMING_UP, Field.RETURN);
    } else {
      draft.figures.put(Field.RETURN, move.growth() - 1);
    }
    if (day.price().track().hidesFall()) {
      draft.figures.absent(Absence.SUSPECT_PRICE, Field.PRICE_TO_HIGH);
    } else {
      draft.figures.put(Field.PRICE_TO_HIGH, priceToHigh(day.returns()));
    }
    noteOnGap(day.past(), day.date()).ifPresent(draft.notes::add);
  }

  /** Today's price over the highest close of the past year, or of all there are. */
  private static double priceToHigh(Rows rows) {
    double[] closes = ReturnHistory.closes(rows, ReturnHistory.YEAR - 1);
    double high = 0;
    for (double close : closes) {
      high = Math.max(high, close);
    }
    return closes.length == 0 ? 1 : closes[closes.length - 1] / high;
  }

  /** A sentence while the last year's worth of returns reaches back across a long gap. */
  private static Optional<String> noteOnGap(Rows past, LocalDate today) {
    long later = today.toEpochDay();
    for (int row = past.size() - 1; row >= Math.max(0, past.size() - ReturnHistory.YEAR); row--) {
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
