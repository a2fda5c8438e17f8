package org.bankwatch.analysis.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bankwatch.engine.calibration.FailureInput;
import org.bankwatch.engine.calibration.FailureModel;
import org.bankwatch.engine.calibration.Horizon;
import org.bankwatch.engine.scorecard.KnownEvent;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.risk.hazard.Hazard;
import org.bankwatch.risk.hazard.HazardFit;
import org.bankwatch.risk.hazard.Resampling;
import org.bankwatch.risk.volatility.Volatility;

/**
 * A failure model fitted to some datasets, with its scores.
 *
 * @param validations those that the data allows, the most telling first
 * @param notes what the user must know to read them
 */
public record Calibration(FailureModel model, List<Validation> validations, List<String> notes) {
  /** With so many events a fit stands alone. The built-in model makes up for each one short. */
  private static final int ENOUGH_EVENTS = 25;

  /** A part of a sample that stands alone is fitted, for its scores, from so many events. */
  private static final int FEWEST_EVENTS = 5;

  private static final int RESAMPLINGS = 100;

  /** The built-in model's data has about so many bank-days for each event. */
  private static final double DAYS_PER_EVENT = 25_000;

  /**
   * Roughly the kinds of bank-day in that data: price over high, the year's return, share of days.
   */
  private static final List<HazardFit.Observation> TYPICAL =
      Stream.of(
              new double[][] {
                {0.97, 0.3, 0.33}, {0.92, 0.1, 0.25}, {0.85, 0.15, 0.08}, {0.85, -0.03, 0.14},
                {0.75, -0.15, 0.09}, {0.7, 0.1, 0.02}, {0.6, -0.3, 0.05}, {0.45, -0.5, 0.022},
                {0.4, -0.2, 0.004}, {0.3, -0.65, 0.01}, {0.15, -0.82, 0.003}, {0.05, -0.94, 0.001}
              })
          .map(
              it ->
                  new HazardFit.Observation(
                      FailureInput.of(it[0], it[1]), Horizon.ALL.size(), it[2]))
          .toList();

  public static Calibration of(List<FailureSample> samples, Consumer<String> progress) {
    List<BankDays> banks = samples.stream().flatMap(it -> it.banks().stream()).toList();
    long events = banks.stream().filter(BankDays::hasEvent).count();
    if (events == 0) {
      throw new BadInputException(
          "there is no event to learn from. List failures and rescues in events.csv (date,symbol,event), each with"
              + " prices of the bank in the year before it and for 250 days before those; or keep the built-in model");
    }
    if (banks.stream().noneMatch(BankDays::hasHealthyDay)) {
      throw new BadInputException(
          "every day is in the year before an event; add banks and years in which nothing happened");
    }
    Hazard prior = FailureModel.BUILT_IN.hazard();
    double share = Arrays.stream(shrinkage(banks)).max().orElseThrow();
    progress.accept("fitting");
    Hazard fitted = fit(shrunk(banks), banks, bank -> 1);
    // The scores of a sample that stands alone must owe nothing to the built-in model.
    Validation.Fitter fitter =
        share == 0
            ? part -> alone(part, fitted)
            : part -> Optional.of(fit(shrunk(part), part, bank -> 1));
    FailureModel model =
        new FailureModel(
            fitted,
            standardErrors(
                share == 0 ? new HazardFit(fitted) : shrunk(banks), banks, share, progress),
            share,
            samples.stream().map(FailureSample::source).toList());
    List<Validation> validations = new ArrayList<>();
    progress.accept("leaving out one part at a time");
    long parts = banks.stream().map(it -> List.of(it.dataset(), it.market())).distinct().count();
    if (parts != banks.stream().map(BankDays::market).distinct().count()
        || parts != banks.stream().map(BankDays::dataset).distinct().count()) {
      validations.add(Validation.leftOut("Left out by system", banks, BankDays::market, fitter));
    }
    validations.add(Validation.leftOut("Left out by dataset", banks, BankDays::dataset, fitter));
    progress.accept("walking forward in time");
    validations.add(Validation.forward(banks, fitter));
    validations.add(Validation.of("In sample", banks, fitted));
    validations.add(Validation.of("The built-in model", banks, prior));
    validations.removeIf(it -> it.horizons().isEmpty());
    return new Calibration(model, validations, notes(samples, share, validations));
  }

