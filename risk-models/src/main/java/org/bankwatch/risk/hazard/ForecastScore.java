package org.bankwatch.risk.hazard;

import static org.bankwatch.risk.hazard.SortedScores.countBelow;
import static org.bankwatch.risk.hazard.SortedScores.rank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * How well probabilities of failure did.
 *
 * @param days the firm-days scored, of which {@code daysBeforeEvents} were followed by a failure
 * @param auc the area under the ROC curve
 * @param logSkill one less the log loss over that of a constant at the observed rate
 * @param brierOfConstant the Brier score of that constant
 */
public record ForecastScore(
    long days,
    long daysBeforeEvents,
    double auc,
    double logSkill,
    double brier,
    double brierOfConstant,
    double predictedOverObserved,
    Resampling.Interval aucInterval,
    Resampling.Interval logSkillInterval,
    Resampling.Interval predictedOverObservedInterval,
    List<Band> bands,
    List<RocPoint> roc) {

  /** One confident miss must not make the log loss infinite. */
  private static final double LEAST = 1e-6;

  private static final double[] BAND_EDGES = {0, 0.001, 0.003, 0.01, 0.03, 0.1, 0.3, 1};
  private static final int ROC_STEPS = 40;

  /** The days given a probability from {@code from} up to {@code to}, and how often they failed. */
  public record Band(double from, double to, long days, double predicted, double observed) {}

  /** The shares of healthy days, and of days before a failure, at or above one probability. */
  public record RocPoint(double falseRate, double hitRate) {}

  /**
   * One firm's sums. A rank is the share of the other kind of day that a day is rightly set
   * against.
   */
  private record Sums(
      double hits,
      double misses,
      double predicted,
      double loss,
      double hitRanks,
      double missRanks) {
    static Sums of(Forecasts firm, double[] hits, double[] misses) {
      return new Sums(
          (double) firm.given(true).count(),
          (double) firm.given(false).count(),
          firm.given(true).sum() + firm.given(false).sum(),
          firm.given(true).map(ForecastScore::loss).sum()
              + firm.given(false).map(p -> ForecastScore.loss(1 - p)).sum(),
          firm.given(true).map(p -> rank(misses, p)).sum(),
          firm.given(false).map(p -> 1 - rank(hits, p)).sum());
    }
  }

  /** Empty unless there are days of both kinds. */
  public static Optional<ForecastScore> of(List<Forecasts> firms) {
    double[] hits = firms.stream().flatMapToDouble(it -> it.given(true)).sorted().toArray();
    double[] misses = firms.stream().flatMapToDouble(it -> it.given(false)).sorted().toArray();
    if (hits.length == 0 || misses.length == 0) {
      return Optional.empty();
    }
    List<Sums> sums = firms.stream().map(it -> Sums.of(it, hits, misses)).toList();
    double[] even = DoubleStream.generate(() -> 1).limit(sums.size()).toArray();
    double auc = Resampling.sum(sums, even, Sums::hitRanks) / hits.length;
    double days = hits.length + (double) misses.length;
    double squares =
        Arrays.stream(hits).map(p -> (1 - p) * (1 - p)).sum()
            + Arrays.stream(misses).map(p -> p * p).sum();
    Resampling resampling = new Resampling(firms.stream().map(it -> it.group).toList());
    return Optional.of(
        new ForecastScore(
            (long) days,
            hits.length,
            auc,
            logSkill(sums, even),
            squares / days,
            hits.length / days * (misses.length / days),
            ratio(sums, even, Sums::predicted, Sums::hits),
            // DeLong's linearisation: each kind of day is reweighted against the other as it is.
            resampling.of(
                it ->
                    Math.max(
                        0,
                        Math.min(
                            1,
                            ratio(sums, it, Sums::hitRanks, Sums::hits)
                                + ratio(sums, it, Sums::missRanks, Sums::misses)
                                - auc))),
            resampling.of(it -> logSkill(sums, it)),
            resampling.of(it -> ratio(sums, it, Sums::predicted, Sums::hits)),
            bands(hits, misses),
            roc(hits, misses)));
  }

  private static double ratio(
      List<Sums> sums,
      double[] weights,
      ToDoubleFunction<Sums> over,
      ToDoubleFunction<Sums> under) {
    return Resampling.sum(sums, weights, over) / Resampling.sum(sums, weights, under);
  }

  private static double logSkill(List<Sums> sums, double[] weights) {
    double rate = ratio(sums, weights, Sums::hits, it -> it.hits() + it.misses());
    return 1
        - ratio(
            sums, weights, Sums::loss, it -> it.hits() * loss(rate) + it.misses() * loss(1 - rate));
  }

  private static double loss(double probabilityOfWhatHappened) {
    return -Math.log(Math.max(LEAST, Math.min(1 - LEAST, probabilityOfWhatHappened)));
  }

  private static List<Band> bands(double[] hits, double[] misses) {
    List<Band> bands = new ArrayList<>();
    for (int i = 1; i < BAND_EDGES.length; i++) {
      double to = i == BAND_EDGES.length - 1 ? 2 : BAND_EDGES[i];
      DoubleSummaryStatistics all = within(hits, BAND_EDGES[i - 1], to);
      double failed = (double) all.getCount();
      all.combine(within(misses, BAND_EDGES[i - 1], to));
      if (all.getCount() > 0) {
        bands.add(
            new Band(
                BAND_EDGES[i - 1],
                BAND_EDGES[i],
                all.getCount(),
                all.getAverage(),
                failed / (double) all.getCount()));
      }
    }
    return bands;
  }

  private static DoubleSummaryStatistics within(double[] sorted, double from, double to) {
    return Arrays.stream(sorted, countBelow(sorted, from), countBelow(sorted, to))
        .summaryStatistics();
  }

  private static List<RocPoint> roc(double[] hits, double[] misses) {
    return IntStream.rangeClosed(0, ROC_STEPS)
        .mapToDouble(step -> hits[(int) ((ROC_STEPS - step) * (hits.length - 1L) / ROC_STEPS)])
        .mapToObj(
            p ->
                new RocPoint(
                    1 - countBelow(misses, p) / (double) misses.length,
                    1 - countBelow(hits, p) / (double) hits.length))
        .distinct()
        .toList();
  }
}
