package org.bankwatch.engine.market;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.bankwatch.engine.Model;
import org.bankwatch.engine.bank.Distances;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.refit.Fits;
import org.bankwatch.engine.refit.RefitSchedule;
import org.bankwatch.engine.state.Rows;
import org.bankwatch.engine.state.Series;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.engine.state.Store;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Reading;
import org.bankwatch.risk.garchm.GarchM;
import org.bankwatch.risk.shortfall.CapitalShortfall;
import org.bankwatch.risk.volatility.Volatility;
import org.jspecify.annotations.Nullable;

/** GARCH-M, its tail and the capital shortfall, for the banks of one system. */
public final class MarketModels {
  private static final Series BANK_RETURNS = new Series("market-returns", 2);
  private static final Series INDEX_LEVELS = new Series("index-levels", 1);
  private static final Slot<FittedGarchM> MODEL = Slot.of("garch-m", FittedGarchM.class);

  /** The last day that had been finished when a late or corrected close of the index came. */
  private static final Slot<LocalDate> AMENDED = Slot.of("index-amended", LocalDate.class);

  private static final int MES_DAYS = 250;
  private static final int FEWEST_MES_DAYS = 200;
  private static final Field[] DISTANCE = {Field.GARCH_M_DD, Field.GARCH_M_PD};
  private static final Field[] SHORTFALL = {Field.BETA, Field.LRMES, Field.SRISK};

  private final String system;
  private final Store store;
  private final ReferenceData book;
  private final Consumer<Model> failedFits;

  public MarketModels(String system, Store store, ReferenceData book, Consumer<Model> failedFits) {
    this.system = system;
    this.store = store;
    this.book = book;
    this.failedFits = failedFits;
  }

  public void addIndexClose(String symbol, LocalDate day, double level) {
    INDEX_LEVELS.append(store, key(symbol), day, level);
  }

  /** Has each bank run its model over the mended history at its first close after that day. */
  public void indexAmended(LocalDate finishedThrough) {
    store.put(AMENDED, system, finishedThrough);
  }

  public boolean isIndex(String symbol) {
    return book.index(system).filter(it -> it.symbol().equals(symbol)).isPresent();
  }

  /** The index's simple return on a day that it traded. */
  public OptionalDouble indexReturn(LocalDate day) {
    return book.index(system)
        .map(index -> INDEX_LEVELS.through(store, key(index.symbol()), day, 2))
        .filter(rows -> rows.size() == 2 && rows.day(1).equals(day))
        .map(rows -> OptionalDouble.of(rows.get(1, 0) / rows.get(0, 0) - 1))
        .orElse(OptionalDouble.empty());
  }

  public void forget(String symbol) {
    BANK_RETURNS.clear(store, key(symbol));
    INDEX_LEVELS.clear(store, key(symbol));
    store.delete(MODEL, key(symbol));
  }

  /**
   * Adds the figures as they would be if the day closed here. The bank's next variance does not
   * depend on the index's return of the same day, so none is needed.
   *
   * @param upToDate whether all the bank's earlier closes have been through {@link #close}
   */
  public Reading live(Reading reading, @Nullable LocalDate since, boolean upToDate) {
    Figures.Builder figures = reading.figures().toBuilder();
    if (book.index(system).isEmpty()) {
      figures.absent(Absence.NO_INDEX, DISTANCE);
      return reading.with(figures.build(), reading.fits(), reading.alertLevel());
    }
    FittedGarchM model = store.getOr(MODEL, key(reading.symbol()), FittedGarchM.NONE);
    if (!upToDate) {
      model = model.with(null);
    } else if (since != null && figures.has(Field.RETURN)) {
      model = model.after(figures.value(Field.RETURN) - dailyRate(since), 0);
    }
    addDistance(figures, model);
    return reading.with(figures.build(), fits(reading, model), reading.alertLevel());
  }

  /** Advances the bank's model by one close. The index's close of that day must be in. */
  public Reading close(Reading reading, @Nullable LocalDate since) {
    String key = key(reading.symbol());
    Figures.Builder figures = reading.figures().toBuilder();
    boolean hasReturn = since != null && figures.has(Field.RETURN);
    if (since != null && hasReturn) {
      BANK_RETURNS.append(
          store, key, reading.date(), figures.value(Field.RETURN), (double) since.toEpochDay());
    }
    Fact.Instrument index = book.index(system).orElse(null);
    if (index == null) {
      figures.absent(Absence.NO_INDEX, DISTANCE).absent(Absence.NO_INDEX, SHORTFALL);
      figures.absent(Absence.NO_INDEX, Field.MES);
      return reading.with(figures.build(), reading.fits(), reading.alertLevel());
    }
    JointReturns year = joint(key, index, MES_DAYS);
    FittedGarchM model = store.getOr(MODEL, key, FittedGarchM.NONE);
    if (!year.includesLastDay()) {
      model = model.with(null);
    } else if (model.parameters() != null
        && (model.recursion() == null || missedIndex(since, reading.date()))) {
      model = model.with(null).refiltered(sample(key, index));
    } else if (since != null && hasReturn) {
      double rate = dailyRate(since);
      int last = year.size() - 1;
      model = model.after(year.bank()[last] - rate, year.index()[last] - rate);
    }
    addDistance(figures, model);
    addShortfall(figures, model, year, BANK_RETURNS.size(store, key));
    if (book.isExpected(index.symbol(), reading.date()) && indexReturn(reading.date()).isEmpty()) {
      // Beta rests on the index's variance, which has missed today's return.
      Arrays.stream(SHORTFALL)
          .filter(figures::has)
          .forEach(it -> figures.absent(Absence.NO_INDEX, it));
    }
    store.put(MODEL, key, year.includesLastDay() ? refitIfDue(reading, index, model) : model);
    return reading.with(figures.build(), fits(reading, model), reading.alertLevel());
  }

