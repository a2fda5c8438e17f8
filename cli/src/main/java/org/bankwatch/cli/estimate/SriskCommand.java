package org.bankwatch.cli.estimate;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.bankwatch.analysis.sample.PriceHistory;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Fact.BalanceSheet;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.shortfall.CapitalShortfall;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Brownlees and Engle's ranking, at the end of the sample. */
@Command(
    name = "srisk",
    description = "MES, and the capital that each bank would lack if the index fell by 40%%.")
final class SriskCommand implements Runnable {
  /** A bank whose last close is older than this has left, and is not in its system's total. */
  private static final int RECENT_DAYS = 7;

  @Mixin private final SampleOptions options = new SampleOptions();
  @Mixin private final Output output = new Output();

  @Option(
      names = "--split",
      paramLabel = "DATE",
      description = "Also estimate before this day, and from it on.")
  private @Nullable LocalDate split;

  /** SRISK is absent where the market cap or the liabilities are. */
  record Shortfall(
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

  record Total(String system, LocalDate date, int count, double srisk) {}

  record Results(List<Shortfall> banks, List<Total> totals, List<PerBank.Skipped> skipped) {}

  record Result(
      String model,
      @JsonUnwrapped Results whole,
      @Nullable Results before,
      @Nullable Results after) {}

  @Override
  public void run() {
    Sample sample = options.load(output);
    if (split != null && sample.banks().stream().noneMatch(this::spansSplit)) {
      throw new BadInputException("--split must fall within the period of the prices");
    }
    InputWarnings.onRates(sample, output);
    InputWarnings.onBalanceSheets(sample, output);
    Result result =
        new Result(
            "srisk",
            results(sample, LocalDate.MIN, LocalDate.MAX),
            split == null ? null : results(sample, LocalDate.MIN, split.minusDays(1)),
            split == null ? null : results(sample, split, LocalDate.MAX));
    output.print(result, () -> tables(result));
  }

  private boolean spansSplit(PriceHistory bank) {
    return split != null
        && bank.size() > 0
        && bank.first().date().isBefore(split)
        && bank.last().date().isAfter(split);
  }

  private Results results(Sample sample, LocalDate from, LocalDate to) {
    PerBank<Shortfall> banks =
        PerBank.estimate(
            sample.banks().stream().map(bank -> bank.between(from, to)).toList(),
            output,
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
            .flatMap(system -> total(system, ranked))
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
    ExcessReturns pair = run.returns();
    double beta = run.fit().parameters().beta(run.path().next());
    double lrmes = CapitalShortfall.lrmes(beta);
    PriceHistory.Close last = pair.bank().last();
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
        pair.bank().size() - 1,
        FitSummary.name(run.fit().status()),
        CapitalShortfall.mes(pair.bank().returns(), pair.index().returns()),
        beta,
        lrmes,
        cap,
        liabilities,
        cap == null || liabilities == null
            ? null
            : CapitalShortfall.srisk(liabilities, cap, lrmes));
  }

  private static Stream<Total> total(String system, List<Shortfall> banks) {
    List<Shortfall> own = banks.stream().filter(it -> it.system().equals(system)).toList();
    LocalDate last = own.stream().map(Shortfall::date).max(Comparator.naturalOrder()).orElseThrow();
    double[] shortfalls =
        own.stream()
            .filter(it -> !it.date().plusDays(RECENT_DAYS).isBefore(last))
            .map(Shortfall::srisk)
            .filter(Objects::nonNull)
            .mapToDouble(Double::doubleValue)
            .toArray();
    return shortfalls.length == 0
        ? Stream.empty()
        : Stream.of(new Total(system, last, shortfalls.length, Arrays.stream(shortfalls).sum()));
  }

  private List<TextTable> tables(Result result) {
    List<TextTable> tables = new ArrayList<>(List.of(table("the whole sample", result.whole())));
    if (result.before() != null && result.after() != null) {
      tables.add(table("the days before " + split, result.before()));
      tables.add(table("the days from " + split, result.after()));
    }
    return tables;
  }

  private static TextTable table(String sample, Results results) {
    TextTable table =
        new TextTable(
            "Capital shortfall at each bank's last close, fitted to " + sample,
            "Bank",
            "Date",
            "Fit",
            "MES",
            "Beta",
            "LRMES",
            "Market cap",
            "Liabilities",
            "SRISK");
    for (Shortfall it : results.banks()) {
      table.row(
          it.symbol(),
          it.date(),
          it.fit(),
          TextTable.fixed(it.mes(), 4),
          TextTable.fixed(it.beta(), 2),
          TextTable.fixed(it.lrmes(), 3),
          TextTable.fixed(it.marketCap(), 1),
          TextTable.fixed(it.liabilities(), 1),
          TextTable.fixed(it.srisk(), 1));
    }
    for (Total it : results.totals()) {
      table.note(
          "Total SRISK of "
              + it.count()
              + " trading in "
              + it.system()
              + " on "
              + it.date()
              + ": "
              + TextTable.fixed(it.srisk(), 1)
              + ".");
    }
    boolean gaps = results.banks().stream().anyMatch(it -> it.srisk() == null);
    return gaps ? table.note("SRISK needs a market cap and a balance sheet.") : table;
  }
}
