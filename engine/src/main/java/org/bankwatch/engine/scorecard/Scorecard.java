package org.bankwatch.engine.scorecard;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.LocalDate;
import java.util.List;
import org.bankwatch.messages.Field;
import org.bankwatch.risk.hazard.ForecastScore;
import org.jspecify.annotations.Nullable;

/**
 * How the alerts and the probabilities did. A figure that cannot be worked out is absent, and a
 * note says why.
 *
 * @param events those that could be scored
 * @param medianLeadDays over the events that were caught, in calendar days
 * @param falseAlerts how often a bank's alert level became critical on a healthy day
 * @param healthyBankYears healthy bank-days over 252
 */
public record Scorecard(
    int events,
    int caught,
    @Nullable Double medianLeadDays,
    int falseAlerts,
    @Nullable Double falseAlertsPerBankYear,
    long healthyBankDays,
    double healthyBankYears,
    long healthyDaysOnAlert,
    @Nullable Double shareOfHealthyDaysOnAlert,
    @Nullable Double shareOfHealthyDaysOnAnyAlert,
    @Nullable AlertIntervals intervals,
    List<Lead> leads,
    List<Unscored> unscoredEvents,
    List<Probability> probabilities,
    List<Indicator> indicators,
    List<String> notes) {

  /**
   * One event.
   *
   * @param firstAlert the first close in the year before it with a critical alert on
   */
  public record Lead(
      String symbol,
      LocalDate date,
      String event,
      boolean caught,
      @Nullable LocalDate firstAlert,
      @Nullable Integer leadDays) {}

  /** An event that no alert could have caught. */
  public record Unscored(String symbol, LocalDate date, String event, String reason) {}

  /**
   * How well one figure tells the days before an event from healthy ones, on the days that have it.
   *
   * @param auc the area under the ROC curve: 0.5 is chance and 1 is perfect
   * @param aucInCrisis the same, on the days when any bank of the system has an event within a year
   */
  public record Indicator(
      Field field,
      Field.Danger riskierWhen,
      double auc,
      @Nullable Double aucInCrisis,
      long daysBeforeEvents,
      long healthyDays) {}

  /** How one probability did, against events within its horizon in calendar days. */
  public record Probability(Field field, int horizonDays, @JsonUnwrapped ForecastScore score) {}

  Scorecard with(
      @Nullable AlertIntervals ranges, List<Probability> scored, List<Indicator> ranked) {
    return new Scorecard(
        events,
        caught,
        medianLeadDays,
        falseAlerts,
        falseAlertsPerBankYear,
        healthyBankDays,
        healthyBankYears,
        healthyDaysOnAlert,
        shareOfHealthyDaysOnAlert,
        shareOfHealthyDaysOnAnyAlert,
        ranges,
        leads,
        unscoredEvents,
        scored,
        ranked,
        notes);
  }
}
