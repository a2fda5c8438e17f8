package org.bankwatch.analysis.credit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.StatUtils;
import org.bankwatch.analysis.sample.PerBank;
import org.bankwatch.analysis.sample.PriceHistory;
import org.bankwatch.analysis.sample.Sample;
import org.bankwatch.analysis.variance.FitSummary;
import org.bankwatch.analysis.variance.VarianceRun;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Fact.CdsSpread;
import org.bankwatch.risk.credit.Cds;
import org.bankwatch.risk.credit.Correlation;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.volatility.Illiquidity;
import org.jspecify.annotations.Nullable;

/** Thordewall's Table 4: how the Hall-Miles distance to default moves with the CDS spread. */
public record CdsEstimate(String model, List<Bank> banks, List<PerBank.Skipped> skipped) {

  public static final int JACKKNIFE_BLOCKS = 10;
  private static final int FEWEST_DAYS = 30;

  public record Bank(
      String symbol,
      LocalDate from,
      LocalDate to,
      int days,
      String fitStatus,
      double cdsCorrelation,
      @Nullable Double cdsCorrelationSe,
      double meanHallMilesDd,
      double meanCdsSpreadBp,
      double meanCdsPd) {}

  private record Day(LocalDate date, double distance, double spread) {}

  public static CdsEstimate of(Sample sample) {
    PerBank<Bank> banks = PerBank.estimate(sample, bank -> estimate(bank, sample));
    return new CdsEstimate("cds", banks.results(), banks.skipped());
  }

  private static Bank estimate(PriceHistory bank, Sample sample) throws FitException {
    ReferenceData book = sample.book();
    if (book.latest(CdsSpread.class, bank.symbol(), bank.last().date()).isEmpty()) {
      throw new FitException("no CDS spreads");
    }
    double[] returns = bank.returns();
    VarianceRun run = VarianceRun.of(bank, Optional.empty(), sample);
    List<Day> days = new ArrayList<>();
    for (int i = 1; i < bank.size(); i++) {
      if (Illiquidity.after(returns, i)) {
        continue;
      }
      LocalDate date = bank.closes().get(i).date();
      // The forecast made at this close, beside the spread quoted on the same day.
      double distance = run.distanceAt().applyAsDouble(i);
      book.latest(CdsSpread.class, bank.symbol(), date)
          .filter(quote -> quote.date().equals(date))
          .ifPresent(quote -> days.add(new Day(date, distance, quote.spreadBp())));
    }
    if (days.size() < FEWEST_DAYS) {
      throw new FitException(
          "needs "
              + FEWEST_DAYS
              + " days with a liquid price and a CDS spread, and has "
              + days.size());
    }
    double correlation =
        correlation(days)
            .orElseThrow(() -> new FitException("the spread or the distance never changes"));
    return new Bank(
        bank.symbol(),
        days.get(0).date(),
        days.get(days.size() - 1).date(),
        days.size(),
        FitSummary.name(run.status()),
        correlation,
        standardError(days),
        days.stream().mapToDouble(Day::distance).average().orElseThrow(),
        days.stream().mapToDouble(Day::spread).average().orElseThrow(),
        days.stream()
            .mapToDouble(day -> Cds.defaultProbability(day.spread()))
            .average()
            .orElseThrow());
  }

  private static OptionalDouble correlation(List<Day> days) {
    return Correlation.pearson(
        days.stream().mapToDouble(Day::distance).toArray(),
        days.stream().mapToDouble(Day::spread).toArray());
  }

  /** Both series are persistent, so the jackknife leaves out long blocks and not single days. */
  private static @Nullable Double standardError(List<Day> days) {
    double[] estimates = new double[JACKKNIFE_BLOCKS];
    for (int block = 0; block < JACKKNIFE_BLOCKS; block++) {
      List<Day> rest = new ArrayList<>(days);
      rest.subList(
              block * days.size() / JACKKNIFE_BLOCKS, (block + 1) * days.size() / JACKKNIFE_BLOCKS)
          .clear();
      OptionalDouble estimate = correlation(rest);
      if (estimate.isEmpty()) {
        return null;
      }
      estimates[block] = estimate.getAsDouble();
    }
    return Math.sqrt((JACKKNIFE_BLOCKS - 1) * StatUtils.populationVariance(estimates));
  }
}
