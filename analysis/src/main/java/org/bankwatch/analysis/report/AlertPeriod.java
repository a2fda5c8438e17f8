package org.bankwatch.analysis.report;

import java.time.LocalDate;
import org.bankwatch.messages.Alert;
import org.jspecify.annotations.Nullable;

/**
 * An alert from its start to its end.
 *
 * @param resolvedOn absent if it was still on at the last close
 */
record AlertPeriod(Alert raised, @Nullable LocalDate resolvedOn) {
  boolean isOn(LocalDate day) {
    return !day.isBefore(raised.date()) && (resolvedOn == null || day.isBefore(resolvedOn));
  }
}
