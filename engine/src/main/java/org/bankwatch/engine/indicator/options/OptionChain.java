package org.bankwatch.engine.indicator.options;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import org.bankwatch.engine.indicator.BankDay;
import org.bankwatch.engine.prices.Ledger;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Fact;
import org.bankwatch.risk.options.ImpliedVolatility;
import org.bankwatch.risk.options.OptionQuote;

/** The latest day's option quotes, with the share price and rate of that same day. */
record OptionChain(LocalDate date, List<Fact.OptionQuote> quotes, double spot, double rate) {
  private static final double DAYS_PER_YEAR = 365;

  static Optional<OptionChain> latest(BankDay today) {
    ReferenceData reference = today.reference();
    String symbol = today.symbol();
    // Quotes are closing prices, so during a day its own are not known yet.
    return reference
        .latest(Fact.OptionQuote.class, symbol, today.date().minusDays(today.live() ? 1 : 0))
        .map(Fact.OptionQuote::date)
        .filter(day -> !day.isBefore(today.date().minusDays(BankDay.FRESH_DAYS)))
        .flatMap(
            day ->
                (day.equals(today.date())
                        ? Optional.of(today.price().quote().price())
                        : Ledger.corrected(reference, today.store(), symbol, day))
                    .map(
                        spot ->
                            new OptionChain(
                                day,
                                reference.between(
                                    Fact.OptionQuote.class, symbol, day.minusDays(1), day),
                                spot,
                                reference.rateOrZero(today.system(), day))));
  }

  OptionalDouble impliedVolatility() {
    List<OptionQuote> unexpired = quotes.stream().filter(this::isOpen).map(this::priced).toList();
    return ImpliedVolatility.nearTheMoney(unexpired, spot, rate);
  }

  /** Reports each quote outside the no-arbitrage bounds, with the reason. */
  void forEachArbitrage(BiConsumer<Fact.OptionQuote, String> report) {
    for (Fact.OptionQuote quote : quotes) {
      if (isOpen(quote)) {
        priced(quote).brokenBound(spot, rate).ifPresent(it -> report.accept(quote, it.reason()));
      }
    }
  }

  private boolean isOpen(Fact.OptionQuote quote) {
    return quote.expiry().isAfter(date);
  }

  private OptionQuote priced(Fact.OptionQuote quote) {
    double years = ChronoUnit.DAYS.between(date, quote.expiry()) / DAYS_PER_YEAR;
    return new OptionQuote(quote.right() == Fact.Right.CALL, quote.strike(), years, quote.price());
  }
}
