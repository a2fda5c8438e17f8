package org.bankwatch.analysis.systemic;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.bankwatch.analysis.sample.PriceHistory;
import org.bankwatch.analysis.sample.Sample;
import org.bankwatch.engine.Delivery;
import org.bankwatch.engine.Settings;
import org.bankwatch.engine.calibration.FailureModel;
import org.bankwatch.engine.indicator.SystemContext;
import org.bankwatch.engine.prices.CleanPrice;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.MemoryStore;
import org.bankwatch.engine.symbol.BankModels;
import org.bankwatch.engine.system.PeerGroup;
import org.bankwatch.engine.system.SystemHost;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.SystemicReading;
import org.bankwatch.messages.Text;

/**
 * The figures of a whole system on a sample's last day, from the monitor's own indicators. That day
 * ends its week, so the weekly figures are of it too.
 *
 * @param banks the table of spillovers, each row's {@code shares} in the rows' order
 * @param otherSystems where the sample has several, all but the one with most members
 */
public record SystemEstimate(
    String model,
    String system,
    LocalDate date,
    @JsonUnwrapped Figures figures,
    List<SystemicReading.Spillover> banks,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<SystemEstimate> otherSystems) {

  public static SystemEstimate of(Sample sample, FailureModel failureModel) {
    Settings usual = Settings.DEFAULT;
    Settings settings =
        new Settings(
            usual.closeGrace(),
            usual.stragglerWait(),
            usual.kmvDrift(),
            usual.liveRate(),
            usual.extendedHours(),
            failureModel);
    Map<String, List<CleanPrice>> bySystem = new TreeMap<>();
    for (PriceHistory bank : sample.banks()) {
      if (!sample.book().isBank(bank.symbol())) {
        throw new BadInputException(
            Text.quoted(bank.symbol()) + " is not a bank, and a system is made of banks");
      }
      sample
          .lastPrices(bank.symbol())
          .forEach(
              price -> bySystem.computeIfAbsent(bank.system(), it -> new ArrayList<>()).add(price));
    }
    if (bySystem.isEmpty()) {
      throw new BadInputException("none of these banks has a close in that period");
    }
    sample.checkRates();
    List<SystemEstimate> all =
        bySystem.values().stream()
            .map(prices -> of(prices, sample.book(), settings))
            .sorted(Comparator.comparingDouble(it -> -it.figures().value(Field.MEMBERS)))
            .toList();
    SystemEstimate first = all.get(0);
    return new SystemEstimate(
        first.model,
        first.system,
        first.date,
        first.figures,
        first.banks,
        all.subList(1, all.size()));
  }

  /** From the closes of one system, each bank's oldest first. */
  private static SystemEstimate of(List<CleanPrice> prices, ReferenceData book, Settings settings) {
    String system = prices.get(0).instrument().system();
    LocalDate day =
        prices.stream().map(it -> it.quote().date()).max(Comparator.naturalOrder()).orElseThrow();
    List<SystemicReading> published = new ArrayList<>();
    SystemContext context =
        new SystemContext(
            system, new MemoryStore(), book, SystemContext.Outputs.to(published::add));
    BankModels models = new BankModels(new MemoryStore(), book, settings);
    Map<String, Reading> today = new TreeMap<>();
    for (CleanPrice price : prices) {
      Reading reading = models.close(price);
      context.market().add(new Delivery.Close(reading, price.since()));
      if (reading.date().equals(day)) {
        today.put(reading.symbol(), reading);
      }
    }
    context.weeks().addDay(day, List.copyOf(today.values()), OptionalDouble.empty(), week -> {});
    context.weeks().endEarly();
    new SystemHost(context)
        .endDay(new PeerGroup(system, context.store(), book).on(day, today::get));
    SystemicReading.Aggregate whole = (SystemicReading.Aggregate) published.get(0);
    SystemicReading.Spillovers table = whole.spillovers();
    return new SystemEstimate(
        "system",
        system,
        day,
        whole.figures(),
        table == null ? List.of() : table.banks(),
        List.of());
  }
}
