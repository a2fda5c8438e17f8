package org.bankwatch.benchmarks.systemic;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bankwatch.datasets.dataset.Dataset;
import org.bankwatch.datasets.dataset.ReadOptions;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.scorecard.KnownEvent;
import org.bankwatch.messages.Field;
import org.bankwatch.risk.hazard.ForecastScore;
import org.bankwatch.risk.hazard.Forecasts;

/**
 * Scores the figures of whole systems against "two or more of its banks have their first event
 * within a year". It takes the output folder of one backtest of several datasets, and then those
 * datasets. The median bank's DD, which needs none of these figures, is scored beside them.
 */
public final class SystemScores {
  private static final int HORIZON_DAYS = 365;
  private static final String BASELINE = "median_dd";
  private static final List<Field> SCORED =
      List.of(
          Field.JOINT_FAILURE_PD,
          Field.EXPECTED_FAILURES,
          Field.PORTFOLIO_DD,
          Field.AVERAGE_DD,
          Field.DD_SPREAD,
          Field.ABSORPTION_RATIO,
          Field.SPILLOVER_INDEX);

  /**
   * One system's day on which all the figures are known.
   *
   * @param calm whether none of its banks had an event in the year before
   */
  private record SystemDay(
      String system, boolean followed, boolean calm, Map<String, Double> figures) {}

  private SystemScores() {}

  public static void main(String[] arguments) throws IOException {
    List<SystemDay> days = new ArrayList<>();
    for (int i = 1; i < arguments.length; i++) {
      Path dataset = Path.of(arguments[i]);
      days.addAll(
          read(
              dataset,
              Path.of(arguments[0]).resolve(dataset.getFileName()).resolve("systemic.csv")));
    }
    List<SystemDay> calm = days.stream().filter(SystemDay::calm).toList();
    System.out.printf(
        Locale.ROOT,
        "%d system-days, %d of them before two events; calm: %d and %d%n",
        days.size(),
        days.stream().filter(SystemDay::followed).count(),
        calm.size(),
        calm.stream().filter(SystemDay::followed).count());
    System.out.println("ROC area: pooled, calm days, within each system");
    SCORED.forEach(it -> printAreas(it.wireName(), it.danger(), days, calm));
    printAreas(BASELINE, Field.Danger.LOW, days, calm);
    score(days, it -> Objects.requireNonNull(it.figures().get(Field.JOINT_FAILURE_PD.wireName())))
        .ifPresent(SystemScores::printCalibration);
  }

  private static List<SystemDay> read(Path source, Path results) throws IOException {
    Dataset dataset = Dataset.open(source, ReadOptions.DEFAULT);
    ReferenceData book = ReferenceData.of(dataset.facts());
    List<SystemDay> days = new ArrayList<>();
    List<String> names =
        Stream.concat(SCORED.stream().map(Field::wireName), Stream.of(BASELINE)).toList();
    Map<String, List<LocalDate>> events = new HashMap<>();
    try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(results)) {
      for (NamedCsvRecord row : rows) {
        if (names.stream().noneMatch(name -> row.getField(name).isEmpty())) {
          LocalDate day = LocalDate.parse(row.getField("date"));
          List<LocalDate> dates =
              events.computeIfAbsent(row.getField("system"), it -> firstEvents(dataset, book, it));
          days.add(
              new SystemDay(
                  source.getFileName() + "/" + row.getField("system"),
                  withinAYearAfter(day, dates) >= 2,
                  withinAYearAfter(day.minusDays(HORIZON_DAYS), dates) == 0,
                  names.stream()
                      .collect(
                          Collectors.toMap(
                              name -> name, name -> Double.valueOf(row.getField(name))))));
        }
      }
    }
    return days;
  }

  private static List<LocalDate> firstEvents(Dataset dataset, ReferenceData book, String system) {
    return book.members(system).stream()
        .filter(member -> book.isBank(member.symbol()))
        .flatMap(bank -> Stream.ofNullable(KnownEvent.first(dataset.events(), bank.symbol())))
        .map(KnownEvent::date)
        .toList();
  }

  private static long withinAYearAfter(LocalDate day, List<LocalDate> events) {
    return events.stream()
        .filter(it -> it.isAfter(day) && !it.isAfter(day.plusDays(HORIZON_DAYS)))
        .count();
  }

  private static void printAreas(
      String name, Field.Danger danger, List<SystemDay> days, List<SystemDay> calm) {
    // Only the order counts, but the scorer takes probabilities.
    double sign = danger == Field.Danger.HIGH ? 1 : -1;
    ToDoubleFunction<SystemDay> risk =
        it -> 0.5 + Math.atan(sign * Objects.requireNonNull(it.figures().get(name))) / Math.PI;
    Function<List<SystemDay>, Optional<String>> area =
        some -> score(some, risk).map(it -> String.format(Locale.ROOT, "%.2f", it.auc()));
    StringBuilder line =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "%-18s %s %s",
                name,
                area.apply(days).orElse("-"),
                area.apply(calm).orElse("-")));
    bySystem(days)
        .forEach(
            (system, own) ->
                area.apply(own)
                    .ifPresent(it -> line.append("  ").append(system).append(' ').append(it)));
    System.out.println(line);
  }

  private static void printCalibration(ForecastScore score) {
    System.out.printf(
        Locale.ROOT,
        "joint_failure_pd: log skill %.2f, predicted over observed %.2f%n",
        score.logSkill(),
        score.predictedOverObserved());
    for (ForecastScore.Band band : score.bands()) {
      System.out.printf(
          Locale.ROOT,
          "  %.3f to %.3f: %d days, predicted %.3f, observed %.3f%n",
          band.from(),
          band.to(),
          band.days(),
          band.predicted(),
          band.observed());
    }
  }

  private static Map<String, List<SystemDay>> bySystem(List<SystemDay> days) {
    return days.stream()
        .collect(Collectors.groupingBy(SystemDay::system, TreeMap::new, Collectors.toList()));
  }

  private static Optional<ForecastScore> score(
      List<SystemDay> days, ToDoubleFunction<SystemDay> risk) {
    List<Forecasts> systems = new ArrayList<>();
    bySystem(days)
        .forEach(
            (system, own) -> {
              Forecasts forecasts = new Forecasts(system);
              own.forEach(day -> forecasts.add(risk.applyAsDouble(day), day.followed()));
              systems.add(forecasts);
            });
    return ForecastScore.of(systems);
  }
}
