package org.bankwatch.risk.hazard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Fits a {@link Hazard} by maximum likelihood in two steps: the weights from all periods together,
 * then each period's intercept and slope on the score. A few dozen failures cannot support separate
 * weights for each period.
 *
 * @param prior what the fit is shrunk toward, and starts from
 * @param shrinkage for each period, from 0 to 1: the share of each outcome that is replaced by the
 *     prior's probability. At 1 the fit is the prior's, whatever happened
 */
public record HazardFit(Hazard prior, double[] shrinkage) {
  /**
   * One firm on one day.
   *
   * @param failsIn the period in which it then failed; the number of periods if it outlived all
   * @param weight how many such days it stands for
   */
  public record Observation(double[] inputs, int failsIn, double weight) {}

  public Hazard to(List<Observation> sample) {
    int periods = shrinkage.length;
    List<Logit.Row> all = new ArrayList<>();
    for (Observation day : sample) {
      double score = prior.score(day.inputs());
      for (int period = 0; period <= Math.min(day.failsIn(), periods - 1); period++) {
        double happened = period == day.failsIn() ? 1 : 0;
        double share = shrinkage[period];
        double outcome =
            share == 0 ? happened : happened + share * (prior.inPeriod(period, score) - happened);
        all.add(new Logit.Row(period, day.inputs(), outcome, day.weight()));
      }
    }
    double[] start =
        Stream.of(prior.intercepts(), prior.weights()).flatMapToDouble(Arrays::stream).toArray();
    double[] pooled = Logit.fit(all, periods, start);
    Hazard fitted =
        new Hazard(
            Arrays.copyOfRange(pooled, periods, pooled.length),
            new double[periods],
            new double[periods]);
    for (int period = 0; period < periods; period++) {
      List<Logit.Row> own = new ArrayList<>();
      for (Logit.Row row : all) {
        if (row.intercept() == period) {
          own.add(
              new Logit.Row(
                  0, new double[] {fitted.score(row.inputs())}, row.outcome(), row.weight()));
        }
      }
      double[] line = Logit.fit(own, 1, new double[] {pooled[period], 1});
      fitted.intercepts()[period] = line[0];
      fitted.slopes()[period] = line[1];
    }
    return fitted;
  }
}
