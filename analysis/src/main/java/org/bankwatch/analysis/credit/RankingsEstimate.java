package org.bankwatch.analysis.credit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.bankwatch.analysis.credit.Ranking.Month;
import org.bankwatch.analysis.sample.PerBank;
import org.bankwatch.analysis.sample.PriceHistory;
import org.bankwatch.analysis.sample.Sample;
import org.bankwatch.analysis.variance.FitSummary;
import org.bankwatch.analysis.variance.VarianceRun;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Fact.Rating;
import org.bankwatch.risk.credit.DefaultProbability;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.garchm.GarchM;

/** Byström's Table 4: yearly rankings by the market and by each rating agency. */
public record RankingsEstimate(
    String model,
    List<Ranking> market,
    List<Ranking> agencies,
    List<Fit> fits,
    List<PerBank.Skipped> skipped) {

  public record Fit(String symbol, String fitStatus) {}

  private record MarketView(String system, Fit fit, List<Month> months) {}

  public static RankingsEstimate of(Sample sample) {
    sample.checkRates();
    List<PriceHistory> banks = sample.banks();
    PerBank<MarketView> views = PerBank.estimate(sample, bank -> marketView(sample, bank));
    List<Ranking> market = new ArrayList<>();
    List<Ranking> agencies = new ArrayList<>();
    for (String system : sample.book().systems()) {
      List<Month> months =
          views.results().stream()
              .filter(view -> view.system().equals(system))
              .flatMap(view -> view.months().stream())
              .toList();
      if (!months.isEmpty()) {
        market.add(
            new Ranking(
                system,
                sample.index(system).isPresent() ? "garch_m_pd" : "hall_miles_pd",
                Ranking.years(months)));
      }
      agencyViews(sample, banks.stream().filter(bank -> bank.system().equals(system)).toList())
          .forEach(
              (agency, rated) -> agencies.add(new Ranking(system, agency, Ranking.years(rated))));
    }
    List<Fit> fits = views.results().stream().map(MarketView::fit).toList();
    return new RankingsEstimate("rankings", market, agencies, fits, views.skipped());
  }

  /** One model for a whole system, since probabilities from different models do not compare. */
  private static MarketView marketView(Sample sample, PriceHistory bank) throws FitException {
    VarianceRun run = VarianceRun.of(bank, sample.index(bank.system()), sample);
    List<Month> months = new ArrayList<>();
    for (int close : run.monthEnds()) {
      if (close + 1 >= GarchM.DAYS_IN_MONTH) {
        double pd = DefaultProbability.of(run.distanceAt().applyAsDouble(close));
        months.add(new Month(bank.symbol(), run.days().closes().get(close).date().getYear(), pd));
      }
    }
    if (months.isEmpty()) {
      throw new FitException("illiquid: the price stands still in every month");
    }
    return new MarketView(
        bank.system(), new Fit(bank.symbol(), FitSummary.name(run.status())), months);
  }

  /** Each agency's probabilities at the banks' month ends. */
  private static SortedMap<String, List<Month>> agencyViews(
      Sample sample, List<PriceHistory> banks) {
    ReferenceData book = sample.book();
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
      sample
          .warn()
          .accept(
              "left out the months with a rating that has no PD in the table: "
                  + String.join(", ", unmapped));
    }
    return byAgency;
  }
}
