package org.bankwatch.app.http;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BinaryOperator;
import org.bankwatch.app.view.BankSnapshot;
import org.bankwatch.app.view.Freshness;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Reading;

/**
 * Ranks banks by risk: by alert level, then by the chance of failure, then by DD. Those that trade
 * no more come last.
 */
final class RiskRanking {
  /** A replayed bank that is this far behind its system has failed or been taken over. */
  private static final int LEFT_BEHIND_DAYS = 30;

  private static final Comparator<Entry> RISKIEST_FIRST =
      Comparator.comparing(Entry::ended)
          .thenComparing(entry -> entry.bank().alertLevel(), Comparator.reverseOrder())
          .thenComparingDouble(entry -> -figure(entry.bank(), Field.FAILURE_PD_1Y).orElse(0))
          .thenComparingDouble(
              entry -> figure(entry.bank(), Field.DD).orElse(Double.POSITIVE_INFINITY))
          .thenComparing(entry -> entry.bank().symbol());

  private RiskRanking() {}

  record Entry(BankSnapshot bank, boolean ended) {}

  static List<Entry> of(List<BankSnapshot> banks) {
    Map<String, LocalDate> newest = new HashMap<>();
    for (BankSnapshot bank : banks) {
      Reading latest = bank.latest();
      if (latest != null) {
        newest.merge(
            bank.instrument().system(),
            latest.date(),
            BinaryOperator.maxBy(Comparator.naturalOrder()));
      }
    }
    List<Entry> entries = new ArrayList<>();
    banks.forEach(bank -> entries.add(new Entry(bank, hasEnded(bank, newest))));
    entries.sort(RISKIEST_FIRST);
    return entries;
  }

  private static boolean hasEnded(BankSnapshot bank, Map<String, LocalDate> newest) {
    Reading latest = bank.latest();
    if (latest == null || bank.freshness() != Freshness.HISTORICAL) {
      return bank.freshness() == Freshness.DELISTED;
    }
    LocalDate ofSystem = newest.getOrDefault(bank.instrument().system(), latest.date());
    return latest.date().plusDays(LEFT_BEHIND_DAYS).isBefore(ofSystem);
  }

  private static OptionalDouble figure(BankSnapshot bank, Field field) {
    Reading latest = bank.latest();
    return latest == null ? OptionalDouble.empty() : latest.figures().get(field);
  }
}
