package org.bankwatch.analysis.variance;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.bankwatch.analysis.sample.PerBank;
import org.jspecify.annotations.Nullable;

/**
 * A time-series model's results, as JSON has them.
 *
 * @param only the result once more, at the top level, when one series was asked for
 */
public record FitResults<T>(
    String model, @JsonUnwrapped @Nullable T only, List<T> banks, List<PerBank.Skipped> skipped) {

  static <T> FitResults<T> of(String model, PerBank<T> fits) {
    boolean single = fits.results().size() == 1 && fits.skipped().isEmpty();
    return new FitResults<>(
        model, single ? fits.results().get(0) : null, fits.results(), fits.skipped());
  }
}
