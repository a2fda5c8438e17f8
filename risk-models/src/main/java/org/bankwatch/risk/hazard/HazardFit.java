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
 * @param typical firm-days of the kinds that the prior was fitted on, whose weights add up to 1
 * @param priorDays for each period, as how many such days the prior counts. They join the sample,
 *     each with the prior's probability as its outcome
 */
public record HazardFit(Hazard prior, List<Observation> typical, double[] priorDays) {
  /** A fit that owes nothing to {@code start} but the place where its search begins. */
  public HazardFit(Hazard start) {
    this(start, List.of(), new double[start.slopes().length]);
  }

  /**
   * One firm on one day.
   *
   * @param failsIn the period in which it then failed; the number of periods if it outlived all
   * @param weight how many such days it stands for
   */
  public record Observation(double[] inputs, int failsIn, double weight) {}

  public Hazard to(List<Observation> sample) {
    int periods = priorDays.length;
    List<Logit.Row> all = new ArrayList<>();
    for (int period = 0; period < periods; period++) {
      for (Observation day : sample) {
        if (day.failsIn() >= period) {
          all.add(
              new Logit.Row(period, day.inputs(), day.failsIn() == period ? 1 : 0, day.weight()));
        }
      }
      for (Observation day : typical) {
        double expected = prior.inPeriod(period, prior.score(day.inputs()));
        all.add(new Logit.Row(period, day.inputs(), expected, day.weight() * priorDays[period]));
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
