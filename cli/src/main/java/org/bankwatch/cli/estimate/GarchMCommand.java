package org.bankwatch.cli.estimate;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.bankwatch.analysis.sample.PriceHistory;
import org.bankwatch.risk.credit.DefaultProbability;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.garchm.GarchM;
import org.bankwatch.risk.garchm.GarchMParameters;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Byström's Table 2, and the monthly default measure of his figures. */
@Command(
    name = "garch-m",
    description = "Byström's bivariate GARCH-in-mean of each bank and the market.")
final class GarchMCommand implements Runnable {
  @Mixin private final SampleOptions options = new SampleOptions();
  @Mixin private final MarketOption market = new MarketOption();
  @Mixin private final Output output = new Output();

  record MonthEnd(
      LocalDate date,
      @JsonProperty("garch_m_dd") double garchMDd,
      @JsonProperty("garch_m_pd") double garchMPd) {}

  /** The distance and the probability are those at the last close. */
  record Fit(
      @JsonUnwrapped SamplePeriod span,
      String market,
      @JsonUnwrapped GarchMParameters parameters,
      @JsonUnwrapped FitSummary summary,
      double nextVariance,
      @JsonProperty("garch_m_dd") @Nullable Double garchMDd,
      @JsonProperty("garch_m_pd") @Nullable Double garchMPd,
      SampleMoments bankResiduals,
      SampleMoments marketResiduals,
      List<MonthEnd> months) {}

  @Override
  public void run() {
    Sample sample = options.load(output);
    PerBank<Fit> fits = PerBank.estimate(sample.banks(), output, bank -> fit(bank, sample));
    InputWarnings.onRates(sample, output);
    output.print(
        FitResults.of("garch-m", fits),
        () -> fits.results().stream().map(GarchMCommand::table).toList());
  }

  private Fit fit(PriceHistory bank, Sample sample) throws FitException {
    PriceHistory index =
        market
            .of(bank, sample)
            .orElseThrow(() -> new FitException("its system has no index; name one with --market"));
    GarchMRun run = GarchMRun.of(bank, index, sample);
    PriceHistory used = run.returns().bank();
    GarchMParameters parameters = run.fit().parameters();
    Optional<String> whyNoDistance = run.whyNoLastDistance();
    Double distance = whyNoDistance.isPresent() ? null : run.distanceAt(used.size() - 1);
    List<MonthEnd> months = new ArrayList<>();
    for (int close : run.monthEnds()) {
      double then = run.distanceAt(close);
      months.add(new MonthEnd(used.closes().get(close).date(), then, DefaultProbability.of(then)));
    }
    return new Fit(
        SamplePeriod.of(used),
        index.symbol(),
        parameters,
        FitSummary.of(
                run.fit().status(),
                run.fit().logLikelihood(),
                GarchM.estimates(parameters, run.returns().ofBank(), run.returns().ofIndex()))
            .withNotes(whyNoDistance.stream().toList()),
        run.path().next().bank(),
        distance,
        distance == null ? null : DefaultProbability.of(distance),
        SampleMoments.of(run.path().bankResiduals()),
        SampleMoments.of(run.path().marketResiduals()),
        months);
  }

  private static TextTable table(Fit fit) {
    SamplePeriod span = fit.span();
    GarchMParameters it = fit.parameters();
    TextTable table =
        new TextTable(
            span.symbol()
                + " with "
                + fit.market()
                + ": GARCH-M on "
                + span.returns()
                + " excess returns, "
                + span.from()
                + " to "
                + span.to(),
            "",
            span.symbol(),
            "(s.e.)",
            fit.market(),
            "(s.e.)");
    pair(table, fit, "mu", it.bankMu(), it.marketMu());
    pair(table, fit, "omega", it.bankOmega(), it.marketOmega());
    pair(table, fit, "alpha", it.bankAlpha(), it.marketAlpha());
    pair(table, fit, "beta", it.bankBeta(), it.marketBeta());
    table.row("lambda", TextTable.significant(it.lambda(), 4), error(fit, "lambda"), "", "");
    table.row("rho", TextTable.significant(it.rho(), 4), error(fit, "rho"), "", "");
    residuals(table, fit, "Residuals' mean", SampleMoments::mean);
    residuals(table, fit, "  standard deviation", SampleMoments::std);
    residuals(table, fit, "  skewness", SampleMoments::skewness);
    residuals(table, fit, "  excess kurtosis", SampleMoments::excessKurtosis);
    table.note(
        "Fit: "
            + fit.summary().status()
            + ", log-likelihood "
            + TextTable.fixed(fit.summary().logLikelihood(), 3)
            + ". Robust standard errors.");
    if (fit.garchMDd() != null) {
      table.note("At the last close: " + figures(fit.garchMDd()));
    }
    fit.months().stream()
        .min(Comparator.comparingDouble(MonthEnd::garchMDd))
        .ifPresent(
            worst ->
                table.note(
                    "Worst month's end, " + worst.date() + ": " + figures(worst.garchMDd())));
    fit.summary().notes().forEach(note -> table.note(span.symbol() + ": " + note + "."));
    return table;
  }

  private static String figures(double distance) {
    return "DD "
        + TextTable.fixed(distance, 2)
        + ", PD "
        + TextTable.probability(DefaultProbability.of(distance))
        + ".";
  }

  private static void pair(TextTable table, Fit fit, String name, double ofBank, double ofMarket) {
    table.row(
        name,
        TextTable.significant(ofBank, 4),
        error(fit, "bank_" + name),
        TextTable.significant(ofMarket, 4),
        error(fit, "market_" + name));
  }

  private static String error(Fit fit, String name) {
    return FitSummary.bracketed(fit.summary().standardErrors().get(name));
  }

  private static void residuals(
      TextTable table, Fit fit, String name, ToDoubleFunction<SampleMoments> moment) {
    table.row(
        name,
        TextTable.fixed(moment.applyAsDouble(fit.bankResiduals()), 4),
        "",
        TextTable.fixed(moment.applyAsDouble(fit.marketResiduals()), 4),
        "");
  }
}
