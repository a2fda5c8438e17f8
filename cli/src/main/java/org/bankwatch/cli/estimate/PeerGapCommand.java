package org.bankwatch.cli.estimate;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bankwatch.analysis.sample.PriceHistory;
import org.bankwatch.cli.estimate.Periods.Span;
import org.bankwatch.datasets.dataset.DateRange;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Kind;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.peers.PeerGap;
import org.bankwatch.risk.peers.Portfolio;
import org.bankwatch.risk.volatility.Illiquidity;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Persson and Blåvarg's Figures 4 to 7 for any dataset. */
@Command(
    name = "peer-gap",
    description =
        "Cumulative weekly returns against those of peers, with a band from a calm period.")
final class PeerGapCommand implements Runnable {
  private static final int CALM_WEEKS = 156;
  private static final int LEAST_CALM_WEEKS = 26;

  @Mixin private final SampleOptions options = new SampleOptions();
  @Mixin private final Output output = new Output();

  @Option(
      names = "--peers",
      paramLabel = "S",
      split = ",",
      description = "The portfolio to compare with (default: the system's other banks).")
  private List<String> peers = new ArrayList<>();

  @Option(
      names = "--portfolio",
      description = "Take the named banks as one value-weighted portfolio.")
  private boolean portfolio;

  @Option(
      names = "--calm-from",
      paramLabel = "DATE",
      description = "The calm period's first day (default: three years before its end).")
  private @Nullable LocalDate calmFrom;

  @Option(
      names = "--calm-to",
      paramLabel = "DATE",
      description =
          "Its last day (default: the day before --from, or three years into the data). Without --from, the gap starts after it.")
  private @Nullable LocalDate calmTo;

  record Week(LocalDate date, double peerGap, @Nullable Double peerGapBand) {
    boolean outside() {
      return peerGapBand != null && peerGap < peerGapBand;
    }
  }

  /**
   * The figures of the last week, and the way there.
   *
   * @param belowSince the start of an unbroken run below the band that lasts to the end
   */
  record Gap(
      String symbol,
      LocalDate date,
      int weeks,
      @JsonProperty("return") double ownReturn,
      double peersReturn,
      double peerGap,
      @Nullable Double peerGapBand,
      @Nullable Double calmDeviation,
      int weeksBelow,
      @Nullable LocalDate belowSince,
      List<Week> path) {}

  record Result(
      String model,
      LocalDate from,
      LocalDate to,
      @Nullable LocalDate calmFrom,
      @Nullable LocalDate calmTo,
      List<Gap> banks,
      List<PerBank.Skipped> skipped) {}

  private record Plan(Periods weeks, Span calm, Span span) {}

  @Override
  public void run() {
    Sample sample = options.load(output);
    List<PriceHistory> banks = sample.banks();
    List<PriceHistory> everyone =
        Stream.concat(
                banks.stream(),
                banks.stream()
                    .map(PriceHistory::system)
                    .distinct()
                    .flatMap(system -> peersIn(sample, system).stream()))
            .toList();
    Plan plan = plan(new Periods(sample, everyone, false));
    PerBank<Gap> gaps = portfolio ? together(sample, plan) : oneByOne(sample, plan);
    boolean hasCalm = plan.calm().size() > 0;
    Result result =
        new Result(
            "peer-gap",
            plan.weeks().end(plan.span().from()),
            plan.weeks().end(plan.span().to() - 1),
            hasCalm ? plan.weeks().end(plan.calm().from()) : null,
            hasCalm ? plan.weeks().end(plan.calm().to() - 1) : null,
            gaps.results(),
            gaps.skipped());
    gaps.results().stream()
        .filter(gap -> gap.peerGapBand() == null)
        .forEach(
            gap ->
                output.warn(
                    gap.symbol()
                        + " has no band: it needs "
                        + LEAST_CALM_WEEKS
                        + " weeks in the calm period"));
    output.print(result, () -> List.of(table(result)));
  }

  private List<PriceHistory> peersIn(Sample sample, String system) {
    return peers.isEmpty()
        ? sample.banksOf(system)
        : peers.stream().map(String::strip).distinct().map(sample::history).toList();
  }

  private Plan plan(Periods weeks) {
    Span chosen = weeks.chosen();
    boolean hasFrom = !options.period().from().equals(DateRange.ALL.from());
    int calmStart = calmFrom == null ? 1 : Math.max(1, weeks.firstFrom(calmFrom));
    int calmEnd;
    if (calmTo != null) {
      calmEnd = weeks.firstFrom(calmTo.plusDays(1));
    } else {
      calmEnd =
          hasFrom
              ? chosen.from()
              : calmStart + Math.min(CALM_WEEKS, (weeks.size() - calmStart) / 2);
    }
    if (calmFrom == null) {
      calmStart = Math.max(1, calmEnd - CALM_WEEKS);
    }
    if ((calmFrom != null || calmTo != null) && calmEnd <= calmStart) {
      throw new BadInputException(
          "the calm period holds no whole week; give --calm-from and --calm-to within the data");
    }
    Span span = hasFrom ? chosen : new Span(calmEnd, chosen.to());
    if (span.size() < 1) {
      throw new BadInputException(
          "no whole week follows the calm period; give --from, or an earlier --calm-to");
    }
    return new Plan(weeks, new Span(calmStart, calmEnd), span);
  }

