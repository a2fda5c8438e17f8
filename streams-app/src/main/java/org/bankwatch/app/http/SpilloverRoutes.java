package org.bankwatch.app.http;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.bankwatch.app.view.DayRange;
import org.bankwatch.app.view.OutputView;
import org.bankwatch.messages.SystemicReading;
import org.jspecify.annotations.Nullable;

/** A system's table of spillovers, a row for each bank. */
final class SpilloverRoutes {
  /** A table is made each week, so one that is older than this has had successors that failed. */
  private static final int OLDEST_DAYS = 21;

  private final OutputView view;
  private final Subjects subjects;

  record SpilloverRow(
      SystemicReading.Aggregate day,
      SystemicReading.Spillovers table,
      SystemicReading.Spillover bank) {
    double net() {
      return bank.spilloverTo() - bank.spilloverFrom();
    }

    Map<String, Double> shares() {
      Map<String, Double> bySource = new LinkedHashMap<>();
      for (int i = 0; i < table.banks().size(); i++) {
        bySource.put(table.banks().get(i).symbol(), bank.shares().get(i));
      }
      return bySource;
    }
  }

  SpilloverRoutes(OutputView view, Subjects subjects) {
    this.view = view;
    this.subjects = subjects;
  }

  /** One cell of the table, for programs that cannot read an object with a key for each bank. */
  record SpilloverPair(SpilloverRow row, String source, @Nullable Double share) {}

  private List<SpilloverRow> rows(Query query) {
    Optional<String> system = query.text("system").map(subjects::system);
    LocalDate to = query.range().to();
    return view.systemic().stream()
        .filter(
            it ->
                it instanceof SystemicReading.Aggregate all
                    && all.scope() == SystemicReading.Scope.SYSTEM)
        .filter(it -> system.map(it.system()::equals).orElse(true))
        .flatMap(it -> rows(it.identity(), to.isBefore(it.date()) ? to : it.date()))
        .toList();
  }

  ResultTable<SpilloverRow> latest(Query query) {
    return new ResultTable<>(Api.withinLimit(rows(query)))
        .column("date", it -> it.day().date())
        .column("week_end", it -> it.table().weekEnd())
        .column("system", it -> it.day().system())
        .column("symbol", it -> it.bank().symbol())
        .column("spillover_to", it -> it.bank().spilloverTo())
        .column("spillover_from", it -> it.bank().spilloverFrom())
        .column("net", SpilloverRow::net)
        .column("shares", SpilloverRow::shares)
        .column("simulated", it -> it.day().simulated());
  }

  /** Both banks run from the one that gives most, net, so that a pivot has an empty diagonal. */
  ResultTable<SpilloverPair> pairs(Query query) {
    query.required("system");
    List<SpilloverRow> rows =
        rows(query).stream().sorted(Comparator.comparingDouble(it -> -it.net())).toList();
    List<SpilloverPair> pairs = new ArrayList<>();
    for (SpilloverRow row : rows) {
      Map<String, Double> shares = row.shares();
      shares.remove(row.bank().symbol());
      for (SpilloverRow other : rows) {
        String source = other.bank().symbol();
        pairs.add(new SpilloverPair(row, source, shares.get(source)));
      }
    }
    return new ResultTable<>(pairs)
        .column("week_end", it -> it.row().table().weekEnd())
        .column("symbol", it -> it.row().bank().symbol())
        .column("source", SpilloverPair::source)
        .column("share", SpilloverPair::share)
        .column("simulated", it -> it.row().day().simulated());
  }

  private Stream<SpilloverRow> rows(SystemicReading.Identity system, LocalDate to) {
    Stream<SpilloverRow> latest = Stream.empty();
    DayRange recent = new DayRange(to.minusDays(OLDEST_DAYS), to);
    for (SystemicReading reading : view.systemicHistory(system, recent, OLDEST_DAYS + 1)) {
      if (reading instanceof SystemicReading.Aggregate day && day.spillovers() != null) {
        SystemicReading.Spillovers table = day.spillovers();
        latest = table.banks().stream().map(bank -> new SpilloverRow(day, table, bank));
      }
    }
    return latest;
  }
}
