package org.bankwatch.engine.scorecard;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bankwatch.engine.backtest.Results;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Severity;

/** Builds the scorecard from a backtest's daily readings. */
public final class Scorer implements Results {
  /** Inputs, sizes and one-day moves, which are not offered as signals. */
  private static final Set<Field> NO_INDICATORS =
      Set.of(
          Field.PRICE,
          Field.RETURN,
          Field.DD_CHANGE,
          Field.DD_MOVE,
          Field.CDS_CORRELATION,
          Field.MARKET_CAP,
          Field.TOTAL_ASSETS,
          Field.LIABILITIES,
          Field.RATE,
          Field.UNEXPLAINED_JUMP,
          Field.PEER_GAP_BAND);

  /** Each ranks the days exactly as the figure that it is worked out from. */
  private static final Set<Field> REPEATS =
      Set.of(
          Field.PD,
          Field.GARCH_VARIANCE,
          Field.GARCH_VOL,
          Field.VAR_95,
          Field.HALL_MILES_PD,
          Field.GARCH_M_PD,
          Field.MERTON_PD,
          Field.MERTON_GARCH_PD,
          Field.MERTON_IMPLIED_PD,
          Field.KMV_PD,
          Field.KMV_CPD,
          Field.CDS_PD,
          Field.LRMES);

  private final ReferenceData book;
  private final Tally tally;
  private final Map<String, List<KnownEvent>> eventsBySystem = new HashMap<>();
  private final List<RocArea> areas;

  public Scorer(ReferenceData book, List<KnownEvent> events) {
    this.book = book;
    tally = new Tally(events);
    for (KnownEvent event : events) {
      book.instrument(event.symbol())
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
            .filter(field -> !NO_INDICATORS.contains(field) && !REPEATS.contains(field))
            .map(RocArea::new)
            .toList();
  }

  /** Whether a reading is a bank's close. */
  public static boolean isBankClose(ReferenceData book, Reading reading) {
    return !reading.live()
        && reading.status() != Reading.Status.WITHDRAWN
        && book.isBank(reading.symbol());
  }

  @Override
  public void reading(Reading reading) {
    if (!isBankClose(book, reading)) {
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
