package org.bankwatch.engine.symbol;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bankwatch.engine.Delivery;
import org.bankwatch.engine.Model;
import org.bankwatch.engine.Settings;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.engine.indicator.BankDay;
import org.bankwatch.engine.indicator.BankIndicator;
import org.bankwatch.engine.indicator.Draft;
import org.bankwatch.engine.indicator.catalog.Indicators;
import org.bankwatch.engine.prices.Arrival;
import org.bankwatch.engine.prices.CleanPrice;
import org.bankwatch.engine.prices.ExtendedPrice;
import org.bankwatch.engine.prices.PriceListener;
import org.bankwatch.engine.prices.PriceStage;
import org.bankwatch.engine.prices.Rejector;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.Store;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Rejection;
import org.bankwatch.messages.Tick;

/**
 * Joins the price stage to the bank indicators, and hands their readings to each symbol's system.
 */
public final class SymbolStage {
  private final Store store;
  private final ReferenceData reference;
  private final SymbolOutputs outputs;
  private final BankHost host;
  private final ExtendedReadings extended;
  private final Rejector rejector;
  private final PriceStage prices;
  private final Set<String> upToDate = new HashSet<>();

  public SymbolStage(
      Store store, ReferenceData reference, Settings settings, Clock clock, SymbolOutputs outputs) {
    this(store, reference, settings, Indicators.ofBanks(settings), clock, outputs);
  }

  /** With only some of the indicators, for a run that needs no others. */
  public SymbolStage(
      Store store,
      ReferenceData reference,
      Settings settings,
      List<BankIndicator> indicators,
      Clock clock,
      SymbolOutputs outputs) {
    this.store = store;
    this.reference = reference;
    this.outputs = outputs;
    host = new BankHost(store, reference, indicators);
    extended = new ExtendedReadings(host);
    rejector = new Rejector(outputs, clock);
    prices = new PriceStage(store, reference, settings, clock, outputs, new Deliveries());
  }

  public void onTick(Tick tick, Arrival arrival) {
    if (!upToDate.contains(tick.symbol())) {
      arrival.awaitEarlierFacts();
      prepare(tick.symbol());
    }
    prices.onTick(tick, arrival);
  }

  /** See {@link PriceStage#onClock}. */
  public void onClock(String symbol, Instant caughtUpAt, boolean behind) {
    // Backfilling is left to the review of facts, which shares out its time.
    if (upToDate.contains(symbol)) {
      prices.onClock(symbol, caughtUpAt, behind);
    }
  }

  /** Works the symbol's figures again if new facts have amended its past. */
  public void onNewFacts(String symbol) {
    prepare(symbol);
    prices.onNewFacts(symbol);
  }

  /** Brings what an earlier release stored up to date, before the symbol's first use. */
  private void prepare(String symbol) {
    Schedule schedule = reference.schedule(symbol).orElse(null);
    if (schedule != null && upToDate.add(symbol)) {
      SymbolUpgrade.apply(store, symbol);
      new Backfill(store, reference, host.indicators()).bringUpToDate(schedule);
    }
  }

  private final class Deliveries implements PriceListener, BankDay.Events {
    /** During a restatement, the days before this one have had their say. */
    private LocalDate amendedFrom = LocalDate.MIN;

    @Override
    public void close(CleanPrice price) {
      Instrument of = price.instrument();
      LocalDate day = price.quote().date();
      extended.forget(of.symbol());
      if (of.kind() != Kind.INDEX) {
        Reading reading = host.close(price, day.isBefore(amendedFrom) ? UNHEARD : this);
        outputs.deliver(new Delivery.Close(reading, price.since()));
      } else if (price.isHeld()) {
        noTrade(of, day);
      } else {
        outputs.deliver(
            new Delivery.IndexClose(of.system(), of.symbol(), day, price.track().level()));
      }
    }

    @Override
    public void live(CleanPrice price, boolean due, long arrivedAt) {
      if (price.instrument().kind() != Kind.INDEX) {
        outputs.deliver(new Delivery.Live(host.live(price), price.since(), due, arrivedAt));
      }
    }

    @Override
    public void extended(ExtendedPrice price, long arrivedAt) {
      extended.of(price, arrivedAt).forEach(outputs::deliver);
    }

    @Override
    public void noTrade(Instrument instrument, LocalDate day) {
      outputs.deliver(new Delivery.NoTrade(instrument.system(), instrument.symbol(), day));
    }

    @Override
    public void removed(Schedule schedule, LocalDate day, int revision) {
      Instrument of = schedule.instrument();
      if (revision == 0 || of.kind() == Kind.INDEX) {
        noTrade(of, day);
        return;
      }
      Draft notice = new Draft(BankHost.blank(of, day, schedule.closesAt(day), false, revision));
      notice.figures.absent(Absence.NOT_APPLICABLE, Field.ALL.toArray(Field[]::new));
      notice.notes.add("A correction says that this day had no trade.");
      outputs.deliver(new Delivery.Withdrawal(notice.reading(Reading.Status.WITHDRAWN)));
    }

    @Override
    public void restating(Instrument instrument, String formerSystem, LocalDate from) {
      if (!formerSystem.equals(instrument.system())) {
        outputs.deliver(new Delivery.Left(formerSystem, instrument.symbol()));
      }
      outputs.deliver(new Delivery.Restating(instrument.system(), instrument.symbol(), from));
      host.forget(instrument.symbol());
      amendedFrom = from;
    }

    @Override
    public void restated(Instrument instrument) {
      amendedFrom = LocalDate.MIN;
      outputs.deliver(new Delivery.Restated(instrument.system(), instrument.symbol()));
    }

    @Override
    public void fitFailed(Model model) {
      outputs.fitFailed(model);
    }

    @Override
    public void arbitrage(Fact.OptionQuote quote, String detail) {
      String origin = "the option quotes of " + quote.date();
      rejector.reject(
          Rejection.Reason.ARBITRAGE, detail, quote.symbol(), origin, Json.write(quote));
    }
  }
}
