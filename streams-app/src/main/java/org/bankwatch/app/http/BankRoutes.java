package org.bankwatch.app.http;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.bankwatch.app.http.RiskRanking.Entry;
import org.bankwatch.app.view.BankSnapshot;
import org.bankwatch.app.view.OutputView;
import org.bankwatch.app.view.Published;
import org.bankwatch.app.view.Trend.TrendPoint;
import org.bankwatch.engine.calendar.Halt;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Column;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Reading;
import org.jspecify.annotations.Nullable;

/** The banks' latest readings and their history. */
final class BankRoutes {
  /** A trend is only drawn, so its values are rounded. */
  private static final double DD_STEPS = 1e3;

  private static final double CHANCE_STEPS = 1e7;

  private final OutputView view;
  private final Subjects subjects;

  BankRoutes(OutputView view, Subjects subjects) {
    this.view = view;
    this.subjects = subjects;
  }

  ResultTable<Entry> latest(Query query) {
    Optional<String> system = query.text("system").map(subjects::system);
    Optional<String> symbol = query.text("symbol").map(subjects::symbol);
    List<Entry> entries =
        RiskRanking.of(view.banks()).stream()
            .filter(it -> system.map(it.bank().instrument().system()::equals).orElse(true))
            .filter(it -> symbol.map(it.bank().symbol()::equals).orElse(true))
            .toList();
    Function<Entry, @Nullable Reading> latest = it -> it.bank().latest();
    ResultTable<Entry> table =
        new ResultTable<>(entries)
            .column("symbol", it -> it.bank().symbol())
            .column("name", it -> it.bank().instrument().name())
            .column("kind", it -> it.bank().instrument().kind())
            .column("system", it -> it.bank().instrument().system())
            .column("group", it -> it.bank().instrument().group())
            .column("currency", it -> it.bank().instrument().currency())
            .column("freshness", it -> it.bank().freshness())
            .column("ended", Entry::ended)
            .column("alert_level", it -> it.bank().alertLevel())
            .column(
                "alert_rules",
                it -> it.bank().alerts().stream().map(Alert::rule).distinct().toList())
            .column("date", latest, Reading::date)
            .column("time", latest, Reading::time)
            .column("live", latest, Reading::live)
            .column("close_date", it -> closeDate(it.bank()))
            .column("simulated", it -> it.bank().simulated());
    addReading(table, latest, query);
    table
        .column("extended_hours", latest, Reading::extendedHours)
        .column("halt", it -> it.bank().halt(), BankRoutes::described);
    if (query.flag("trend")) {
      table
          .column("trend", it -> trend(it, TrendPoint::dd, DD_STEPS))
          .column("failure_trend", it -> trend(it, TrendPoint::failurePd, CHANCE_STEPS));
    }
    return table;
  }

  private static Map<String, @Nullable Object> described(Halt halt) {
    Map<String, @Nullable Object> parts = new LinkedHashMap<>();
    parts.put("since", halt.since());
    parts.put("until", halt.until());
    parts.put("reason", halt.reason());
    parts.put("market_wide", halt.marketWide());
    return parts;
  }

  private static @Nullable Object closeDate(BankSnapshot bank) {
    Published daily = bank.daily();
    return daily == null ? null : daily.date();
  }

  private static List<@Nullable Double> trend(
      Entry entry, ToDoubleFunction<TrendPoint> figure, double stepsPerUnit) {
    List<@Nullable Double> values = new ArrayList<>();
    for (TrendPoint point : entry.bank().trend().points()) {
      double value = figure.applyAsDouble(point);
      values.add(Double.isNaN(value) ? null : Math.rint(value * stepsPerUnit) / stepsPerUnit);
    }
    return values;
  }

  ResultTable<Reading> history(Query query) {
    String symbol = subjects.symbol(query.required("symbol"));
    ResultTable<Reading> table =
        new ResultTable<>(Api.withinLimit(view.history(symbol, query.range(), Api.MAX_ROWS + 1)))
            .column("date", Reading::date)
            .column("time", Reading::time)
            .column("symbol", Reading::symbol)
            .column("system", Reading::system)
            .column("alert_level", Reading::alertLevel)
            .column("simulated", Reading::simulated);
    addReading(table, it -> it, query);
    return table;
  }

  private static <T> void addReading(
      ResultTable<T> table, Function<T, @Nullable Reading> reading, Query query) {
    Optional<List<Field>> chosen = query.fields();
    List<Field> fields = chosen.orElse(Field.ALL);
    addTextColumns(table, reading, "status|dd_basis");
    table.figures(fields, row -> figuresOf(reading.apply(row)));
    if (chosen.isEmpty()) {
      addTextColumns(table, reading, ".*_fit|.*_fitted_on");
      table.column("notes", reading, Reading::notes).column("revision", reading, Reading::revision);
    }
    table.column("absent", reading, it -> ResultTable.absences(it.figures(), fields));
  }

  /** The columns of daily.csv whose names match. */
  private static <T> void addTextColumns(
      ResultTable<T> table, Function<T, @Nullable Reading> reading, String names) {
    for (Column<Reading> column : Column.OF_READINGS) {
      if (column.name().matches(names)) {
        table.column(column.name(), reading, column.cell().andThen(it -> it.isEmpty() ? null : it));
      }
    }
  }

  private static @Nullable Figures figuresOf(@Nullable Reading reading) {
    return reading == null ? null : reading.figures();
  }
}