  private boolean missedIndex(@Nullable LocalDate since, LocalDate day) {
    LocalDate amended = store.get(AMENDED, system);
    return amended != null && since != null && !since.isAfter(amended) && day.isAfter(amended);
  }

  private FittedGarchM refitIfDue(Reading reading, Fact.Instrument index, FittedGarchM model) {
    String key = key(reading.symbol());
    long month =
        RefitSchedule.monthServed(book.schedule(reading.symbol()).orElseThrow(), reading.date());
    boolean due = month > model.month() || model.hasRunAway();
    if (!due || BANK_RETURNS.size(store, key) < RefitSchedule.FEWEST_RETURNS) {
      return model;
    }
    JointReturns sample = sample(key, index);
    return sample.size() < RefitSchedule.FEWEST_RETURNS
        ? model
        : model.refitted(sample, reading.date(), month, failedFits);
  }

  private JointReturns sample(String key, Fact.Instrument index) {
    return joint(key, index, RefitSchedule.MOST_RETURNS).excess(this::dailyRate);
  }

  private JointReturns joint(String key, Fact.Instrument index, int returns) {
    Rows bank = BANK_RETURNS.last(store, key, returns);
    if (bank.size() == 0) {
      return JointReturns.of(bank, bank);
    }
    int last = bank.size() - 1;
    int days = (int) (bank.epochDay(last) - (long) bank.get(0, 1)) + JointReturns.STALE_DAYS + 1;
    return JointReturns.of(
        bank, INDEX_LEVELS.through(store, key(index.symbol()), bank.day(last), days));
  }

  private static void addDistance(Figures.Builder figures, FittedGarchM model) {
    Optional<Absence> distrust = distrust(figures);
    if (distrust.isPresent()) {
      figures.absent(distrust.get(), DISTANCE);
    } else if (model.hasRunAway()) {
      figures.absent(Absence.NO_SOLUTION, DISTANCE);
    } else if (model.recursion() != null) {
      double distance = GarchM.distanceToDefault(model.recursion().recent());
      Distances.put(figures, Field.GARCH_M_DD, Field.GARCH_M_PD, distance);
    } else if (model.parameters() != null || (model.fit() == null && figures.has(Field.DD))) {
      // The bank has history enough, so it is the index's that is missing.
      figures.absent(Absence.NO_INDEX, DISTANCE);
    } else {
      figures.absent(Fits.whyUnfitted(model.fit()), DISTANCE);
    }
    model.tail().addTo(figures, Field.GARCH_M_DD);
  }

  private static void addShortfall(
      Figures.Builder figures, FittedGarchM model, JointReturns year, int bankReturns) {
    Optional<Absence> distrust = distrust(figures);
    if (distrust.isEmpty()
        && bankReturns >= MES_DAYS
        && year.includesLastDay()
        && year.size() >= FEWEST_MES_DAYS) {
      figures.put(Field.MES, CapitalShortfall.mes(year.bank(), year.index()));
    } else {
      Absence lacking = bankReturns < MES_DAYS ? Absence.WARMING_UP : Absence.NO_INDEX;
      figures.absent(distrust.orElse(lacking), Field.MES);
    }
    if (!figures.has(Field.GARCH_M_DD) || model.parameters() == null || model.recursion() == null) {
      figures.absentLike(Field.GARCH_M_DD, SHORTFALL);
      return;
    }
    double beta = model.parameters().beta(model.recursion().next());
    double loss = CapitalShortfall.lrmes(beta);
    figures.put(Field.BETA, beta).put(Field.LRMES, loss);
    if (figures.has(Field.EQUITY_RATIO) && figures.has(Field.LRMES)) {
      figures.put(
          Field.SRISK,
          CapitalShortfall.srisk(
              figures.value(Field.LIABILITIES), figures.value(Field.MARKET_CAP), loss));
    } else {
      figures.absentLike(figures.has(Field.LRMES) ? Field.EQUITY_RATIO : Field.LRMES, Field.SRISK);
    }
  }

  /** Why the bank's returns cannot be believed today, if its own models found a reason. */
  private static Optional<Absence> distrust(Figures.Builder figures) {
    return figures
        .absence(Field.GARCH_VARIANCE)
        .filter(reason -> reason != Absence.WARMING_UP && reason != Absence.FIT_FAILED);
  }

  private static Reading.Fits fits(Reading reading, FittedGarchM model) {
    return new Reading.Fits(reading.fits().garch(), model.fit(), model.tail().fit());
  }

  private double dailyRate(LocalDate day) {
    return book.rateOrZero(system, day) / Volatility.TRADING_DAYS_PER_YEAR;
  }

  private String key(String symbol) {
    return Store.id(system, symbol);
  }
}
