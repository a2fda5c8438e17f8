package org.bankwatch.analysis.variance;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bankwatch.analysis.sample.PerBank;
import org.bankwatch.analysis.sample.PriceHistory;
import org.bankwatch.analysis.sample.Sample;
import org.bankwatch.risk.credit.DefaultProbability;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.garchm.GarchMParameters;
import org.jspecify.annotations.Nullable;

/** Byström's Table 2, with his monthly default measure and its value at the last close. */
public record GarchMEstimate(
    @JsonUnwrapped SamplePeriod span,
    String market,
    @JsonUnwrapped GarchMParameters parameters,
    @JsonUnwrapped FitSummary summary,
    double nextVariance,
    @JsonProperty("garch_m_dd") @Nullable Double garchMDd,
    @JsonProperty("garch_m_pd") @Nullable Double garchMPd,
    SampleMoments bankResiduals,
    SampleMoments marketResiduals,
    List<MonthEnd> months) {

  public record MonthEnd(
      LocalDate date,
      @JsonProperty("garch_m_dd") double garchMDd,
      @JsonProperty("garch_m_pd") double garchMPd) {}

  /** Against the series named {@code market}, or each bank's own index. */
  public static FitResults<GarchMEstimate> of(Sample sample, @Nullable String market) {
    PerBank<GarchMEstimate> fits = PerBank.estimate(sample, bank -> fit(bank, market, sample));
    sample.checkRates();
    return FitResults.of("garch-m", fits);
  }

  private static GarchMEstimate fit(PriceHistory bank, @Nullable String market, Sample sample)
      throws FitException {
    PriceHistory index =
        sample
            .market(bank, market)
            .orElseThrow(() -> new FitException("its system has no index; name one with --market"));
    GarchMRun run = GarchMRun.of(bank, index, sample);
    PriceHistory used = run.bank();

    Optional<String> whyNoDistance = run.whyNoLastDistance();
    Double distance = whyNoDistance.isPresent() ? null : run.distanceAt(used.size() - 1);
    List<MonthEnd> months = new ArrayList<>();
    for (int close : run.monthEnds()) {
      double then = run.distanceAt(close);
      months.add(new MonthEnd(used.closes().get(close).date(), then, DefaultProbability.of(then)));
    }
    return new GarchMEstimate(
        SamplePeriod.of(used),
        index.symbol(),
        run.fit().parameters(),
        FitSummary.of(
            run.fit().status(),
            run.fit().logLikelihood(),
            run.estimates(sample),
            whyNoDistance.stream().toList()),
        run.path().next().bank(),
        distance,
        distance == null ? null : DefaultProbability.of(distance),
        SampleMoments.of(run.path().bankResiduals()),
        SampleMoments.of(run.path().marketResiduals()),
        months);
  }
}
