package org.bankwatch.app.view;

import java.util.Comparator;
import java.util.List;
import org.bankwatch.engine.calendar.Halt;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Severity;
import org.jspecify.annotations.Nullable;

/**
 * One bank or firm as it stands now.
 *
 * @param daily the latest close
 * @param live the latest live reading, which may be older than that close
 * @param latest the close or, once a later day has traded, the live reading with the close's
 *     figures in the fields that only a close has
 * @param alerts those that are on, the most severe first
 * @param halt one that began within a day and is in force
 */
public record BankSnapshot(
    Schedule schedule,
    @Nullable Published daily,
    @Nullable Published live,
    @Nullable Reading latest,
    List<Alert> alerts,
    Freshness freshness,
    @Nullable Halt halt,
    Trend trend) {

  public Instrument instrument() {
    return schedule.instrument();
  }

  public String symbol() {
    return instrument().symbol();
  }

  public boolean simulated() {
    return instrument().simulated() || (latest != null && latest.simulated());
  }

  /** The highest severity among the alerts that are on. */
  public Severity alertLevel() {
    return alerts.stream()
        .map(Alert::severity)
        .max(Comparator.naturalOrder())
        .orElse(Severity.NONE);
  }
}
