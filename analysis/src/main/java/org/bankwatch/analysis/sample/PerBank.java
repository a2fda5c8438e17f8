package org.bankwatch.analysis.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.risk.fitting.FitException;

/** One model's result for each bank that has one, and the reason for each that has none. */
public record PerBank<T>(List<T> results, List<Skipped> skipped) {
  private static final int REASONS_IN_A_REFUSAL = 3;

  public record Skipped(String symbol, String reason) {
    @Override
    public String toString() {
      return symbol + ": " + reason;
    }
  }

  @FunctionalInterface
  public interface Model<T> {
    T estimate(PriceHistory bank) throws FitException;
  }

  public static <T> PerBank<T> estimate(Sample sample, Model<T> model) {
    return estimate(sample.banks(), sample.warn(), model);
  }

  /** A failure stops no other bank and is reported as a warning. If all fail, the input is bad. */
  public static <T> PerBank<T> estimate(
      List<PriceHistory> banks, Consumer<String> warn, Model<T> model) {
    List<T> results = new ArrayList<>();
    List<Skipped> skipped = new ArrayList<>();
    for (PriceHistory bank : banks) {
      try {
        if (bank.size() == 0) {
          throw new FitException("no closes in the period");
        }
        results.add(model.estimate(bank));
      } catch (FitException e) {
        skipped.add(new Skipped(bank.symbol(), String.valueOf(e.getMessage())));
      }
    }
    if (results.isEmpty()) {
      int more = skipped.size() - REASONS_IN_A_REFUSAL;
      throw new BadInputException(
          skipped.stream()
              .limit(REASONS_IN_A_REFUSAL)
              .map(Skipped::toString)
              .collect(
                  Collectors.joining(
                      "; ",
                      "nothing can be estimated. ",
                      more > 0 ? "; and " + more + " more" : "")));
    }
    skipped.forEach(bank -> warn.accept("left out " + bank));
    return new PerBank<>(List.copyOf(results), List.copyOf(skipped));
  }
}
