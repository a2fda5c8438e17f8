package org.bankwatch.engine.bank;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.Rows;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Severity;
import org.jspecify.annotations.Nullable;

/**
 * One day at one price, worked out without changing anything. Live readings and closes both come
 * from here, so they cannot disagree.
 *
 * @param before the state after the previous close
 * @param garch the model after this day's return
 * @param past the stored rows before this day
 */
record Day(
    ReferenceData book,
    Schedule schedule,
    Quote quote,
    BankState before,
    PriceTrack.Step step,
    FittedGarch garch,
    Rows past,
    Optional<OptionChain> options) {

  Reading reading(boolean live, int revision, double kmvDrift) {
    Fact.Instrument instrument = schedule.instrument();
    Figures.Builder figures = Figures.builder();
    List<String> notes = new ArrayList<>();
    PriceTrack.Jump doubt = step.track().doubt();
    Field basis = null;
    if (step.track().held() == null) {
      try {
        basis = addAll(figures, notes, live, kmvDrift);
      } catch (IllegalArgumentException outOfRange) {
        // One bank's absurd numbers must not stop the stream.
        withholdAll(figures, Absence.NO_SOLUTION, live);
        notes.add("The models cannot use these inputs: " + outOfRange.getMessage() + ".");
      }
    } else {
      withholdAll(figures, Absence.SUSPECT_PRICE, live);
    }
    figures.put(Field.PRICE, quote.price());
    if (doubt == null) {
      figures.absent(Absence.NOT_APPLICABLE, Field.UNEXPLAINED_JUMP);
    } else {
      figures.put(Field.UNEXPLAINED_JUMP, doubt.ratio());
      notes.add(0, InputNotes.onJump(doubt));
    }
    Figures built = figures.build();
    return new Reading(
        instrument.symbol(),
        instrument.system(),
        quote.date(),
        quote.time(),
        live,
        doubt == null ? status(built) : Reading.Status.SUSPECT_PRICE,
        basis,
        Severity.NONE,
        built,
        new Reading.Fits(garch.fit(), null, garch.tail().fit()),
        notes,
        revision,
        instrument.simulated());
  }

  /** The day of the close that today's return is measured from, if there is a return. */
  @Nullable LocalDate since() {
    return step.growth() == null ? null : before.track().date();
  }

  /** This day's row of the history. */
  double[] row(double growth, Figures figures) {
    return new double[] {
      growth - 1,
      Math.log(growth),
      step.track().level(),
      figures.get(Field.HALL_MILES_DD).orElse(Double.NaN),
      figures.get(Field.CDS_SPREAD_BP).orElse(Double.NaN)
    };
  }

  private static void withholdAll(Figures.Builder figures, Absence reason, boolean live) {
    Field.ALL.stream()
        .filter(field -> !live || field.live())
        .forEach(field -> figures.absent(reason, field));
  }

  private static Reading.Status status(Figures figures) {
    return figures
        .absence(Field.DD)
        .map(
            reason ->
                switch (reason) {
                  case ILLIQUID -> Reading.Status.ILLIQUID;
                  case NO_SOLUTION -> Reading.Status.SUSPECT_PRICE;
                  default -> Reading.Status.WARMING_UP;
                })
        .orElse(Reading.Status.OK);
  }

  private @Nullable Field addAll(
      Figures.Builder figures, List<String> notes, boolean live, double kmvDrift) {
    Fact.Instrument instrument = schedule.instrument();
    Double growth = step.growth();
    Rows rows = growth == null ? past : past.plus(quote.date(), row(growth, Figures.NONE));
    addPriceFigures(figures, rows);
    InputNotes.onGap(past, quote.date()).ifPresent(notes::add);
    StructuralFigures structural = addBalanceSheet(figures);
    if (structural != null) {
      structural.add(figures, rows, kmvDrift);
      notes.addAll(InputNotes.onInputs(book, instrument, quote.date(), structural, figures));
    }
    Field basis = Headline.add(figures);
    if (basis != null && growth != null && before.garch().parameters() != null) {
      Headline.addChange(
          figures,
          basis == Field.MERTON_GARCH_DD ? structural : null,
          before.garch().variance(),
          growth,
          before.moves());
    }
    DebtFigures debt = new DebtFigures(book, instrument.symbol(), quote.date());
    debt.addMappedPd(figures, instrument.system());
    if (!live) {
      debt.add(figures, past);
    }
    return basis;
  }

  private void addPriceFigures(Figures.Builder figures, Rows rows) {
    Double growth = step.growth();
    if (growth == null) {
      figures.absent(Absence.WARMING_UP, Field.RETURN);
    } else {
      figures.put(Field.RETURN, growth - 1);
    }
    figures.put(Field.PRICE_TO_HIGH, VolatilityFigures.priceToHigh(rows));
    PriceTrack.Jump doubt = step.track().doubt();
    if (doubt != null && doubt.ratio() < 1) {
      // If the fall was real, returns without it would show a collapsed bank as sound.
      VolatilityFigures.withhold(figures, Absence.SUSPECT_PRICE);
    } else if (VolatilityFigures.isIlliquid(rows)) {
      VolatilityFigures.withhold(figures, Absence.ILLIQUID);
    } else {
      VolatilityFigures.add(figures, rows, garch, schedule.endsWeek(quote.date()));
    }
    garch.tail().addTo(figures, Field.HALL_MILES_DD);
    figures.put(
        Field.IMPLIED_VOL,
        options.map(OptionChain::impliedVolatility).orElse(OptionalDouble.empty()),
        Absence.NO_OPTION_QUOTES);
  }

  private @Nullable StructuralFigures addBalanceSheet(Figures.Builder figures) {
    Fact.Instrument instrument = schedule.instrument();
    book.latest(Fact.Rate.class, instrument.system(), quote.date())
        .ifPresentOrElse(
            rate -> figures.put(Field.RATE, rate.rate()),
            () -> figures.absent(Absence.NO_RATE, Field.RATE));
    Double marketCap = step.track().marketCap();
    if (marketCap == null) {
      figures.absent(Absence.NO_MARKET_CAP, Field.MARKET_CAP);
    } else {
      figures.put(Field.MARKET_CAP, marketCap);
    }
    Fact.BalanceSheet sheet = book.balanceSheet(instrument.symbol(), quote.date()).orElse(null);
    if (sheet == null) {
      figures.absent(Absence.NO_BALANCE_SHEET, Field.TOTAL_ASSETS, Field.LIABILITIES);
      StructuralFigures.withhold(figures, Absence.NO_BALANCE_SHEET);
      return null;
    }
    figures
        .put(Field.TOTAL_ASSETS, sheet.totalAssets())
        .put(Field.LIABILITIES, sheet.liabilities());
    if (marketCap == null) {
      StructuralFigures.withhold(figures, Absence.NO_MARKET_CAP);
      return null;
    }
    double rate = figures.has(Field.RATE) ? figures.value(Field.RATE) : 0;
    return new StructuralFigures(marketCap, sheet, rate);
  }
}
