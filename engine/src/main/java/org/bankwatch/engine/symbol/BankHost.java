package org.bankwatch.engine.symbol;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.bankwatch.engine.indicator.BankDay;
import org.bankwatch.engine.indicator.BankIndicator;
import org.bankwatch.engine.indicator.Draft;
import org.bankwatch.engine.indicator.ReturnHistory;
import org.bankwatch.engine.prices.CleanPrice;
import org.bankwatch.engine.prices.PriceTrack;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.Rows;
import org.bankwatch.engine.state.Store;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Severity;

/** Runs a list of indicators on one store's instruments. */
record BankHost(Store store, ReferenceData reference, List<BankIndicator> indicators) {
  /** The figures if the day closed at this price. Nothing is stored. */
  Reading live(CleanPrice price) {
    return evaluate(day(price, true, BankDay.Events.UNHEARD));
  }

  Reading close(CleanPrice price, BankDay.Events events) {
    BankDay day = day(price, false, events);
    Reading reading = evaluate(day);
    if (price.move() != null) {
      double[] row = day.returns().row(day.returns().size() - 1);
      ReturnHistory.SERIES.append(store, day.symbol(), day.date(), row);
    }
    indicators.forEach(indicator -> indicator.advance(day, reading.figures()));
    return reading;
  }

  void forget(String symbol) {
    ReturnHistory.SERIES.clear(store, symbol);
    indicators.forEach(it -> it.declared.state().forEach(state -> state.clear(store, symbol)));
  }

  /** A reading without figures. */
  static Reading blank(Instrument of, LocalDate day, Instant time, boolean live, int revision) {
    return new Reading(
        of.symbol(),
        of.system(),
        day,
        time,
        live,
        Reading.Status.WARMING_UP,
        null,
        Severity.NONE,
        Figures.NONE,
        Reading.Fits.NONE,
        List.of(),
        revision,
        of.simulated());
  }

  private BankDay day(CleanPrice price, boolean live, BankDay.Events events) {
    Rows past =
        ReturnHistory.SERIES.last(store, price.instrument().symbol(), ReturnHistory.RECENT_ROWS);
    CleanPrice.Move move = price.move();
    Rows returns =
        move == null
            ? past
            : past.plus(
                price.quote().date(), ReturnHistory.row(move.growth(), price.track().level()));
    return new BankDay(price, live, reference, store, past, returns, events);
  }

  private Reading evaluate(BankDay day) {
    CleanPrice price = day.price();
    Draft draft =
        new Draft(
            blank(
                price.instrument(),
                day.date(),
                price.quote().time(),
                day.live(),
                price.revision()));
    try {
      for (BankIndicator indicator : indicators) {
        if (draft.admits(indicator.declared)) {
          indicator.evaluate(day, draft);
        }
      }
    } catch (IllegalArgumentException outOfRange) {
      // One bank's absurd numbers must not stop the stream.
      withholdAll(draft, Absence.NO_SOLUTION);
      draft.notes.add("The models cannot use these inputs: " + outOfRange.getMessage() + ".");
    }
    if (price.isHeld()) {
      withholdAll(draft, Absence.SUSPECT_PRICE);
      draft.notes.clear();
    }
    draft.figures.put(Field.PRICE, price.quote().price());
    PriceTrack.Jump doubt = price.track().doubt();
    if (doubt != null) {
      draft.figures.put(Field.UNEXPLAINED_JUMP, doubt.net());
      draft.notes.add(0, doubt.advice());
      return draft.reading(Reading.Status.SUSPECT_PRICE);
    }
    draft.figures.absent(Absence.NOT_APPLICABLE, Field.UNEXPLAINED_JUMP);
    return draft.reading(
        draft.figures.absence(Field.DD).map(BankHost::status).orElse(Reading.Status.OK));
  }

  private void withholdAll(Draft draft, Absence reason) {
    indicators.forEach(indicator -> draft.withhold(indicator.declared, reason));
    draft.ddBasis = null;
  }

  private static Reading.Status status(Absence whyNoDistance) {
    return switch (whyNoDistance) {
      case ILLIQUID -> Reading.Status.ILLIQUID;
      case NO_SOLUTION -> Reading.Status.SUSPECT_PRICE;
      default -> Reading.Status.WARMING_UP;
    };
  }
}
