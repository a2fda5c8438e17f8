package org.bankwatch.analysis.systemic;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.bankwatch.analysis.sample.PerBank;
import org.bankwatch.analysis.sample.PriceHistory;
import org.bankwatch.analysis.sample.Sample;
import org.bankwatch.analysis.systemic.Periods.Span;
import org.bankwatch.datasets.dataset.DateRange;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Kind;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.peers.PeerGap;
import org.bankwatch.risk.peers.Portfolio;
import org.bankwatch.risk.peers.WeeklyReturn;
import org.bankwatch.risk.volatility.Illiquidity;
import org.jspecify.annotations.Nullable;

/** Persson and Blåvarg's Figures 4 to 7: cumulative weekly returns against those of peers. */
public record PeerGapEstimate(
    String model,
    LocalDate from,
    LocalDate to,
    @Nullable LocalDate calmFrom,
    @Nullable LocalDate calmTo,
    List<Gap> banks,
    List<PerBank.Skipped> skipped) {

  private static final int CALM_WEEKS = 156;
  private static final int LEAST_CALM_WEEKS = 26;

  /**
   * The options of {@code estimate peer-gap}. Without {@code peers}, they are the system's banks.
   */
  public record Request(
      List<String> peers,
      boolean portfolio,
      @Nullable LocalDate calmFrom,
      @Nullable LocalDate calmTo) {

    private List<PriceHistory> peersIn(Sample sample, String system) {
      return peers.isEmpty()
          ? sample.banksOf(system)
          : peers.stream().map(sample::history).toList();
    }

    private Plan plan(Periods weeks, boolean hasFrom) {
      Span chosen = weeks.chosen();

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
  }

  public record Week(LocalDate date, double peerGap, @Nullable Double peerGapBand) {
    boolean outside() {
      return peerGapBand != null && peerGap < peerGapBand;
    }
  }

  /**
   * The figures of the last week, and the way there.
   *
   * @param belowSince the start of an unbroken run below the band that lasts to the end
   */
  public record Gap(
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

  private record Plan(Periods weeks, Span calm, Span span) {}

  public static PeerGapEstimate of(Sample sample, Request request) {
    List<PriceHistory> everyone = new ArrayList<>(sample.banks());
    for (String system : everyone.stream().map(PriceHistory::system).distinct().toList()) {
      everyone.addAll(request.peersIn(sample, system));
    }
    Periods weeks = new Periods(sample, everyone, false);
    Plan plan = request.plan(weeks, !sample.from().equals(DateRange.ALL.from()));
    PerBank<Gap> gaps =
        request.portfolio() ? together(sample, request, plan) : oneByOne(sample, request, plan);
    String noBand = " has no band: it needs " + LEAST_CALM_WEEKS + " weeks in the calm period";
    gaps.results().stream()
        .filter(gap -> gap.peerGapBand() == null)
        .forEach(gap -> sample.warn().accept(gap.symbol() + noBand));
    boolean hasCalm = plan.calm().size() > 0;
    return new PeerGapEstimate(
        "peer-gap",
        weeks.end(plan.span().from()),
        weeks.end(plan.span().to() - 1),
        hasCalm ? weeks.end(plan.calm().from()) : null,
        hasCalm ? weeks.end(plan.calm().to() - 1) : null,
        gaps.results(),
        gaps.skipped());
  }

  private static PerBank<Gap> oneByOne(Sample sample, Request request, Plan plan) {
    Map<String, Portfolio[]> bySystem = new HashMap<>();
    return PerBank.estimate(
        sample,
        bank -> {
          if (Illiquidity.throughout(bank.returns())) {
            throw new FitException("illiquid: the price hardly ever moves");
          }
          Portfolio[] all =
              bySystem.computeIfAbsent(
                  bank.system(), it -> portfolios(request.peersIn(sample, it), plan));
          boolean among =
              request.peers().isEmpty()
                  ? bank.instrument().kind() == Kind.BANK
                  : request.peers().contains(bank.symbol());
          WeeklyReturn[] own = plan.weeks().held(bank.symbol());
          return gap(
              bank.symbol(), own, t -> among ? own[t].peersIn(all[t]) : returnOf(all[t]), plan);
        });
  }

  private static PerBank<Gap> together(Sample sample, Request request, Plan plan) {
    List<String> named = sample.chosen();
    if (named.isEmpty()) {
      throw new BadInputException("--portfolio needs its banks: name them with --banks");
    }
    List<PriceHistory> others =
        new ArrayList<>(request.peersIn(sample, sample.banks().get(0).system()));
    others.removeIf(peer -> named.contains(peer.symbol()));
    Portfolio[] peers = portfolios(others, plan);
    WeeklyReturn[] own =
        Arrays.stream(portfolios(sample.banks(), plan))
            .map(it -> new WeeklyReturn(returnOf(it), it.simpleReturn().isPresent(), Double.NaN))
            .toArray(WeeklyReturn[]::new);
    try {
      Gap gap = gap(String.join("+", named), own, t -> returnOf(peers[t]), plan);
      return new PerBank<>(List.of(gap), List.of());
    } catch (FitException e) {
      throw new BadInputException("nothing can be estimated: " + e.getMessage(), e);
    }
  }

  /** Each week's portfolio of those banks whose price moves. */
  private static Portfolio[] portfolios(List<PriceHistory> banks, Plan plan) {
    Portfolio[] portfolios = new Portfolio[plan.weeks().size()];
    Arrays.fill(portfolios, Portfolio.EMPTY);
    for (PriceHistory bank : banks) {
      if (!Illiquidity.throughout(bank.returns())) {
        WeeklyReturn[] own = plan.weeks().held(bank.symbol());
        Arrays.setAll(portfolios, t -> own[t].addTo(portfolios[t]));
      }
    }
    return portfolios;
  }

  private static double returnOf(Portfolio portfolio) {
    return portfolio.simpleReturn().orElse(Double.NaN);
  }

  private static Gap gap(String name, WeeklyReturn[] own, IntToDoubleFunction peers, Plan plan)
      throws FitException {
    double[] differences =
        IntStream.range(plan.calm().from(), plan.calm().to())
            .mapToDouble(t -> own[t].difference(peers.applyAsDouble(t)))
            .toArray();
    OptionalDouble calm = PeerGap.calmDeviation(differences, LEAST_CALM_WEEKS);
    PeerGap gap = PeerGap.START;
    List<Week> path = new ArrayList<>();
    LocalDate belowSince = null;
    for (int t = plan.span().from(); t < plan.span().to(); t++) {
      if (!Double.isNaN(own[t].value() + peers.applyAsDouble(t))) {
        gap = gap.plus(own[t].value(), peers.applyAsDouble(t));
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
}
