package org.bankwatch.cli.estimate;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bankwatch.analysis.sample.PriceHistory;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.Text;

/**
 * A dataset as the user narrowed it.
 *
 * @param book the facts, with look-ups by the day on which they were known
 * @param closes by symbol, up to {@code to} and also before {@code from}
 * @param chosen the symbols that the user named, if any
 */
record Sample(
    ReferenceData book,
    Map<String, List<PriceHistory.Close>> closes,
    List<String> chosen,
    LocalDate from,
    LocalDate to) {

  /** The instruments that the user named, in that order, or else every bank. */
  List<PriceHistory> banks() {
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
  List<PriceHistory> banksOf(String system) {
    return book.members(system).stream()
        .filter(member -> member.kind() == Kind.BANK)
        .map(member -> history(member.symbol()))
        .toList();
  }

  Optional<PriceHistory> index(String system) {
    return book.index(system).map(index -> history(index.symbol())).filter(it -> it.size() > 0);
  }

  /** Any instrument's closes within the period. */
  PriceHistory history(String symbol) {
    return withEarlierCloses(symbol).between(from, to);
  }

  /** For rolling windows, which may reach back before the period. */
  PriceHistory withEarlierCloses(String symbol) {
    Instrument instrument =
        book.instrument(symbol)
            .orElseThrow(
                () -> new BadInputException("the dataset has no symbol " + Text.quoted(symbol)));
    return new PriceHistory(instrument, closes.getOrDefault(symbol, List.of()));
  }
}
