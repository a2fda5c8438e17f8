package org.bankwatch.engine.scorecard;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bankwatch.engine.backtest.Results;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Severity;

/** Builds the scorecard from a backtest's daily readings. */
public final class Scorer implements Results {

  private final ReferenceData reference;
  private final Tally tally;
  private final Map<String, List<KnownEvent>> eventsBySystem = new HashMap<>();
  private final List<RocArea> areas;

  public Scorer(ReferenceData reference, List<KnownEvent> events) {
    this.reference = reference;
    tally = new Tally(events);
    for (KnownEvent event : events) {
      reference
          .instrument(event.symbol())
          .filter(it -> it.kind() == Kind.BANK)
          .ifPresent(
              bank ->
                  eventsBySystem
                      .computeIfAbsent(bank.system(), it -> new ArrayList<>())
                      .add(event));
    }
    areas =
        Field.ALL.stream()
            .filter(field -> !eventsBySystem.isEmpty())
            .filter(field -> field.role() == Field.Role.SIGNAL)
            .map(RocArea::new)
            .toList();
  }

  /** Whether a reading is a bank's close. */
  public static boolean isBankClose(ReferenceData reference, Reading reading) {
    return !reading.live()
        && reading.status() != Reading.Status.WITHDRAWN
        && reference.isBank(reading.symbol());
  }

  @Override
  public void reading(Reading reading) {
    if (!isBankClose(reference, reading)) {
      return;
    }
    LocalDate day = reading.date();
    Phase phase = tally.add(reading.symbol(), day, reading.alertLevel() == Severity.CRITICAL);
    if (phase != Phase.LEFT_OUT) {
      boolean inCrisis =
          eventsBySystem.getOrDefault(reading.system(), List.of()).stream()
              .anyMatch(event -> Phase.leadsUpTo(day, event));
      for (RocArea area : areas) {
        area.add(reading.figures(), phase, inCrisis);
      }
    }
  }

  /** The scorecard of the readings so far, with the best indicator first. */
  public Scorecard scorecard() {
    return tally
        .scorecard()
        .with(
            areas.stream()
                .flatMap(area -> area.indicator().stream())
                .sorted(Comparator.comparingDouble(Scorecard.Indicator::auc).reversed())
                .toList());
  }
}
