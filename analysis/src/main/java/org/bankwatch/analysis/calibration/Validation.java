package org.bankwatch.analysis.calibration;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bankwatch.engine.calibration.Horizon;
import org.bankwatch.engine.scorecard.Scorecard;
import org.bankwatch.risk.hazard.ForecastScore;
import org.bankwatch.risk.hazard.Forecasts;
import org.bankwatch.risk.hazard.Hazard;

/**
 * The scores of predictions for days that the model behind them had not seen.
 *
 * @param horizons those that have both kinds of day
 */
public record Validation(String method, List<Scorecard.Probability> horizons) {
  /** Gives a model for these banks, unless they have too few events. */
  @FunctionalInterface
  public interface Fitter {
    Optional<Hazard> fit(List<BankDays> banks);
  }

  /** Some days, and the model that predicts them. */
  private record Fold(List<BankDays> banks, Hazard hazard) {}

  /** Predicts each part from a fit to the others. */
  public static Validation leftOut(
      String method, List<BankDays> banks, Function<BankDays, String> part, Fitter fitter) {
    List<String> parts = banks.stream().map(part).distinct().toList();
    List<Fold> folds = new ArrayList<>();
    for (String out : parts.size() < 2 ? List.<String>of() : parts) {
      Map<Boolean, List<BankDays>> split =
          banks.stream().collect(Collectors.partitioningBy(it -> part.apply(it).equals(out)));
      fitter
          .fit(split.getOrDefault(false, List.of()))
          .ifPresent(it -> folds.add(new Fold(split.getOrDefault(true, List.of()), it)));
    }
    return of(method, folds);
  }

  /** Predicts each year from the days whose outcome was known when it began. */
  public static Validation forward(List<BankDays> banks, Fitter fitter) {
    IntSummaryStatistics years =
        banks.stream()
            .flatMap(it -> it.days().stream())
            .mapToInt(it -> it.date().getYear())
            .summaryStatistics();
    IdentityHashMap<BankDays, List<Forecasts>> forecasts = new IdentityHashMap<>();
    for (int year = years.getMin(); year <= years.getMax(); year++) {
      LocalDate start = LocalDate.of(year, 1, 1);
      LocalDate known = start.minusDays(Horizon.YEAR.days);
      Optional<Hazard> hazard =
          fitter.fit(banks.stream().map(it -> it.only(known::isAfter)).toList());
      for (BankDays bank : hazard.isEmpty() ? List.<BankDays>of() : banks) {
        predict(
            bank.only(day -> day.getYear() == start.getYear()),
            hazard.get(),
            forecasts.computeIfAbsent(bank, Validation::blank));
      }
    }
    return scored(
        "Forward in time",
        banks.stream().flatMap(it -> Stream.ofNullable(forecasts.get(it))).toList());
  }

  /** Predicts all days from one model. */
  static Validation of(String method, List<BankDays> banks, Hazard hazard) {
    return of(method, List.of(new Fold(banks, hazard)));
  }

  private static Validation of(String method, List<Fold> folds) {
    List<List<Forecasts>> forecasts = new ArrayList<>();
    folds.forEach(
        fold ->
            fold.banks().forEach(bank -> forecasts.add(predict(bank, fold.hazard(), blank(bank)))));
    return scored(method, forecasts);
  }

  private static List<Forecasts> blank(BankDays bank) {
    return Horizon.ALL.stream().map(it -> new Forecasts(bank.market())).toList();
  }

  private static List<Forecasts> predict(BankDays bank, Hazard hazard, List<Forecasts> byHorizon) {
    for (BankDays.Day day : bank.days()) {
      double[] probabilities = hazard.probabilities(day.inputs());
      int failsIn = bank.failsIn(day);
      for (int period = 0; period < probabilities.length; period++) {
        byHorizon.get(period).add(probabilities[period], failsIn <= period);
      }
    }
    return byHorizon;
  }

  private static Validation scored(String method, List<List<Forecasts>> banks) {
    List<Scorecard.Probability> horizons = new ArrayList<>();
    for (Horizon horizon : Horizon.ALL) {
      ForecastScore.of(banks.stream().map(it -> it.get(horizon.ordinal())).toList())
          .ifPresent(
              score ->
                  horizons.add(
                      new Scorecard.Probability(horizon.probability, horizon.days, score)));
    }
    return new Validation(method, horizons);
  }
}
