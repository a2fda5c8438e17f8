package org.bankwatch.analysis.variance;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.bankwatch.analysis.sample.PerBank;
import org.bankwatch.analysis.sample.Sample;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.risk.credit.DefaultProbability;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.garch.Garch;
import org.bankwatch.risk.garch.GarchFit;
import org.bankwatch.risk.garch.GarchParameters;
import org.bankwatch.risk.volatility.HallMiles;
import org.jspecify.annotations.Nullable;

/** Thordewall's Tables 2 and 3. The last three figures are for the day after the sample. */
public record GarchEstimate(
    @JsonUnwrapped SamplePeriod span,
    @JsonUnwrapped GarchParameters parameters,
    @JsonUnwrapped FitSummary summary,
    double nextVariance,
    @Nullable Double garchVol,
    @Nullable Double hallMilesDd,
    @Nullable Double hallMilesPd) {

  public static FitResults<GarchEstimate> of(Sample sample) {
    return FitResults.of(
        "garch",
        PerBank.estimate(
            sample, bank -> fit(SamplePeriod.of(bank), bank.returns(), bank.whyIdle())));
  }

  /** From the returns that a plain file holds, in any unit. */
  public static FitResults<GarchEstimate> of(Path file, double[] returns) {
    SamplePeriod span =
        new SamplePeriod(String.valueOf(file.getFileName()), null, null, returns.length);
    try {
      GarchEstimate fit =
          fit(span, returns, Optional.of("no DD: the unit of these returns is not known"));
      return FitResults.of("garch", new PerBank<>(List.of(fit), List.of()));
    } catch (FitException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    }
  }

  private static GarchEstimate fit(
      SamplePeriod span, double[] returns, Optional<String> whyNoDistance) throws FitException {
    GarchFit fit = Garch.fit(returns, null);
    FitSummary summary =
        FitSummary.of(
            fit.status(),
            fit.logLikelihood(),
            Garch.estimates(fit.parameters(), returns),
            whyNoDistance.stream().toList());
    double variance = fit.nextVariance();
    if (whyNoDistance.isPresent()) {
      return new GarchEstimate(span, fit.parameters(), summary, variance, null, null, null);
    }
    double distance = HallMiles.distanceToDefault(variance);
    return new GarchEstimate(
        span,
        fit.parameters(),
        summary,
        variance,
        HallMiles.annualVolatility(variance),
        distance,
        DefaultProbability.of(distance));
  }
}
