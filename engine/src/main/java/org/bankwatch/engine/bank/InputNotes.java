package org.bankwatch.engine.bank;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.bankwatch.engine.reference.Plausibility;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.Rows;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;

/** The sentences that warn a reader about a reading's inputs. */
final class InputNotes {
  private static final int OLDEST_REPORT_MONTHS = 18;
  private static final int OLDEST_RATE_MONTHS = 6;

  private InputNotes() {}

  static String onJump(PriceTrack.Jump jump) {
    return String.format(
        Locale.ROOT,
        "The price of %s on %s is %.4g times the close before: a suspected change of unit, not"
            + " taken as a return. Declare a split with that date and a ratio near %.4g, or send a"
            + " correction with the true close, or with this one if it is real.",
        jump.price(),
        jump.date(),
        jump.ratio(),
        1 / jump.ratio());
  }

  /** A sentence while the last year's worth of returns reaches back across a long gap. */
  static Optional<String> onGap(Rows past, LocalDate today) {
    long later = today.toEpochDay();
    for (int row = past.size() - 1; row >= Math.max(0, past.size() - History.YEAR); row--) {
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

  static List<String> onInputs(
      ReferenceData book,
      Fact.Instrument instrument,
      LocalDate day,
      StructuralFigures structural,
      Figures.Builder figures) {
    List<String> notes = new ArrayList<>();
    Fact.BalanceSheet sheet = structural.sheet();
    Plausibility.ofLeverage(sheet, instrument.kind()).ifPresent(notes::add);
    Plausibility.ofUnit(sheet, structural.marketCap() / figures.value(Field.PRICE_TO_HIGH))
        .ifPresent(notes::add);
    if (sheet.periodEnd().plusMonths(OLDEST_REPORT_MONTHS).isBefore(day)) {
      notes.add("The last balance sheet is for " + sheet.periodEnd() + ".");
    }
    book.latest(Fact.Rate.class, instrument.system(), day)
        .filter(rate -> rate.date().plusMonths(OLDEST_RATE_MONTHS).isBefore(day))
        .ifPresent(rate -> notes.add("The last rate is from " + rate.date() + "."));
    return notes;
  }
}
