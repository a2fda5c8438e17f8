package org.bankwatch.analysis.calibration;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import org.bankwatch.datasets.dataset.Dataset;
import org.bankwatch.datasets.dataset.DateRange;
import org.bankwatch.datasets.dataset.TickSink;
import org.bankwatch.engine.Delivery;
import org.bankwatch.engine.Settings;
import org.bankwatch.engine.calibration.FailureInput;
import org.bankwatch.engine.calibration.FailureModel;
import org.bankwatch.engine.indicator.BankIndicator;
import org.bankwatch.engine.indicator.failure.FailureIndicator;
import org.bankwatch.engine.indicator.price.PriceIndicator;
import org.bankwatch.engine.prices.FileArrival;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.scorecard.KnownEvent;
import org.bankwatch.engine.scorecard.Phase;
import org.bankwatch.engine.scorecard.Scorer;
import org.bankwatch.engine.state.MemoryStore;
import org.bankwatch.engine.symbol.SymbolOutputs;
import org.bankwatch.engine.symbol.SymbolStage;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Rejection;
import org.bankwatch.messages.Tick;

/** A dataset's bank-days, from the monitor's own price stage and indicators. */
public record FailureSample(
    FailureModel.Source source, List<BankDays> banks, List<KnownEvent> events) {
  public static FailureSample of(String name, Dataset dataset, DoubleConsumer progress) {
    Collector collector = new Collector(name, dataset, progress);
    dataset.read(DateRange.ALL, collector);
    List<BankDays> banks =
        collector.banks.values().stream().filter(it -> !it.days().isEmpty()).toList();
    int events = (int) banks.stream().filter(BankDays::hasEvent).count();
    return new FailureSample(
        new FailureModel.Source(
            name, dataset.span().from(), dataset.span().to(), banks.size(), events),
        banks,
        dataset.events());
  }

  private static final class Collector implements TickSink, SymbolOutputs {
    private final Clock clock = Clock.fixed(Instant.now(), ZoneOffset.UTC);
    private final Map<String, BankDays> banks = new TreeMap<>();
    private final Map<String, Integer> closes = new HashMap<>();
    private final String name;
    private final List<KnownEvent> events;
    private final ReferenceData reference;
    private final DoubleConsumer progress;
    private final SymbolStage stage;

    Collector(String name, Dataset dataset, DoubleConsumer progress) {
      this.name = name;
      this.progress = progress;
      events = dataset.events();
      reference = ReferenceData.of(dataset.facts());
      List<BankIndicator> indicators =
          List.of(new PriceIndicator(), new FailureIndicator(FailureModel.BUILT_IN));
      stage =
          new SymbolStage(new MemoryStore(), reference, Settings.DEFAULT, indicators, clock, this);
    }

    @Override
    public void tick(Tick tick, String origin) {
      stage.onTick(tick, new FileArrival(tick, origin, clock.millis()));
    }

    @Override
    public void endOfDay(LocalDate day) {
      // Each instrument's own close or marker ends its day.
    }

    @Override
    public void progress(double done) {
      progress.accept(done);
    }

    @Override
    public void deliver(Delivery delivery) {
      if (!(delivery instanceof Delivery.Close close) || !reference.isBank(close.symbol())) {
        return;
      }
      KnownEvent event = KnownEvent.first(events, close.symbol());
      int earlier = closes.merge(close.symbol(), 1, Integer::sum) - 1;
      Figures figures = close.reading().figures();
      if (Phase.of(earlier, close.date(), event) != Phase.LEFT_OUT
          && figures.has(Field.FAILURE_PD_1Y)) {
        double[] inputs =
            FailureInput.of(figures.value(Field.PRICE_TO_HIGH), figures.value(Field.RETURN_250D));
        String market = Scorer.marketOf(name, close.system());
        banks
            .computeIfAbsent(
                close.symbol(),
                it ->
                    new BankDays(
                        name, market, event == null ? null : event.date(), new ArrayList<>()))
            .days()
            .add(new BankDays.Day(close.date(), inputs));
      }
    }

    @Override
    public void reject(Rejection rejection) {
      // The dataset's own warnings name a price that the guard doubts.
    }
  }
}
