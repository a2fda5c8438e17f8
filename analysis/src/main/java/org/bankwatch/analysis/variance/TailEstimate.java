package org.bankwatch.analysis.variance;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bankwatch.analysis.sample.PerBank;
import org.bankwatch.analysis.sample.PriceHistory;
import org.bankwatch.analysis.sample.Sample;
import org.bankwatch.risk.credit.DefaultProbability;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.fitting.FitStatus;
import org.bankwatch.risk.tail.ParetoTail;
import org.bankwatch.risk.tail.Tail;
import org.bankwatch.risk.tail.TailFit;
import org.jspecify.annotations.Nullable;

/**
 * Byström's Table 3: one bank's tail.
 *
 * @param residualsOf the model that gave the residuals and the distances
 * @param normalMonths how many months ended with DD at or below the threshold
 */
public record TailEstimate(
    @JsonUnwrapped SamplePeriod span,
    String residualsOf,
    String residualsStatus,
    @JsonUnwrapped ParetoTail tail,
    @JsonUnwrapped FitSummary summary,
    @JsonUnwrapped @Nullable Figures last,
    long normalMonths,
    List<Figures> months) {

  /** A distance to default with its PD under the normal distribution and under the tail. */
  public record Figures(LocalDate date, double dd, double normalPd, @Nullable Double evtPd) {}

  /** With {@code floorShape} the shape is 0 or more, as in the monitor. */
  public static FitResults<TailEstimate> of(
      Sample sample, @Nullable String market, boolean floorShape) {
    PerBank<TailEstimate> fits =
        PerBank.estimate(
            sample,
            bank -> {
              Optional<PriceHistory> other =
                  sample.market(bank, market).filter(it -> !it.symbol().equals(bank.symbol()));
              return fit(VarianceRun.of(bank, other, sample), floorShape);
            });
    if (fits.results().stream().anyMatch(fit -> fit.residualsOf().equals("garch-m"))) {
      sample.checkRates();
    }
    return FitResults.of("tail", fits);
  }

  private static TailEstimate fit(VarianceRun source, boolean floorShape) throws FitException {
    TailFit fit = Tail.fit(source.residuals(), floorShape);
    ParetoTail tail = fit.tail();
    List<Figures> months =
        Arrays.stream(source.monthEnds())
            .mapToObj(close -> figuresAt(source, close, tail))
            .toList();
    List<String> notes = new ArrayList<>(source.whyNoLastDistance().stream().toList());
    if (source.status() != FitStatus.CONVERGED) {
      notes.add(
          "the residuals are from a "
              + source.model()
              + " fit that ended as "
              + FitSummary.name(source.status()));
    }
    if (months.stream().anyMatch(month -> month.evtPd() == null)) {
      notes.add(
          "the shape is negative, so the tail ends, and a DD past its end has no PD; see --floor-shape");
    }
    return new TailEstimate(
        SamplePeriod.of(source.days()),
        source.model(),
        FitSummary.name(source.status()),
        tail,
        FitSummary.of(fit.status(), fit.logLikelihood(), List.of(fit.scale(), fit.shape()), notes),
        source.whyNoLastDistance().isPresent()
            ? null
            : figuresAt(source, source.days().size() - 1, tail),
        months.stream().filter(month -> month.dd() <= tail.threshold()).count(),
        months);
  }

  private static Figures figuresAt(VarianceRun source, int close, ParetoTail tail) {
    double distance = source.distanceAt().applyAsDouble(close);
    double probability = tail.probability(distance);
    return new Figures(
        source.days().closes().get(close).date(),
        distance,
        DefaultProbability.of(distance),
        probability > 0 ? probability : null);
  }
}
