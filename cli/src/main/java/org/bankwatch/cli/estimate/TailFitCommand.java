package org.bankwatch.cli.estimate;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bankwatch.analysis.sample.PriceHistory;
import org.bankwatch.risk.credit.DefaultProbability;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.fitting.FitStatus;
import org.bankwatch.risk.tail.ParetoTail;
import org.bankwatch.risk.tail.Tail;
import org.bankwatch.risk.tail.TailFit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Byström's Table 3. */
@Command(
    name = "tail",
    description =
        "The generalised Pareto tail of GARCH-M's residuals, or of GARCH's where there is no index.")
final class TailFitCommand implements Runnable {
  @Mixin private final SampleOptions options = new SampleOptions();
  @Mixin private final MarketOption market = new MarketOption();
  @Mixin private final Output output = new Output();

  @Option(
      names = "--floor-shape",
      description =
          "Keep the shape at 0 or more, as the monitor does, so that the tail has no end.")
  private boolean floorShape;

  /** A distance to default with its PD under the normal distribution and under the tail. */
  record Figures(LocalDate date, double dd, double normalPd, @Nullable Double evtPd) {}

  /**
   * One bank's tail.
   *
   * @param residualsOf the model that gave the residuals and the distances
   * @param normalMonths how many months ended with DD at or below the threshold
   */
  record Fit(
      @JsonUnwrapped SamplePeriod span,
      String residualsOf,
      String residualsStatus,
      @JsonUnwrapped ParetoTail tail,
      @JsonUnwrapped FitSummary summary,
      @JsonUnwrapped @Nullable Figures last,
      long normalMonths,
      List<Figures> months) {}

  @Override
  public void run() {
    Sample sample = options.load(output);
    PerBank<Fit> fits = PerBank.estimate(sample.banks(), output, bank -> fit(source(bank, sample)));
    if (fits.results().stream().anyMatch(fit -> fit.residualsOf().equals("garch-m"))) {
      InputWarnings.onRates(sample, output);
    }
    output.print(FitResults.of("tail", fits), () -> List.of(table(fits.results())));
  }

  private VarianceRun source(PriceHistory bank, Sample sample) throws FitException {
    return VarianceRun.of(
        bank, market.of(bank, sample).filter(it -> !it.symbol().equals(bank.symbol())), sample);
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

  private Fit fit(VarianceRun source) throws FitException {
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
    return new Fit(
        SamplePeriod.of(source.days()),
        source.model(),
        FitSummary.name(source.status()),
        tail,
        FitSummary.of(fit.status(), fit.logLikelihood(), List.of(fit.scale(), fit.shape()))
            .withNotes(notes),
        source.whyNoLastDistance().isPresent()
            ? null
            : figuresAt(source, source.days().size() - 1, tail),
        months.stream().filter(month -> month.dd() <= tail.threshold()).count(),
        months);
  }

  private static TextTable table(List<Fit> fits) {
    TextTable table =
        new TextTable(
            "Generalised Pareto tail of the worst 8% of standardised residuals",
            "Series",
            "Model",
            "n",
            "k",
            "Threshold",
            "Scale",
            "Shape",
            "Below",
            "DD",
            "Normal PD",
            "Tail PD",
            "Fit");
    table.note("Standard errors, from the Hessian, in brackets. DD and PD are at the last close.");
    table.note(
        "Below: the months that ended with DD under the threshold, where the normal applies.");
    for (Fit fit : fits) {
      ParetoTail tail = fit.tail();
      Optional<Figures> last = Optional.ofNullable(fit.last());
      Map<String, Double> errors = fit.summary().hessianStandardErrors();
      table.row(
          fit.span().symbol(),
          fit.residualsOf(),
          tail.residuals(),
          tail.exceedances(),
          TextTable.fixed(tail.threshold(), 3),
          TextTable.fixed(tail.scale(), 4),
          TextTable.fixed(tail.shape(), 4),
          fit.normalMonths() + "/" + fit.months().size(),
          TextTable.fixed(last.map(Figures::dd).orElse(null), 2),
          TextTable.probability(last.map(Figures::normalPd).orElse(null)),
          TextTable.probability(last.map(Figures::evtPd).orElse(null)),
          fit.summary().status());
      table.row(
          "",
          "",
          "",
          "",
          "",
          FitSummary.bracketed(errors.get("scale")),
          FitSummary.bracketed(errors.get("shape")),
          "",
          "",
          "",
          "",
          "");
      fit.summary().notes().forEach(note -> table.note(fit.span().symbol() + ": " + note + "."));
    }
    return table;
  }
}
