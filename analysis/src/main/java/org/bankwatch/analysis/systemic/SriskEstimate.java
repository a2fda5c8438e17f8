package org.bankwatch.analysis.systemic;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.bankwatch.analysis.sample.PerBank;
import org.bankwatch.analysis.sample.PriceHistory;
import org.bankwatch.analysis.sample.Sample;
import org.bankwatch.analysis.variance.FitSummary;
import org.bankwatch.analysis.variance.GarchMRun;
import org.bankwatch.engine.system.PeerGroup;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Fact.BalanceSheet;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.shortfall.CapitalShortfall;
import org.jspecify.annotations.Nullable;

/** Brownlees and Engle's ranking, at the end of the sample and on each side of a split. */
public record SriskEstimate(
    String model, @JsonUnwrapped Results whole, @Nullable Results before, @Nullable Results after) {

  /** SRISK is absent where the market cap or the liabilities are. */
  public record Shortfall(
      String symbol,
      String system,
      LocalDate date,
      int returns,
      String fit,
      double mes,
      double beta,
      double lrmes,
      @Nullable Double marketCap,
      @Nullable Double liabilities,
      @Nullable Double srisk) {}

  public record Total(String system, LocalDate date, int count, double srisk) {}

  public record Results(List<Shortfall> banks, List<Total> totals, List<PerBank.Skipped> skipped) {}

  public static SriskEstimate of(Sample sample, @Nullable LocalDate split) {
    if (split != null && sample.banks().stream().noneMatch(bank -> spans(bank, split))) {
      throw new BadInputException("--split must fall within the period of the prices");
    }
    sample.checkRates();

    return new SriskEstimate(
        "srisk",
        results(sample, LocalDate.MIN, LocalDate.MAX),
        split == null ? null : results(sample, LocalDate.MIN, split.minusDays(1)),
        split == null ? null : results(sample, split, LocalDate.MAX));
  }

  private static boolean spans(PriceHistory bank, LocalDate day) {
    return bank.size() > 0 && bank.first().date().isBefore(day) && bank.last().date().isAfter(day);
  }

  private static Results results(Sample sample, LocalDate from, LocalDate to) {
    PerBank<Shortfall> banks =
        PerBank.estimate(
            sample.banks().stream().map(bank -> bank.between(from, to)).toList(),
            sample.warn(),
            bank -> shortfall(sample, bank));
    List<Shortfall> ranked =
        banks.results().stream()
            .sorted(
                Comparator.comparing(Shortfall::system)
                    .thenComparing(
                        Shortfall::srisk, Comparator.nullsLast(Comparator.reverseOrder())))
            .toList();
    List<Total> totals =
        ranked.stream()
            .map(Shortfall::system)
            .distinct()
            .flatMap(system -> total(sample, system, ranked))
            .toList();
    return new Results(ranked, totals, banks.skipped());
  }

  private static Shortfall shortfall(Sample sample, PriceHistory bank) throws FitException {
    PriceHistory index =
        sample
            .index(bank.system())
            .orElseThrow(() -> new FitException("its system has no index with prices"));
    GarchMRun run = GarchMRun.of(bank, index, sample);
    if (run.whyNoLastDistance().isPresent()) {
      throw new FitException(run.whyNoLastDistance().get());
    }

    double beta = run.fit().parameters().beta(run.path().next());
    double lrmes = CapitalShortfall.lrmes(beta);
    PriceHistory.Close last = run.bank().last();
    Double cap = last.marketCap();
    Double liabilities =
        sample
            .book()
            .balanceSheet(bank.symbol(), last.date())
            .map(BalanceSheet::liabilities)
            .orElse(null);
    return new Shortfall(
        bank.symbol(),
        bank.system(),
        last.date(),
        run.bank().size() - 1,
        FitSummary.name(run.fit().status()),
        CapitalShortfall.mes(run.bank().returns(), run.market().returns()),
        beta,
        lrmes,
        cap,
        liabilities,
        cap == null || liabilities == null
            ? null
            : CapitalShortfall.srisk(liabilities, cap, lrmes));
  }

  private static Stream<Total> total(Sample sample, String system, List<Shortfall> banks) {
    List<Shortfall> own = banks.stream().filter(it -> it.system().equals(system)).toList();
    LocalDate day = own.stream().map(Shortfall::date).max(Comparator.naturalOrder()).orElseThrow();
    double[] shortfalls =
        own.stream()
            .filter(it -> PeerGroup.counts(sample.book(), it.symbol(), it.date(), day))
            .map(Shortfall::srisk)
            .filter(Objects::nonNull)
            .mapToDouble(Double::doubleValue)
            .toArray();
    return shortfalls.length == 0
        ? Stream.empty()
        : Stream.of(new Total(system, day, shortfalls.length, Arrays.stream(shortfalls).sum()));
  }
}
