package org.bankwatch.analysis.sample;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.bankwatch.analysis.sample.PriceHistory.Close;
import org.bankwatch.datasets.dataset.TickSink;
import org.bankwatch.engine.Delivery;
import org.bankwatch.engine.Model;
import org.bankwatch.engine.Settings;
import org.bankwatch.engine.prices.Ledger;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.MemoryStore;
import org.bankwatch.engine.state.Store;
import org.bankwatch.engine.symbol.FileArrival;
import org.bankwatch.engine.symbol.SymbolOutputs;
import org.bankwatch.engine.symbol.SymbolStage;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.Rejection;
import org.bankwatch.messages.Tick;
import org.jspecify.annotations.Nullable;

/**
 * Makes closes from ticks with the monitor's own symbol stage, so that calendars, corrections and
 * guards cannot differ between the two. Every instrument is passed off as an index, for which the
 * stage tracks the price and runs no model.
 */
public final class MonitorCloses implements TickSink {
  private static final int REJECTIONS_SHOWN = 10;

  /** A change over a longer gap would pass for one day's return and distort a whole fit. */
  private static final int LONGEST_GAP_DAYS = 366;

  private final Clock clock = Clock.fixed(Instant.now(), ZoneOffset.UTC);
  private final Store store = new MemoryStore();
  private final Map<String, List<Delivery.Close>> delivered = new TreeMap<>();
  private final ReferenceData book;
  private final SymbolStage stage;
  private final Consumer<String> warn;
  private long rejections;

  public MonitorCloses(List<Fact> facts, Consumer<String> warn) {
    this.warn = warn;
    book = ReferenceData.of(facts.stream().map(MonitorCloses::withoutModels).toList());
    stage = new SymbolStage(store, book, Settings.DEFAULT, clock, new Outputs());
  }

  @Override
  public void tick(Tick tick, String origin) {
    stage.onTick(tick, new FileArrival(tick, origin, clock.millis()));
  }

  @Override
  public void endOfDay(LocalDate day) {
    // Each instrument's own close or marker ends its day.
  }

  /** The closes of each symbol, oldest first. */
  public Map<String, List<Close>> finish() {
    if (rejections > REJECTIONS_SHOWN) {
      warn.accept("left out " + (rejections - REJECTIONS_SHOWN) + " more prices");
    }
    Map<String, List<Close>> closes = new TreeMap<>();
    delivered.forEach((symbol, days) -> closes.put(symbol, closes(symbol, days)));
    return closes;
  }

  private List<Close> closes(String symbol, List<Delivery.Close> days) {
    Map<LocalDate, Ledger.Entry> quoted = quoted(symbol, days.get(days.size() - 1).date());
    List<Close> closes = new ArrayList<>();
    Close before = null;
    for (Delivery.Close day : days) {
      if (before != null && day.date().isAfter(before.date().plusDays(LONGEST_GAP_DAYS))) {
        warn.accept(
            symbol
                + " has no close between "
                + before.date()
                + " and "
                + day.date()
                + "; only the later closes are used");
        closes.clear();
        before = null;
      }
      Ledger.Entry quote = Objects.requireNonNull(quoted.get(day.date()));
      double level = Objects.requireNonNull(day.level());
      before = new Close(day.date(), quote.price(), level, marketCap(symbol, before, quote, level));
      closes.add(before);
    }
    return List.copyOf(closes);
  }

  private Map<LocalDate, Ledger.Entry> quoted(String symbol, LocalDate through) {
    Map<LocalDate, Ledger.Entry> quoted = new HashMap<>();
    Ledger.all(store, symbol).forEach(entry -> quoted.put(entry.date(), entry));
    for (Fact.Correction fix : book.known(Fact.Correction.class, symbol, through)) {
      quoted.compute(fix.date(), (day, old) -> Ledger.Entry.corrected(old, fix));
    }
    return quoted;
  }

  /** A missing market cap follows the holder's return, less the part that was paid out. */
  private @Nullable Double marketCap(
      String symbol, @Nullable Close before, Ledger.Entry quote, double level) {
    if (quote.marketCap() != null || before == null || before.marketCap() == null) {
      return quote.marketCap();
    }
    double kept = quote.price() * book.splitRatio(symbol, before.date(), quote.date());
    double withDividends = book.growth(symbol, before.date(), 1, quote.date(), quote.price());
    return before.marketCap() * (level / before.adjusted()) * (kept / withDividends);
  }

  private static Fact withoutModels(Fact fact) {
    return fact instanceof Fact.Instrument it
        ? new Fact.Instrument(
            it.symbol(),
            it.name(),
            Kind.INDEX,
            it.system(),
            it.group(),
            it.currency(),
            it.timeZone(),
            it.opens(),
            it.closes(),
            it.calendar(),
            it.simulated(),
            it.assumed())
        : fact;
  }

  private final class Outputs implements SymbolOutputs {
    @Override
    public void deliver(Delivery delivery) {
      if (delivery instanceof Delivery.Close close && close.level() != null) {
        delivered.computeIfAbsent(close.symbol(), it -> new ArrayList<>()).add(close);
      }
    }

    @Override
    public void reject(Rejection rejection) {
      if (rejections++ < REJECTIONS_SHOWN) {
        warn.accept(
            rejection.origin()
                + ": left out a price of "
                + rejection.symbol()
                + ". "
                + rejection.detail());
      }
    }

    @Override
    public void ignored(Ignored reason) {
      // Trades outside regular hours are expected.
    }

    @Override
    public void fitFailed(Model model) {
      throw new IllegalStateException("no model should have been fitted, but " + model + " was");
    }
  }
}
