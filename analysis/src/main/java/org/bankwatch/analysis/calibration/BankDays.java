package org.bankwatch.analysis.calibration;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bankwatch.engine.calibration.Horizon;
import org.bankwatch.risk.hazard.HazardFit;
import org.jspecify.annotations.Nullable;

/**
 * One bank's days on the scorecard, with the model's inputs.
 *
 * @param market its system, which it shares with that country's banks in other datasets
 * @param event the day of its first event
 */
public record BankDays(String dataset, String market, @Nullable LocalDate event, List<Day> days) {
  /** Neighbouring healthy days say the same, so the fit takes one in so many, at that weight. */
  private static final int THINNING = 10;

  /** The inputs at one close. */
  public record Day(LocalDate date, double[] inputs) {}

  int failsIn(Day day) {
    return Horizon.periodOf(
        event == null ? Long.MAX_VALUE : ChronoUnit.DAYS.between(day.date(), event));
  }

  /** Whether it has a day from which its event fell in this period. */
  boolean hasEventIn(int period) {
    return event != null && days.stream().anyMatch(day -> failsIn(day) == period);
  }

  boolean hasEvent() {
    return event != null && days.stream().anyMatch(day -> failsIn(day) < Horizon.ALL.size());
  }

  boolean hasHealthyDay() {
    return days.stream().anyMatch(day -> failsIn(day) == Horizon.ALL.size());
  }

  BankDays only(Predicate<LocalDate> wanted) {
    return new BankDays(
        dataset, market, event, days.stream().filter(it -> wanted.test(it.date())).toList());
  }

  Stream<HazardFit.Observation> observations(double weight) {
    return IntStream.range(0, days.size())
        .filter(i -> i % THINNING == 0 || failsIn(days.get(i)) < Horizon.ALL.size())
        .mapToObj(days::get)
        .map(
            day ->
                new HazardFit.Observation(
                    day.inputs(),
                    failsIn(day),
                    failsIn(day) < Horizon.ALL.size() ? weight : weight * THINNING));
  }
}