  /** A fit without shrinkage, if there are events enough to try one. */
  public static Optional<Hazard> alone(List<BankDays> banks, Hazard start) {
    boolean enough =
        IntStream.range(0, Horizon.ALL.size())
            .allMatch(period -> events(banks, period) >= FEWEST_EVENTS);
    return enough ? Optional.of(fit(new HazardFit(start), banks, bank -> 1)) : Optional.empty();
  }

  private static HazardFit shrunk(List<BankDays> banks) {
    double[] days =
        Arrays.stream(shrinkage(banks)).map(it -> it * ENOUGH_EVENTS * DAYS_PER_EVENT).toArray();
    return new HazardFit(FailureModel.BUILT_IN.hazard(), TYPICAL, days);
  }

  private static double[] shrinkage(List<BankDays> banks) {
    return IntStream.range(0, Horizon.ALL.size())
        .mapToDouble(period -> Math.max(0, 1 - events(banks, period) / (double) ENOUGH_EVENTS))
        .toArray();
  }

  private static long events(List<BankDays> banks, int period) {
    return banks.stream().filter(bank -> bank.hasEventIn(period)).count();
  }

  private static Hazard fit(HazardFit fit, List<BankDays> banks, IntToDoubleFunction weight) {
    return fit.to(
        IntStream.range(0, banks.size())
            .boxed()
            .flatMap(i -> banks.get(i).observations(weight.applyAsDouble(i)))
            .toList());
  }

  /** A shrunk fit also inherits its share of the built-in model's uncertainty. */
  private static double[] standardErrors(
      HazardFit fit, List<BankDays> banks, double share, Consumer<String> progress) {
    Resampling resampling = new Resampling(banks.stream().map(BankDays::market).toList());
    List<double[]> draws = new ArrayList<>();
    for (int round = 1; round <= RESAMPLINGS; round++) {
      progress.accept("resampling, " + round + " of " + RESAMPLINGS);
      double[] weights = resampling.next();
      draws.add(fit(fit, banks, bank -> weights[bank]).coefficients());
    }
    double[] errors = new double[draws.get(0).length];
    Arrays.setAll(
        errors,
        i -> {
          double own =
              Volatility.annualised(
                  draws.stream().mapToDouble(it -> it[i]).toArray(), RESAMPLINGS, 1);
          return share == 0
              ? own
              : Math.hypot(own, share * FailureModel.BUILT_IN.standardErrors()[i]);
        });
    return errors;
  }

  private static List<String> notes(
      List<FailureSample> samples, double share, List<Validation> validations) {
    List<String> notes = new ArrayList<>();
    List<KnownEvent> all = samples.stream().flatMap(it -> it.events().stream()).toList();
    int events = samples.stream().mapToInt(it -> it.source().events()).sum();
    KnownEvent.whyOverlapping(all.stream().map(it -> it.symbol() + " on " + it.date()))
        .ifPresent(notes::add);
    long days =
        samples.stream().flatMap(it -> it.banks().stream()).mapToLong(it -> it.days().size()).sum();
    for (Validation validation : validations) {
      long scored = validation.horizons().get(0).score().days();
      if (scored < days) {
        notes.add(
            String.format(
                Locale.ROOT,
                "%s covers only %,d of the %,d bank-days. For the others, too few events were left to fit on.",
                validation.method(),
                scored,
                days));
      }
    }
    if (share > 0) {
      notes.add(
          String.format(
              Locale.ROOT,
              "There are few events (%d), so the fit is shrunk to the built-in model, which has a share of up to %.0f%% in it. It takes %d"
                  + " events, with prices up to the month before each, to stand alone. Where the built-in model was fitted on these same"
                  + " events, none of the scores is out of sample.",
              events,
              100 * share,
              ENOUGH_EVENTS));
    }
    if (validations.stream().noneMatch(it -> it.method().startsWith("Left out"))) {
      notes.add(
          "No part could be left out: that takes two datasets or systems, and events in the rest.");
    }
    notes.add(
        "Only listed events count, and only banks in the data. Without the banks that failed and were"
            + " delisted, or without those that never were in trouble, the level is wrong.");
    return notes;
  }
}
