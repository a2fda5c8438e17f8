package org.bankwatch.app.view;

import java.time.LocalDate;
import org.bankwatch.messages.Alert;
import org.jspecify.annotations.Nullable;

/**
 * One alert from coming on to going off.
 *
 * @param first the raised event; the resolved one if the topic no longer has that
 */
public record Episode(Alert first, @Nullable Alert resolved) {
  /** Whether the alert was on at any time on or after {@code day}. */
  boolean reaches(LocalDate day) {
    return resolved == null || !resolved.date().isBefore(day);
  }
}
