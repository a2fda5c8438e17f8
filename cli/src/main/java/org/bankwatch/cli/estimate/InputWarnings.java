package org.bankwatch.cli.estimate;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.bankwatch.analysis.sample.PriceHistory;
import org.bankwatch.engine.reference.Plausibility;
import org.bankwatch.risk.kmv.Kmv;

/** Tells the user, once each, of inputs that are missing or look wrong. */
final class InputWarnings {
  private InputWarnings() {}

  static void onRates(Sample sample, Output output) {
    List<PriceHistory> banks = sample.banks().stream().filter(bank -> bank.size() > 0).toList();
    banks.stream()
        .flatMap(bank -> sample.book().whyRateIsZero(bank.system(), bank.first().date()).stream())
        .distinct()
        .forEach(output::warn);
  }

  static void onBalanceSheets(Sample sample, Output output) {
    for (PriceHistory bank : sample.banks()) {
      PriceHistory all = sample.withEarlierCloses(bank.symbol());
      Arrays.stream(bank.yearEnds())
          .mapToObj(end -> implausible(sample, all, bank.closes().get(end).date()))
          .flatMap(Optional::stream)
          .findFirst()
          .ifPresent(warning -> output.warn(bank.symbol() + ": " + warning));
    }
  }

  private static Optional<String> implausible(Sample sample, PriceHistory bank, LocalDate day) {
    Optional<Double> highestCap =
        bank.window(Kmv.CLOSES, day).closes().stream()
            .map(PriceHistory.Close::marketCap)
            .filter(Objects::nonNull)
            .max(Double::compare);
    return sample
        .book()
        .balanceSheet(bank.symbol(), day)
        .flatMap(
            sheet ->
                Plausibility.ofLeverage(sheet, bank.instrument().kind())
                    .or(() -> highestCap.flatMap(cap -> Plausibility.ofUnit(sheet, cap))));
  }
}
