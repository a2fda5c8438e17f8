package org.bankwatch.cli.estimate;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.bankwatch.analysis.sample.PriceHistory;
import org.bankwatch.cli.estimate.Ranking.Month;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Fact.Rating;
import org.bankwatch.risk.credit.DefaultProbability;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.fitting.FitStatus;
import org.bankwatch.risk.garchm.GarchM;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Byström's Table 4. */
@Command(
    name = "rankings",
    description = "Yearly rankings of banks by the market and by rating agencies.")
final class RankingsCommand implements Runnable {
  @Mixin private final SampleOptions options = new SampleOptions();
  @Mixin private final Output output = new Output();

  record Fit(String symbol, String fitStatus) {}

  record Result(
      String model,
      List<Ranking> market,
      List<Ranking> agencies,
      List<Fit> fits,
      List<PerBank.Skipped> skipped) {}

  private record MarketView(PriceHistory bank, FitStatus status, List<Month> months) {
    Fit fit() {
      return new Fit(bank.symbol(), FitSummary.name(status));
    }
  }

  @Override
  public void run() {
    Sample sample = options.load(output);
    InputWarnings.onRates(sample, output);
    List<PriceHistory> banks = sample.banks();
    PerBank<MarketView> views = PerBank.estimate(banks, output, bank -> marketView(sample, bank));
    List<Ranking> market = new ArrayList<>();
    List<Ranking> agencies = new ArrayList<>();
    for (String system : sample.book().systems()) {
      List<Month> months =
          views.results().stream()
              .filter(view -> view.bank().system().equals(system))
              .flatMap(view -> view.months().stream())
              .toList();
      if (!months.isEmpty()) {
        market.add(
            Ranking.of(
                system, sample.index(system).isPresent() ? "garch_m_pd" : "hall_miles_pd", months));
      }
      agencyViews(
              sample.book(), banks.stream().filter(bank -> bank.system().equals(system)).toList())
          .forEach((agency, rated) -> agencies.add(Ranking.of(system, agency, rated)));
    }
    List<Fit> fits = views.results().stream().map(MarketView::fit).toList();
    Result result = new Result("rankings", market, agencies, fits, views.skipped());
    output.print(result, () -> tables(result));
  }

  /** One model for a whole system, since probabilities from different models do not compare. */
  private static MarketView marketView(Sample sample, PriceHistory bank) throws FitException {
    VarianceRun run = VarianceRun.of(bank, sample.index(bank.system()), sample);
    return new MarketView(bank, run.status(), months(run));
  }

  private static List<Month> months(VarianceRun run) throws FitException {
    PriceHistory bank = run.days();
    int[] afterAMonth =
        Arrays.stream(run.monthEnds()).filter(close -> close + 1 >= GarchM.DAYS_IN_MONTH).toArray();
    if (afterAMonth.length == 0) {
      throw new FitException("illiquid: the price stands still in every month");
    }
    return Arrays.stream(afterAMonth)
        .mapToObj(
            close ->
                new Month(
                    bank.symbol(),
                    bank.closes().get(close).date().getYear(),
                    DefaultProbability.of(run.distanceAt().applyAsDouble(close))))
        .toList();
  }

  /** Each agency's probabilities at the banks' month ends. */
  private SortedMap<String, List<Month>> agencyViews(ReferenceData book, List<PriceHistory> banks) {
    SortedMap<String, List<Month>> byAgency = new TreeMap<>();
    SortedSet<String> unmapped = new TreeSet<>();
    for (PriceHistory bank : banks) {
      for (int close : bank.monthEnds()) {
        LocalDate day = bank.closes().get(close).date();
        for (Rating rating : book.ratings(bank.symbol(), day)) {
          book.pdOf(rating, day)
              .ifPresentOrElse(
                  pd ->
                      byAgency
                          .computeIfAbsent(rating.agency(), it -> new ArrayList<>())
                          .add(new Month(bank.symbol(), day.getYear(), pd)),
                  () -> unmapped.add(rating.agency() + " " + rating.rating()));
        }
      }
    }
    if (!unmapped.isEmpty()) {
      output.warn(
          "left out the months with a rating that has no PD in the table: "
              + String.join(", ", unmapped));
    }
    return byAgency;
  }

  private static List<TextTable> tables(Result result) {
    List<TextTable> tables = new ArrayList<>();
    result.market().forEach(ranking -> tables.add(ranking.table()));
    TextTable last = tables.get(tables.size() - 1);
    List<String> bounded =
        result.fits().stream()
            .filter(fit -> !fit.fitStatus().equals("converged"))
            .map(fit -> fit.symbol() + " (" + fit.fitStatus() + ")")
            .toList();
    if (!bounded.isEmpty()) {
      last.note("Fits that ended on a bound: " + String.join(", ", bounded) + ".");
    }
    if (result.agencies().isEmpty()) {
      last.note("No agency ranks: they need ratings and a table of their PDs.");
    }
    result.agencies().forEach(ranking -> tables.add(ranking.table()));
    return tables;
  }
}
