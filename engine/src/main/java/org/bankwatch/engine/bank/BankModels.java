package org.bankwatch.engine.bank;

import java.time.LocalDate;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.bankwatch.engine.Delivery;
import org.bankwatch.engine.Model;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.refit.RefitSchedule;
import org.bankwatch.engine.state.Rows;
import org.bankwatch.engine.state.Store;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.Reading;
import org.jspecify.annotations.Nullable;

/** The daily state machine of each instrument. Only a close advances it. */
public final class BankModels {
  private static final double[] NO_MOVES = {};

  private final Store store;
  private final ReferenceData book;
  private final double kmvDrift;
  private final Consumer<Model> failedFits;
  private final BiConsumer<Fact.OptionQuote, String> arbitrage;

  /**
   * What a close gave.
   *
   * @param doubt why the price was not taken as a return, if the guard held it
   */
  public record Closed(Delivery.Close delivery, @Nullable String doubt) {}

  public BankModels(
      Store store,
      ReferenceData book,
      double kmvDrift,
      Consumer<Model> failedFits,
      BiConsumer<Fact.OptionQuote, String> arbitrage) {
    this.store = store;
    this.book = book;
    this.kmvDrift = kmvDrift;
    this.failedFits = failedFits;
    this.arbitrage = arbitrage;
  }

  /** The price on {@code day} that would be no change from the last close. */
  public Optional<Double> unchangedPrice(String symbol, LocalDate day) {
    return Optional.ofNullable(store.get(BankState.SLOT, symbol))
        .map(BankState::track)
        .map(last -> last.price() / book.splitRatio(symbol, last.date(), day));
  }

  /** The figures if the day closed at this price. */
  public Delivery.Live live(
      Schedule schedule, Quote quote, int revision, boolean due, long arrivedAt) {
    Day day = day(schedule, quote, true);
    return new Delivery.Live(day.reading(true, revision, kmvDrift), day.since(), due, arrivedAt);
  }

  public Closed close(Schedule schedule, Quote quote, int revision) {
    Fact.Instrument instrument = schedule.instrument();
    Day day = day(schedule, quote, false);
    PriceTrack track = day.step().track();
    Reading reading = null;
    BankState after = new BankState(track, day.garch(), NO_MOVES, null);
    if (instrument.kind() != Kind.INDEX) {
      reading = day.reading(false, revision, kmvDrift);
      after = advance(day, reading);
    }
    store.put(BankState.SLOT, instrument.symbol(), after);
    PriceTrack.Jump held = track.held();
    Double level = held == null ? track.level() : null;
    return new Closed(
        new Delivery.Close(
            instrument.system(), instrument.symbol(), quote.date(), level, day.since(), reading),
        held == null ? null : InputNotes.onJump(held));
  }

  /** Forgets everything but the ledger, ahead of a rebuild. */
  public void forget(String symbol) {
    store.delete(BankState.SLOT, symbol);
    History.RETURNS.clear(store, symbol);
  }

  private Day day(Schedule schedule, Quote quote, boolean live) {
    Fact.Instrument instrument = schedule.instrument();
    String symbol = instrument.symbol();
    BankState before = store.get(BankState.SLOT, symbol);
    PriceTrack.Step step =
        before == null ? PriceTrack.first(quote) : before.track().next(book, symbol, quote);
    if (before == null) {
      before = new BankState(step.track(), FittedGarch.NONE, NO_MOVES, null);
    }
    Rows past = History.RETURNS.last(store, symbol, VolatilityFigures.ROWS_NEEDED);
    FittedGarch garch = before.garch();
    Double growth = step.growth();
    if (growth != null) {
      garch = garch.after(growth - 1);
    }
    Optional<OptionChain> options = OptionChain.latest(book, store, instrument, quote, live);
    return new Day(book, schedule, quote, before, step, garch, past, options);
  }

  private BankState advance(Day day, Reading reading) {
    String symbol = reading.symbol();
    Double growth = day.step().growth();
    if (growth != null) {
      History.RETURNS.append(store, symbol, reading.date(), day.row(growth, reading.figures()));
    }
    double move = reading.figures().get(Field.DD_MOVE).orElse(0);
    // A day without a return is a gap or a held price; moves from before a gap are not recent.
    double[] moves =
        growth == null && day.step().track().held() == null
            ? NO_MOVES
            : Distances.rolled(day.before().moves(), move, Headline.DROP_DAYS - 1);
    return new BankState(day.step().track(), refitIfDue(day), moves, checkQuotes(day));
  }

  private FittedGarch refitIfDue(Day day) {
    Fact.Instrument instrument = day.schedule().instrument();
    LocalDate date = day.quote().date();
    long month = RefitSchedule.monthServed(day.schedule(), date);
    if (month <= day.garch().month()
        || History.RETURNS.size(store, instrument.symbol()) < RefitSchedule.FEWEST_RETURNS) {
      return day.garch();
    }
    double[] returns =
        History.RETURNS
            .last(store, instrument.symbol(), RefitSchedule.MOST_RETURNS)
            .column(History.SIMPLE_RETURN, RefitSchedule.MOST_RETURNS);
    boolean withTail = book.index(instrument.system()).isEmpty();
    return day.garch().refitted(returns, date, month, withTail, failedFits);
  }

  private @Nullable LocalDate checkQuotes(Day day) {
    LocalDate checked = day.before().quotesChecked();
    OptionChain chain = day.options().orElse(null);
    if (chain == null || chain.date().equals(checked) || day.step().track().held() != null) {
      return checked;
    }
    chain.forEachArbitrage(arbitrage);
    return chain.date();
  }
}
