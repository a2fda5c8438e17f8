package org.bankwatch.analysis.structural;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.bankwatch.analysis.sample.PerBank;
import org.bankwatch.analysis.sample.PriceHistory;
import org.bankwatch.analysis.sample.Sample;
import org.bankwatch.risk.fitting.FitException;

/**
 * A bank's figures at its last close of each year.
 *
 * @param gaps the years without figures
 */
public record Yearly<F>(String symbol, List<Year<F>> years, List<Gap> gaps) {
  public record Year<F>(int year, LocalDate date, @JsonUnwrapped F figures) {}

  public record Gap(LocalDate date, String reason) {
    @Override
    public String toString() {
      return "Nothing for " + date + ": " + reason + ".";
    }
  }

  @FunctionalInterface
  interface Model<F> {
    F figures(Window window) throws FitException;
  }

  /** Each bank's figures, from windows of so many returns. */
  static <F> PerBank<Yearly<F>> of(Sample sample, int returns, Model<F> model) {
    sample.checkRates();

    return PerBank.estimate(sample, bank -> of(sample, bank, returns, model));
  }

  /** Fails, with the last year's reason, if no year has figures. */
  private static <F> Yearly<F> of(Sample sample, PriceHistory bank, int returns, Model<F> model)
      throws FitException {
    PriceHistory all = sample.withEarlierCloses(bank.symbol());
    List<Year<F>> years = new ArrayList<>();
    List<Gap> gaps = new ArrayList<>();
    for (int end : bank.yearEnds()) {
      LocalDate day = bank.closes().get(end).date();
      try {
        years.add(
            new Year<>(
                day.getYear(),
                day,
                model.figures(Window.endingOn(day, all, returns, sample.book()))));
      } catch (FitException e) {
        gaps.add(new Gap(day, String.valueOf(e.getMessage())));
      }
    }
    if (years.isEmpty()) {
      throw new FitException(gaps.get(gaps.size() - 1).reason());
    }
    return new Yearly<>(bank.symbol(), List.copyOf(years), List.copyOf(gaps));
  }
}
