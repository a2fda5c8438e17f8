package org.bankwatch.engine.scorecard;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.bankwatch.risk.hazard.Resampling;
import org.bankwatch.risk.volatility.Volatility;

/** The 90% intervals of a scorecard's figures, from resampling whole systems and whole banks. */
public record AlertIntervals(
    Resampling.Interval shareCaught,
    Resampling.Interval medianLeadDays,
    Resampling.Interval falseAlertsPerBankYear,
    Resampling.Interval shareOfHealthyDaysOnAlert,
    Resampling.Interval shareOfHealthyDaysOnAnyAlert) {

  /** The normal quantile of a two-sided 90% interval. */
  private static final double Z = 1.645;

  /** There must be a caught event and a healthy day. */
  static AlertIntervals of(List<Tally.Bank> banks, List<String> groups) {
    Resampling resampling = new Resampling(groups);
    Function<ToDoubleFunction<Tally.Bank>, Resampling.Interval> perHealthyDay =
        figure ->
            resampling.of(
                it ->
                    Resampling.sum(banks, it, figure)
                        / Resampling.sum(banks, it, bank -> (double) bank.healthyDays));
    return new AlertIntervals(
        wilson(
            (double) banks.stream().filter(it -> it.leadDays() > 0).count(),
            (double) banks.stream().filter(it -> it.scored).count()),
        resampling.of(weights -> medianLead(banks, weights)),
        perHealthyDay.apply(it -> it.falseAlerts * (double) Volatility.TRADING_DAYS_PER_YEAR),
        perHealthyDay.apply(it -> (double) it.daysCritical),
        perHealthyDay.apply(it -> (double) it.daysOnAnyAlert));
  }

  /** Wilson's interval, as resampling a sample without a miss would call a miss impossible. */
  private static Resampling.Interval wilson(double caught, double events) {
    double middle = (caught + Z * Z / 2) / (events + Z * Z);
    double half = Z * Math.sqrt(caught * (events - caught) / events + Z * Z / 4) / (events + Z * Z);
    return new Resampling.Interval(middle - half, Math.min(1, middle + half));
  }

  private static double medianLead(List<Tally.Bank> banks, double[] weights) {
    NavigableMap<Integer, Double> byLead = new TreeMap<>();
    for (int i = 0; i < weights.length; i++) {
      byLead.merge(banks.get(i).leadDays(), weights[i], Double::sum);
    }
    byLead.remove(0);
    double rest = byLead.values().stream().mapToDouble(it -> it).sum() / 2;
    for (Map.Entry<Integer, Double> lead : byLead.entrySet()) {
      rest -= lead.getValue();
      if (rest <= 0) {
        return lead.getKey();
      }
    }
    return byLead.lastKey();
  }
}
