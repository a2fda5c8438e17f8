package org.bankwatch.engine.scorecard;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.bankwatch.engine.backtest.Results;
import org.bankwatch.engine.calibration.Horizon;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.Reading;
import org.bankwatch.risk.hazard.ForecastScore;
import org.bankwatch.risk.hazard.Forecasts;

/** Builds the scorecard from a backtest's daily readings, alone or pooled with others. */
public final class Scorer implements Results {
  /** The probabilities that are scored, with their horizons in calendar days. */
  private static final Map<Field, Integer> FORECASTS = new LinkedHashMap<>();

  static {
    Horizon.ALL.forEach(horizon -> FORECASTS.put(horizon.probability, horizon.days));
    Stream.of(Field.PD, Field.EVT_PD).forEach(field -> FORECASTS.put(field, Horizon.YEAR.days));
  }

  private final String dataset;
  private final ReferenceData reference;
  private final Tally tally;
  private final Map<String, List<KnownEvent>> eventsBySystem = new HashMap<>();
  private final Map<Field, RocArea> areas = new EnumMap<>(Field.class);
  private final Map<Field, Map<String, Forecasts>> forecasts = new EnumMap<>(Field.class);

  public Scorer(String dataset, ReferenceData reference, List<KnownEvent> events) {
    this.dataset = dataset;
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
    Field.ALL.stream()
        .filter(it -> it.role() == Field.Role.SIGNAL)
        .forEach(it -> areas.put(it, new RocArea(it)));
  }

  /** Whether a reading is a bank's close. */
  public static boolean isBankClose(ReferenceData reference, Reading reading) {
    return !reading.live()
        && reading.status() != Reading.Status.WITHDRAWN
        && reference.isBank(reading.symbol());
  }

  /** Datasets of one system share its crises. An unnamed system is its dataset's own. */
  public static String marketOf(String dataset, String system) {
    return system.equals(Fact.Instrument.DEFAULT_SYSTEM) ? dataset : system;
  }

  @Override
  public void reading(Reading reading) {
    if (!isBankClose(reference, reading)) {
      return;
    }
    LocalDate day = reading.date();
    Phase phase = tally.add(reading.symbol(), day, reading.alertLevel());
    if (phase == Phase.LEFT_OUT) {
      return;
    }
    boolean inCrisis = false;
    for (KnownEvent event : eventsBySystem.getOrDefault(reading.system(), List.of())) {
      inCrisis |= Phase.leadsUpTo(day, event);
    }
    Figures figures = reading.figures();
    for (RocArea area : areas.values()) {
      area.add(figures, phase, inCrisis);
    }
    KnownEvent event = Objects.requireNonNull(tally.banks().get(reading.symbol())).event;
    long daysLeft = event == null ? Long.MAX_VALUE : ChronoUnit.DAYS.between(day, event.date());
    FORECASTS.forEach(
        (field, horizon) -> {
          if (figures.has(field)) {
            forecasts
                .computeIfAbsent(field, it -> new TreeMap<>())
                .computeIfAbsent(reading.symbol(), it -> new Forecasts(marketOf(it)))
                .add(figures.value(field), daysLeft <= horizon);
          }
        });
  }

  /** The scorecard of these datasets' readings together, with the best indicator first. */
  public static Scorecard pooled(List<Scorer> scorers) {
    Scorecard alerts = Tally.scorecard(scorers.stream().map(it -> it.tally).toList());
    List<Scorecard.Probability> probabilities =
        List.copyOf(FORECASTS.keySet()).parallelStream()
            .flatMap(field -> probability(field, scorers).stream())
            .toList();
    return alerts.with(
        alerts.caught() == 0 || alerts.healthyBankDays() == 0
            ? null
            : AlertIntervals.of(
                scorers.stream().flatMap(it -> it.tally.banks().values().stream()).toList(),
                scorers.stream()
                    .flatMap(it -> it.tally.banks().keySet().stream().map(it::marketOf))
                    .toList()),
        probabilities,
        List.copyOf(scorers.get(0).areas.keySet()).parallelStream()
            .flatMap(
                field ->
                    RocArea.pooled(field, scorers.stream().map(it -> it.areas.get(field)).toList())
                        .stream())
            .sorted(Comparator.comparingDouble(Scorecard.Indicator::auc).reversed())
            .toList());
  }

  private static Optional<Scorecard.Probability> probability(Field field, List<Scorer> scorers) {
    int horizon = Objects.requireNonNull(FORECASTS.get(field));
    return ForecastScore.of(
            scorers.stream()
                .flatMap(it -> it.forecasts.getOrDefault(field, Map.of()).values().stream())
                .toList())
        .map(score -> new Scorecard.Probability(field, horizon, score));
  }

  private String marketOf(String symbol) {
    return marketOf(dataset, reference.instrument(symbol).orElseThrow().system());
  }
}
