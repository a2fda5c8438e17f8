package org.bankwatch.analysis.variance;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.bankwatch.risk.fitting.Estimate;
import org.bankwatch.risk.fitting.FitStatus;
import org.jspecify.annotations.Nullable;

/**
 * How a maximum-likelihood fit ended, and how precise it is.
 *
 * @param standardErrors the robust ones, by parameter; one that is held at a bound has none
 * @param notes what a reader must know before using the figures, a sentence each
 */
public record FitSummary(
    String status,
    double logLikelihood,
    Map<String, Double> standardErrors,
    Map<String, Double> hessianStandardErrors,
    List<String> notes) {

  static FitSummary of(
      FitStatus status, double logLikelihood, List<Estimate> estimates, List<String> lastNotes) {
    List<String> notes = new ArrayList<>();
    if (status == FitStatus.IGARCH) {
      notes.add("IGARCH: alpha + beta = 1, so the variance has no long-run level");
    }
    String held =
        estimates.stream()
            .filter(estimate -> estimate.hessianError() == null)
            .map(Estimate::name)
            .collect(Collectors.joining(", "));
    if (estimates.stream().allMatch(estimate -> estimate.hessianError() == null)) {
      notes.add("the likelihood is too flat at its maximum to give standard errors");
    } else if (!held.isEmpty()) {
      notes.add("held at a bound, and so without a standard error: " + held);
    }
    estimates.stream()
        .filter(estimate -> estimate.name().endsWith("alpha") && estimate.value() == 0)
        .forEach(
            alpha -> notes.add(alpha.name() + " = 0: that variance takes no notice of shocks"));
    notes.addAll(lastNotes);
    return new FitSummary(
        name(status),
        logLikelihood,
        byName(estimates, Estimate::robustError),
        byName(estimates, Estimate::hessianError),
        notes);
  }

  public static String name(FitStatus status) {
    return status.name().toLowerCase(Locale.ROOT);
  }

  private static Map<String, Double> byName(
      List<Estimate> estimates, Function<Estimate, @Nullable Double> error) {
    Map<String, Double> errors = new LinkedHashMap<>();
    for (Estimate estimate : estimates) {
      Double value = error.apply(estimate);
      if (value != null) {
        errors.put(estimate.name(), value);
      }
    }
    return errors;
  }
}
