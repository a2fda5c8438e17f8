package org.bankwatch.cli.estimate;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.StatUtils;
import org.bankwatch.analysis.sample.PriceHistory;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Fact.CdsSpread;
import org.bankwatch.risk.credit.Cds;
import org.bankwatch.risk.credit.Correlation;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.garch.Garch;
import org.bankwatch.risk.garch.GarchFit;
import org.bankwatch.risk.volatility.HallMiles;
import org.bankwatch.risk.volatility.Illiquidity;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Thordewall's Table 4. */
@Command(name = "cds", description = "The correlation of the Hall-Miles distance with CDS spreads.")
final class CdsCommand implements Runnable {
  private static final int FEWEST_DAYS = 30;
  private static final int JACKKNIFE_BLOCKS = 10;

  @Mixin private final SampleOptions options = new SampleOptions();
  @Mixin private final Output output = new Output();

  record Bank(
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

  record Result(String model, List<Bank> banks, List<PerBank.Skipped> skipped) {}

  private record Day(LocalDate date, double distance, double spread) {}

  @Override
  public void run() {
    Sample sample = options.load(output);
    PerBank<Bank> banks =
        PerBank.estimate(sample.banks(), output, bank -> estimate(bank, sample.book()));
    output.print(
        new Result("cds", banks.results(), banks.skipped()), () -> List.of(table(banks.results())));
  }

  private static Bank estimate(PriceHistory bank, ReferenceData book) throws FitException {
    if (book.latest(CdsSpread.class, bank.symbol(), bank.last().date()).isEmpty()) {
      throw new FitException("no CDS spreads");
    }
    double[] returns = bank.returns();
    GarchFit fit = Garch.fit(returns, null);
    double[] variances = Garch.variances(fit.parameters(), returns);
    List<Day> days = new ArrayList<>();
    for (int i = 1; i < bank.size(); i++) {
      if (Illiquidity.after(returns, i)) {
        continue;
      }
      LocalDate date = bank.closes().get(i).date();
      // The forecast made at this close, beside the spread quoted on the same day.
      double distance = HallMiles.distanceToDefault(variances[i]);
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
        FitSummary.name(fit.status()),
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

  private static TextTable table(List<Bank> banks) {
    TextTable table =
        new TextTable(
            "Correlation of the Hall-Miles distance to default with the CDS spread",
            "Bank",
            "Days",
            "Correlation",
            "(s.e.)",
            "Mean DD",
            "Mean spread, bp",
            "Mean CDS PD",
            "GARCH fit");
    for (Bank it : banks) {
      table.row(
          it.symbol(),
          it.days(),
          TextTable.fixed(it.cdsCorrelation(), 3),
          TextTable.fixed(it.cdsCorrelationSe(), 3),
          TextTable.fixed(it.meanHallMilesDd(), 2),
          TextTable.fixed(it.meanCdsSpreadBp(), 1),
          TextTable.probability(it.meanCdsPd()),
          it.fitStatus());
    }
    return table.note(
        "Standard errors are rough: a jackknife over "
            + JACKKNIFE_BLOCKS
            + " consecutive blocks of days.");
  }
}
