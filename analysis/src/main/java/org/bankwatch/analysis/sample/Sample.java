package org.bankwatch.analysis.sample;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.bankwatch.datasets.dataset.Dataset;
import org.bankwatch.datasets.dataset.DateRange;
import org.bankwatch.engine.prices.CleanPrice;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.Text;
import org.jspecify.annotations.Nullable;

/**
 * A dataset as the user narrowed it.
 *
 * @param book the facts, with look-ups by the day on which they were known
 * @param closes by symbol, up to {@code to} and also before {@code from}
 * @param cleanPrices the last of those closes, as the bank indicators take them
 * @param chosen the symbols that the user named, if any
 * @param warn hears what the user should know of the data and of what is left out
 */
public record Sample(
    ReferenceData book,
    Map<String, List<PriceHistory.Close>> closes,
    Map<String, Deque<CleanPrice>> cleanPrices,
    List<String> chosen,
    LocalDate from,
    LocalDate to,
    Consumer<String> warn) {

  /** Reads a dataset, which came from {@code source}, up to the period's end. */
  public static Sample of(
      Path source, Dataset dataset, List<String> chosen, DateRange period, Consumer<String> warn) {
    DateRange span = dataset.span();
    if (period.from().isAfter(span.to()) || period.to().isBefore(span.from())) {
      throw new BadInputException(
          source + ": no prices in that period; they run from " + span.from() + " to " + span.to());
    }
    MonitorCloses closes = new MonitorCloses(dataset.facts(), warn);
    dataset.read(DateRange.of(null, period.to()), closes);
    ReferenceData book = ReferenceData.of(dataset.facts());
    return new Sample(
        book, closes.finish(), closes.lastPrices(), chosen, period.from(), period.to(), warn);
  }

  /** The instruments that the user named, in that order, or else every bank. */
  public List<PriceHistory> banks() {
    if (!chosen.isEmpty()) {
      return chosen.stream().map(this::history).toList();
    }
    List<PriceHistory> banks =
        book.systems().stream().flatMap(system -> banksOf(system).stream()).toList();
    if (banks.isEmpty()) {
      throw new BadInputException(
          "the dataset has no instrument of kind bank; name one with --bank");
    }
    return banks;
  }

  /** Every bank of a system, named by the user or not. */
  public List<PriceHistory> banksOf(String system) {
    return book.members(system).stream()
        .filter(member -> member.kind() == Kind.BANK)
        .map(member -> history(member.symbol()))
        .toList();
  }

  public Optional<PriceHistory> index(String system) {
    return book.index(system).map(index -> history(index.symbol())).filter(it -> it.size() > 0);
  }

  /** The series that the user named as the market, or else the index of the bank's system. */
  public Optional<PriceHistory> market(PriceHistory bank, @Nullable String named) {
    return named == null ? index(bank.system()) : Optional.of(history(named));
  }

  /** Any instrument's closes within the period. */
  public PriceHistory history(String symbol) {
    return withEarlierCloses(symbol).between(from, to);
  }

  /** For rolling windows, which may reach back before the period. */
  public PriceHistory withEarlierCloses(String symbol) {
    Instrument instrument =
        book.instrument(symbol)
            .orElseThrow(
                () -> new BadInputException("the dataset has no symbol " + Text.quoted(symbol)));
    return new PriceHistory(instrument, closes.getOrDefault(symbol, List.of()));
  }

  /** Enough of a symbol's last closes in the period for any figure that needs no fitted model. */
  public List<CleanPrice> lastPrices(String symbol) {
    return cleanPrices.getOrDefault(symbol, new ArrayDeque<>()).stream()
        .filter(it -> !it.quote().date().isBefore(from))
        .toList();
  }

  /** Warns, once for each system, if its rates begin after its prices. */
  public void checkRates() {
    banks().stream()
        .filter(bank -> bank.size() > 0)
        .flatMap(bank -> book.whyRateIsZero(bank.system(), bank.first().date()).stream())
        .distinct()
        .forEach(warn);
  }
}