  private PerBank<Gap> oneByOne(Sample sample, Plan plan) {
    Map<String, List<Portfolio>> bySystem = new HashMap<>();
    return PerBank.estimate(
        sample.banks(),
        output,
        bank -> {
          List<Portfolio> all =
              bySystem.computeIfAbsent(
                  bank.system(), system -> portfolios(peersIn(sample, system), plan));
          boolean among =
              peers.isEmpty()
                  ? bank.instrument().kind() == Kind.BANK
                  : peers.stream().anyMatch(peer -> peer.strip().equals(bank.symbol()));
          WeeklyReturns own = WeeklyReturns.of(bank.symbol(), plan.weeks());
          if (Illiquidity.throughout(bank.returns())) {
            throw new FitException("illiquid: the price hardly ever moves");
          }
          return gap(
              bank.symbol(),
              own.regular(),
              own.held(),
              among ? own.ofOthersIn(all) : WeeklyReturns.returns(all),
              plan);
        });
  }

  private PerBank<Gap> together(Sample sample, Plan plan) {
    List<String> named = options.chosen();
    if (named.isEmpty()) {
      throw new BadInputException("--portfolio needs its banks: name them with --banks");
    }
    List<PriceHistory> others =
        peersIn(sample, sample.banks().get(0).system()).stream()
            .filter(peer -> !named.contains(peer.symbol()))
            .toList();
    double[] own = WeeklyReturns.returns(portfolios(sample.banks(), plan));
    try {
      Gap gap =
          gap(
              String.join("+", named),
              own,
              own,
              WeeklyReturns.returns(portfolios(others, plan)),
              plan);
      return new PerBank<>(List.of(gap), List.of());
    } catch (FitException e) {
      throw new BadInputException("nothing can be estimated: " + e.getMessage(), e);
    }
  }

  private static List<Portfolio> portfolios(List<PriceHistory> banks, Plan plan) {
    return WeeklyReturns.portfolios(
        banks.stream()
            .filter(bank -> !Illiquidity.throughout(bank.returns()))
            .map(bank -> WeeklyReturns.of(bank.symbol(), plan.weeks()))
            .toList(),
        plan.weeks().size());
  }

  private static Gap gap(String name, double[] regular, double[] held, double[] peers, Plan plan)
      throws FitException {
    double[] differences =
        IntStream.range(plan.calm().from(), plan.calm().to())
            .mapToDouble(t -> PeerGap.difference(regular[t], peers[t]))
            .toArray();
    OptionalDouble calm = PeerGap.calmDeviation(differences, LEAST_CALM_WEEKS);
    PeerGap gap = PeerGap.START;
    List<Week> path = new ArrayList<>();
    LocalDate belowSince = null;
    for (int t = plan.span().from(); t < plan.span().to(); t++) {
      if (!Double.isNaN(held[t] + peers[t])) {
        gap = gap.plus(held[t], peers[t]);
        Week week =
            new Week(
                plan.weeks().end(t),
                gap.gap(),
                calm.isPresent() ? gap.band(calm.getAsDouble()) : null);
        path.add(week);
        belowSince = week.outside() ? Objects.requireNonNullElse(belowSince, week.date()) : null;
      }
    }
    if (path.isEmpty()) {
      throw new FitException("no week of the period has a return of its own and one of a peer");
    }
    Week last = path.get(path.size() - 1);
    return new Gap(
        name,
        last.date(),
        gap.weeks(),
        gap.bank(),
        gap.peers(),
        gap.gap(),
        last.peerGapBand(),
        calm.isPresent() ? calm.getAsDouble() : null,
        (int) path.stream().filter(Week::outside).count(),
        belowSince,
        path);
  }

  private static TextTable table(Result result) {
    TextTable table =
        new TextTable(
            "Cumulative return less that of peers, "
                + result.from()
                + " to "
                + result.to()
                + ", in per cent",
            "Bank",
            "Last week",
            "Weeks",
            "Return",
            "Peers",
            "Gap",
            "95% band",
            "Weeks below",
            "Below since");
    for (Gap it : result.banks()) {
      table.row(
          it.symbol(),
          it.date(),
          it.weeks(),
          percent(it.ownReturn()),
          percent(it.peersReturn()),
          percent(it.peerGap()),
          percent(it.peerGapBand()),
          it.peerGapBand() == null ? null : it.weeksBelow(),
          it.belowSince());
    }
    return table.note(
        result.calmFrom() == null
            ? "There is no calm period before these weeks, and so no band."
            : "The band comes from the calm period "
                + result.calmFrom()
                + " to "
                + result.calmTo()
                + ". --json gives every week.");
  }

  private static String percent(@Nullable Double value) {
    return TextTable.fixed(value == null ? null : 100 * value, 1);
  }
}
