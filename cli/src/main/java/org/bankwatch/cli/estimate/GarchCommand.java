package org.bankwatch.cli.estimate;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bankwatch.analysis.sample.PriceHistory;
import org.bankwatch.datasets.dataset.DateRange;
import org.bankwatch.datasets.layout.ReturnsFile;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.risk.credit.DefaultProbability;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.garch.Garch;
import org.bankwatch.risk.garch.GarchFit;
import org.bankwatch.risk.garch.GarchParameters;
import org.bankwatch.risk.volatility.HallMiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Thordewall's Tables 2 and 3. */
@Command(
    name = "garch",
    description = {
      "GARCH(1,1) or IGARCH, with Hall and Miles' distance to default.",
      "DATASET may also be a plain file of returns, oldest first, in any unit."
    })
final class GarchCommand implements Runnable {
  @Mixin private final SampleOptions options = new SampleOptions();
  @Mixin private final Output output = new Output();

  /** The last three figures are for the day after the sample. */
  record Fit(
      @JsonUnwrapped SamplePeriod span,
      @JsonUnwrapped GarchParameters parameters,
      @JsonUnwrapped FitSummary summary,
      double nextVariance,
      @Nullable Double garchVol,
      @Nullable Double hallMilesDd,
      @Nullable Double hallMilesPd) {}

  @Override
  public void run() {
    PerBank<Fit> fits =
        ReturnsFile.read(options.path())
            .map(this::fitFile)
            .orElseGet(
                () ->
                    PerBank.estimate(options.load(output).banks(), output, GarchCommand::fitBank));
    output.print(FitResults.of("garch", fits), () -> List.of(table(fits.results())));
  }

  private PerBank<Fit> fitFile(double[] returns) {
    Path file = options.path();
    if (!options.chosen().isEmpty() || !options.period().equals(DateRange.ALL)) {
      throw new BadInputException(
          file + " is a plain file of returns, so --bank, --banks, --from and --to do not apply");
    }
    try {
      SamplePeriod span =
          new SamplePeriod(String.valueOf(file.getFileName()), null, null, returns.length);
      Fit fit = fit(span, returns, Optional.of("no DD: the unit of these returns is not known"));
      return new PerBank<>(List.of(fit), List.of());
    } catch (FitException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    }
  }

  private static Fit fitBank(PriceHistory bank) throws FitException {
    double[] returns = bank.returns();
    return fit(SamplePeriod.of(bank), returns, IdlePrice.atTheEnd(returns));
  }

  private static Fit fit(SamplePeriod span, double[] returns, Optional<String> whyNoDistance)
      throws FitException {
    GarchFit fit = Garch.fit(returns, null);
    FitSummary summary =
        FitSummary.of(fit.status(), fit.logLikelihood(), Garch.estimates(fit.parameters(), returns))
            .withNotes(whyNoDistance.stream().toList());
    double variance = fit.nextVariance();
    if (whyNoDistance.isPresent()) {
      return new Fit(span, fit.parameters(), summary, variance, null, null, null);
    }
    double distance = HallMiles.distanceToDefault(variance);
    return new Fit(
        span,
        fit.parameters(),
        summary,
        variance,
        HallMiles.annualVolatility(variance),
        distance,
        DefaultProbability.of(distance));
  }

  private static TextTable table(List<Fit> fits) {
    TextTable table =
        new TextTable(
            "GARCH(1,1) on simple returns",
            "Series",
            "Returns",
            "mu",
            "omega",
            "alpha",
            "beta",
            "Log-lik.",
            "Vol",
            "DD",
            "PD",
            "Fit");
    table.note(
        "Robust standard errors in brackets. Vol, DD and PD are for the day after the sample.");
    for (Fit fit : fits) {
      GarchParameters it = fit.parameters();
      Map<String, Double> errors = fit.summary().standardErrors();
      table.row(
          fit.span().symbol(),
          fit.span().returns(),
          TextTable.significant(it.mu(), 4),
          TextTable.significant(it.omega(), 4),
          TextTable.fixed(it.alpha(), 5),
          TextTable.fixed(it.beta(), 5),
          TextTable.fixed(fit.summary().logLikelihood(), 3),
          TextTable.fixed(fit.garchVol(), 3),
          TextTable.fixed(fit.hallMilesDd(), 2),
          TextTable.probability(fit.hallMilesPd()),
          fit.summary().status());
      table.row(
          "",
          "",
          FitSummary.bracketed(errors.get("mu")),
          FitSummary.bracketed(errors.get("omega")),
          FitSummary.bracketed(errors.get("alpha")),
          FitSummary.bracketed(errors.get("beta")),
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
