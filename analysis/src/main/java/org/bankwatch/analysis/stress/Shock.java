package org.bankwatch.analysis.stress;

import java.util.Map;
import java.util.OptionalDouble;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Text;
import org.bankwatch.risk.shortfall.CapitalShortfall;
import org.jspecify.annotations.Nullable;

/**
 * A fall in prices. Each is a share from 0 to under 1.
 *
 * @param index the fall of each system's index, which reaches every bank that is not named
 * @param banks the falls of named banks
 */
public record Shock(@Nullable Double index, Map<String, Double> banks) {
  /** Refuses a shock that could reach nobody, before the long run that would find it out. */
  void check(ReferenceData book) {
    for (String symbol : banks.keySet()) {
      if (!book.isBank(symbol)) {
        throw new BadInputException("the dataset has no bank " + Text.quoted(symbol));
      }
    }
    if (index != null && book.systems().stream().allMatch(it -> book.index(it).isEmpty())) {
      throw new BadInputException(
          "the dataset has no index, so its banks have no beta; name them with --fall SYMBOL=FALL");
    }
  }

  /** Empty for a bank that is not named, unless the index falls and the bank has a beta. */
  OptionalDouble of(Reading bank) {
    Double named = banks.get(bank.symbol());
    if (named != null) {
      return OptionalDouble.of(named);
    }
    return index == null || !bank.figures().has(Field.BETA)
        ? OptionalDouble.empty()
        : OptionalDouble.of(CapitalShortfall.loss(bank.figures().value(Field.BETA), index));
  }
}
