package org.bankwatch.analysis.sample;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.bankwatch.analysis.sample.PriceHistory.Close;
import org.bankwatch.datasets.dataset.TickSink;
import org.bankwatch.engine.Settings;
import org.bankwatch.engine.indicator.ReturnHistory;
import org.bankwatch.engine.prices.CleanPrice;
import org.bankwatch.engine.prices.FileArrival;
import org.bankwatch.engine.prices.PriceStage;
import org.bankwatch.engine.prices.PriceTrack;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.MemoryStore;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Rejection;
import org.bankwatch.messages.Tick;

/**
 * Makes closes from ticks with the monitor's own price stage, so that calendars, corrections and
 * guards cannot differ between the two.
 */
public final class MonitorCloses implements TickSink {
  private static final int REJECTIONS_SHOWN = 10;

  /** The returns that an indicator is given, and the close that the first runs from. */
  private static final int PRICES_KEPT = ReturnHistory.RECENT_ROWS + 1;

  private final Clock clock = Clock.fixed(Instant.now(), ZoneOffset.UTC);
  private final Map<String, List<Close>> closes = new TreeMap<>();
  private final Map<String, Deque<CleanPrice>> lastPrices = new TreeMap<>();
  private final PriceStage stage;
  private final Consumer<String> warn;
  private long rejections;

  public MonitorCloses(List<Fact> facts, Consumer<String> warn) {
    this.warn = warn;
    stage =
        new PriceStage(
            new MemoryStore(),
            ReferenceData.of(facts),
            Settings.DEFAULT,
            clock,
            this::reject,
            this::add);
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
    return closes;
  }

  /** The last closes of each symbol as the bank indicators take them, oldest first. */
  Map<String, Deque<CleanPrice>> lastPrices() {
    return lastPrices;
  }

  private void add(CleanPrice price) {
    String symbol = price.instrument().symbol();
    Deque<CleanPrice> last = lastPrices.computeIfAbsent(symbol, it -> new ArrayDeque<>());
    last.add(price);
    if (last.size() > PRICES_KEPT) {
      last.remove();
    }
    if (price.isHeld()) {
      return;
    }
    PriceTrack track = price.track();
    List<Close> own = closes.computeIfAbsent(symbol, it -> new ArrayList<>());
    LocalDate before = own.isEmpty() ? track.date() : own.get(own.size() - 1).date();
    // Even a fall over so long a gap would pass for one day's return, and distort a whole fit.
    if (track.date().isAfter(before.plusDays(PriceTrack.LONGEST_GAP_DAYS))) {
      warn.accept(
          "%s has no close between %s and %s; only the later closes are used"
              .formatted(symbol, before, track.date()));
      own.clear();
    }
    own.add(new Close(track.date(), track.price(), track.level(), track.marketCap()));
  }

  private void reject(Rejection rejection) {
    if (rejections++ < REJECTIONS_SHOWN) {
      warn.accept(
          "%s: left out a price of %s. %s"
              .formatted(rejection.origin(), rejection.symbol(), rejection.detail()));
    }
  }
}
